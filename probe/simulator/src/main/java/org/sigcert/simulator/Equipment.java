package org.sigcert.simulator;

import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A running simulator. */
public interface Equipment extends AutoCloseable {
    /** The address that the probe uses for each link, by name, once all are listening. Fails if one cannot be opened. */
    CompletableFuture<Map<String, String>> links();

    /** What this equipment's vendor would declare, as {@code answers.json}. */
    String answersJson();

    /**
     * Does what an operator is asked to. Call it on the network's thread.
     *
     * @return false if the equipment cannot do it
     */
    boolean perform(String action, Map<String, String> parameters);

    /** Closes the links and stops the timers. May be called from any thread. */
    @Override
    void close();
}
