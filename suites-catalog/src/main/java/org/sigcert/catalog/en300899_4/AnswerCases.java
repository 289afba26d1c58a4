package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.en300899_4.AccessMessages.*;
import static org.sigcert.catalog.en300899_4.Postambles.*;
import static org.sigcert.catalog.en300899_4.Preambles.*;
import static org.sigcert.catalog.en300899_4.TrunkMessages.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.catalog.notation.TestCase.test;

import java.util.List;
import org.sigcert.catalog.notation.TestCase;

/** The second terminal answers. */
final class AnswerCases {
    private AnswerCases() {}

    static List<TestCase> inN9() {
        return List.of(
                test("TC315001")
                        .in(N9)
                        .send(TERMINAL_2, connect())
                        .then(together(expect(TRUNK, anm()), cleared(TERMINAL_1)))
                        .endsIn(CALL_WITH_TERMINAL_2),
                test("TC315002")
                        .in(N9)
                        .send(TERMINAL_2, connect(Progress.DECLARED))
                        .then(together(expect(TRUNK, anm(Progress.DECLARED)), cleared(TERMINAL_1)))
                        .endsIn(CALL_WITH_TERMINAL_2),
                test("TC315003")
                        .in(N9)
                        .send(TERMINAL_2, connectWithLowLayerCompatibility())
                        .then(together(expect(TRUNK, anmWithLowLayerCompatibility()), cleared(TERMINAL_1)))
                        .endsIn(CALL_WITH_TERMINAL_2));
    }

    static List<TestCase> inN7() {
        return List.of(
                test("TC315004")
                        .in(N7)
                        .send(TERMINAL_2, connect())
                        .then(together(expect(TRUNK, anm()), cleared(TERMINAL_1)))
                        .endsIn(CALL_WITH_TERMINAL_2),
                test("TC315005")
                        .in(N7)
                        .send(TERMINAL_2, connect(Progress.DECLARED))
                        .then(together(expect(TRUNK, anm(Progress.DECLARED)), cleared(TERMINAL_1)))
                        .endsIn(CALL_WITH_TERMINAL_2),
                test("TC315006")
                        .in(N7)
                        .send(TERMINAL_2, connectWithLowLayerCompatibility())
                        .then(together(expect(TRUNK, anmWithLowLayerCompatibility()), cleared(TERMINAL_1)))
                        .endsIn(CALL_WITH_TERMINAL_2));
    }
}
