package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.en300899_4.AccessMessages.*;
import static org.sigcert.catalog.en300899_4.Postambles.*;
import static org.sigcert.catalog.en300899_4.Preambles.*;
import static org.sigcert.catalog.en300899_4.Progress.*;
import static org.sigcert.catalog.en300899_4.TrunkMessages.*;
import static org.sigcert.catalog.isup.Indicators.EVENT_ALERTING;
import static org.sigcert.catalog.isup.Indicators.EVENT_PROGRESS;
import static org.sigcert.catalog.notation.TestCase.test;

import java.util.List;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.forms.Condition;

/** What a second terminal's response causes on the trunk while the call is proceeding. */
final class ProgressInN9 {
    private static final Condition AUTO_ACM = Condition.yes(Parameters.PXP_AUTO_ACM);
    private static final Condition NOT_AUTO_ACM = Condition.no(Parameters.PXP_AUTO_ACM);
    private static final String AFTER_AUTOMATIC_ACM =
            "Terminal 1 responds only after the automatic ACM, as the purpose says. The synchronisation that the table lacks before its postamble is taken as given.";

    private ProgressInN9() {}

    static List<TestCase> cases() {
        return List.of(
                test("TC314001")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding())
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314002_01")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, NOT_END_TO_END_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314002_02")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314003_01")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding(ORIGIN_NOT_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314003_02")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding(RETURNED_TO_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314003_03")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding(IN_BAND_INFORMATION))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314004_01")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, NOT_END_TO_END_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314004_02")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314004_03")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(RETURNED_TO_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, RETURNED_TO_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314005_01")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(ORIGIN_NOT_ISDN))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314005_02")
                        .in(N9)
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(IN_BAND_INFORMATION))
                        .silence(TRUNK)
                        .endsIn(CALL_WITH_BOTH),
                test("TC314006")
                        .in(N9)
                        .send(TERMINAL_2, alerting())
                        .expect(TRUNK, cpg(EVENT_ALERTING))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314007")
                        .in(N9)
                        .send(TERMINAL_2, alerting(IN_BAND_INFORMATION))
                        .expect(TRUNK, cpg(EVENT_ALERTING))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314008_01")
                        .in(N9)
                        .send(TERMINAL_2, alerting(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_ALERTING, NOT_END_TO_END_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314008_02")
                        .in(N9)
                        .send(TERMINAL_2, alerting(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_ALERTING, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314008_03")
                        .in(N9)
                        .send(TERMINAL_2, alerting(RETURNED_TO_ISDN))
                        .expect(TRUNK, cpg(EVENT_ALERTING, RETURNED_TO_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314009")
                        .selectedIf(AUTO_ACM)
                        .reading(AFTER_AUTOMATIC_ACM)
                        .in(N6_AFTER_ACM)
                        .send(TERMINAL_1, callProceeding(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, NOT_END_TO_END_ISDN))
                        .send(TERMINAL_2, callProceeding(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314010")
                        .selectedIf(NOT_AUTO_ACM)
                        .in(n9(callProceeding(NOT_END_TO_END_ISDN)))
                        .send(TERMINAL_2, callProceeding(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314011_01")
                        .selectedIf(AUTO_ACM)
                        .reading(AFTER_AUTOMATIC_ACM)
                        .in(N6_AFTER_ACM)
                        .send(TERMINAL_1, callProceeding(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, NOT_END_TO_END_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314011_02")
                        .selectedIf(AUTO_ACM)
                        .reading(AFTER_AUTOMATIC_ACM)
                        .in(N6_AFTER_ACM)
                        .send(TERMINAL_1, callProceeding(DESTINATION_NOT_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, DESTINATION_NOT_ISDN))
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(RETURNED_TO_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, RETURNED_TO_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314012_01")
                        .selectedIf(NOT_AUTO_ACM)
                        .in(n9(callProceeding(DESTINATION_NOT_ISDN)))
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(NOT_END_TO_END_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, NOT_END_TO_END_ISDN))
                        .endsIn(CALL_WITH_BOTH),
                test("TC314012_02")
                        .selectedIf(NOT_AUTO_ACM)
                        .in(n9(callProceeding(DESTINATION_NOT_ISDN)))
                        .send(TERMINAL_2, callProceeding())
                        .send(TERMINAL_2, progress(RETURNED_TO_ISDN))
                        .expect(TRUNK, cpg(EVENT_PROGRESS, RETURNED_TO_ISDN))
                        .endsIn(CALL_WITH_BOTH));
    }
}
