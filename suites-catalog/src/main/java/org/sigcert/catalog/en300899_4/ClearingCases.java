package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.cause.Causes.CALL_REJECTED;
import static org.sigcert.catalog.cause.Causes.USER_BUSY;
import static org.sigcert.catalog.en300899_4.AccessMessages.*;
import static org.sigcert.catalog.en300899_4.Postambles.*;
import static org.sigcert.catalog.en300899_4.Preambles.*;
import static org.sigcert.catalog.en300899_4.TrunkMessages.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.catalog.notation.TestCase.test;

import java.util.List;
import org.sigcert.catalog.notation.TestCase;

/** One terminal or both refuse the call. */
final class ClearingCases {
    private static final String IN_TURN =
            "The terminals send DISCONNECT, as the behaviour has it, and not the RELEASE COMPLETE of the comments. Terminal 2 is cleared before terminal 1 disconnects, in the order of the purpose.";

    private ClearingCases() {}

    static List<TestCase> inN6() {
        return List.of(test("TC316001")
                .in(N6)
                .send(TERMINAL_1, releaseComplete(USER_BUSY))
                .send(TERMINAL_2, releaseComplete(CALL_REJECTED))
                .then(automaticAcmIgnored(expect(TRUNK, rel(USER_BUSY))))
                .endsIn(CALL_RELEASED));
    }

    static List<TestCase> inN9() {
        return List.of(
                test("TC316002")
                        .in(N9)
                        .send(TERMINAL_2, releaseComplete())
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_TERMINAL_1),
                test("TC316003")
                        .reading(IN_TURN)
                        .in(N9)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, disconnect(USER_BUSY))
                        .then(cleared(TERMINAL_2))
                        .send(TERMINAL_1, disconnect(CALL_REJECTED))
                        .then(together(expect(TRUNK, rel(USER_BUSY)), cleared(TERMINAL_1)))
                        .endsIn(CALL_RELEASED));
    }

    static List<TestCase> inN7() {
        return List.of(
                test("TC316004")
                        .in(N7)
                        .send(TERMINAL_2, releaseComplete())
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_TERMINAL_1),
                test("TC316005")
                        .reading(IN_TURN)
                        .in(N7)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, disconnect(USER_BUSY))
                        .then(cleared(TERMINAL_2))
                        .send(TERMINAL_1, disconnect(CALL_REJECTED))
                        .then(together(expect(TRUNK, rel(CALL_REJECTED)), cleared(TERMINAL_1)))
                        .endsIn(CALL_RELEASED),
                test("TC316006")
                        .reading(IN_TURN)
                        .in(N7)
                        .send(TERMINAL_2, alerting())
                        .send(TERMINAL_2, disconnect(USER_BUSY))
                        .then(cleared(TERMINAL_2))
                        .send(TERMINAL_1, disconnect(CALL_REJECTED))
                        .then(together(expect(TRUNK, rel(CALL_REJECTED)), cleared(TERMINAL_1)))
                        .endsIn(CALL_RELEASED));
    }
}
