package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.en300899_4.AccessMessages.*;
import static org.sigcert.catalog.en300899_4.Postambles.*;
import static org.sigcert.catalog.en300899_4.Preambles.*;
import static org.sigcert.catalog.en300899_4.Progress.*;
import static org.sigcert.catalog.en300899_4.TrunkMessages.*;
import static org.sigcert.catalog.isup.Indicators.EVENT_PROGRESS;
import static org.sigcert.catalog.notation.TestCase.test;

import java.util.List;
import org.sigcert.catalog.notation.TestCase;

/** What a second terminal's response causes on the trunk while the first is alerting. */
final class ProgressInN7 {
    private ProgressInN7() {}

    static List<TestCase> cases() {
        return List.of(
                test("TC314013")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding())
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314014")
                        .in(N7)
                        .send(TERMINAL_2, alerting())
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314015_01")
                        .in(N7)
                        .send(TERMINAL_2, alerting(NOT_END_TO_END_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314015_02")
                        .in(N7)
                        .send(TERMINAL_2, alerting(DESTINATION_NOT_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314015_03")
                        .in(N7)
                        .send(TERMINAL_2, alerting(RETURNED_TO_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314015_04")
                        .reading("The comment names progress description 3. The purpose and the behaviour have 8.")
                        .in(N7)
                        .send(TERMINAL_2, alerting(IN_BAND_INFORMATION))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314016_01")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, NOT_END_TO_END_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314016_02")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314017_01")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding(ORIGIN_NOT_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314017_02")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding(RETURNED_TO_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314017_03")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding(IN_BAND_INFORMATION))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314018_01")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, NOT_END_TO_END_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314018_02")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314019_01")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(ORIGIN_NOT_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314019_02")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(RETURNED_TO_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314019_03")
                        .reading("The comment names progress description 4. The purpose and the behaviour have 8.")
                        .in(N7)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(IN_BAND_INFORMATION))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314020_01")
                        .in(N7)
                        .send(TERMINAL_2, alerting())
                        .send(TERMINAL_2, progress(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, NOT_END_TO_END_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314020_02")
                        .in(N7)
                        .send(TERMINAL_2, alerting())
                        .send(TERMINAL_2, progress(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314021_01")
                        .in(N7)
                        .send(TERMINAL_2, alerting())
                        .send(TERMINAL_2, progress(ORIGIN_NOT_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314021_02")
                        .in(N7)
                        .send(TERMINAL_2, alerting())
                        .send(TERMINAL_2, progress(RETURNED_TO_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314021_03")
                        .in(N7)
                        .send(TERMINAL_2, alerting())
                        .send(TERMINAL_2, progress(IN_BAND_INFORMATION))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314022")
                        .in(n7(alerting(NOT_END_TO_END_ISDN)))
                        .send(TERMINAL_2, callProceeding(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314023_01")
                        .in(n7(alerting(DESTINATION_NOT_ISDN)))
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, NOT_END_TO_END_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314023_02")
                        .in(n7(alerting(DESTINATION_NOT_ISDN)))
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(RETURNED_TO_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, RETURNED_TO_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314024_01")
                        .in(n7(alerting(NOT_END_TO_END_ISDN)))
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314024_02")
                        .in(n7(alerting(NOT_END_TO_END_ISDN)))
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(RETURNED_TO_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, RETURNED_TO_ISDN))
                        .endsIn(CALL_WITH_BOTH));
    }
}
