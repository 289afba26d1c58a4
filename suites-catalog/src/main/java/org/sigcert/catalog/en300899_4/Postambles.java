package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.en300899_4.AccessMessages.*;
import static org.sigcert.catalog.en300899_4.Defaults.*;
import static org.sigcert.catalog.en300899_4.TrunkMessages.*;
import static org.sigcert.catalog.notation.Steps.*;

import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Sanction;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;

/** The ways in which a case can leave the call, and how it is cleared from there. The suite checks no final state. */
final class Postambles {
    /** PO_SR_2. */
    private static final Step RELEASE = send(TRUNK, sendRel(CIRCUIT));

    private static final Step RELEASED = expect(TRUNK, rlc());

    static final State CALL_WITH_BOTH = State.named("a call with both terminals")
            .leftBy(RELEASE, together(RELEASED, cleared(TERMINAL_1), cleared(TERMINAL_2)));

    static final State CALL_WITH_TERMINAL_1 =
            State.named("a call with terminal 1").leftBy(RELEASE, together(RELEASED, cleared(TERMINAL_1)));

    static final State CALL_WITH_TERMINAL_2 =
            State.named("a call with terminal 2").leftBy(RELEASE, together(RELEASED, cleared(TERMINAL_2)));

    static final State CALL_RELEASED =
            State.named("a call that the exchange has released").leftBy(send(TRUNK, sendRlc()));

    private Postambles() {}

    /** PO_RR_1 and PO_RR_3. */
    static Step cleared(Port terminal) {
        Step completed = expect(terminal, receivedReleaseComplete());
        return named(
                "the exchange clears " + terminal.name() + " with DISCONNECT, RELEASE or RELEASE COMPLETE",
                judged(
                        Rules.INHERITED.unexpectedOn(terminal, Sanction.FAIL),
                        oneOf(
                                completed,
                                sequence(
                                        expect(terminal, receivedDisconnect()),
                                        send(terminal, release()),
                                        within(TAC, completed)),
                                sequence(expect(terminal, receivedRelease()), send(terminal, releaseComplete())))));
    }
}
