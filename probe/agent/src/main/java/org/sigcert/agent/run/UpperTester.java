package org.sigcert.agent.run;

import java.util.function.Consumer;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;

/** Whoever can make the equipment act, or look at it: a vendor's hook, or a person. */
public interface UpperTester {
    /** Must not block. The reply may come from any thread, or never: the engine has a time limit of its own. */
    void ask(Prompt prompt, Consumer<Reply> reply);

    /** The reply to this prompt is no longer wanted. */
    default void withdraw(int promptId) {}

    default boolean isPerson() {
        return true;
    }
}
