package org.sigcert.catalog.ts186002_4;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.ts186002_4.eitherway.HoldCases;
import org.sigcert.catalog.ts186002_4.eitherway.NotificationCases;
import org.sigcert.catalog.ts186002_4.eitherway.SupervisionCases;
import org.sigcert.catalog.ts186002_4.eitherway.SuspensionCases;
import org.sigcert.catalog.ts186002_4.fromsip.AnswerCases;
import org.sigcert.catalog.ts186002_4.fromsip.CancelCases;
import org.sigcert.catalog.ts186002_4.fromsip.ContinuityCases;
import org.sigcert.catalog.ts186002_4.fromsip.IamCases;
import org.sigcert.catalog.ts186002_4.fromsip.IdentityCases;
import org.sigcert.catalog.ts186002_4.fromsip.OverlapCases;
import org.sigcert.catalog.ts186002_4.fromsip.ProgressCases;
import org.sigcert.catalog.ts186002_4.fromsip.ReleaseCases;
import org.sigcert.catalog.ts186002_4.fromsip.ServiceCases;
import org.sigcert.catalog.ts186002_4.proforma.Questionnaire;
import org.sigcert.catalog.ts186002_4.system.TestSystem;
import org.sigcert.catalog.ts186002_4.tosip.AbandonCases;
import org.sigcert.catalog.ts186002_4.tosip.AlertingCases;
import org.sigcert.catalog.ts186002_4.tosip.ConnectCases;
import org.sigcert.catalog.ts186002_4.tosip.InviteCases;
import org.sigcert.catalog.ts186002_4.tosip.PresentationCases;
import org.sigcert.catalog.ts186002_4.tosip.RefusalCases;
import org.sigcert.catalog.ts186002_4.tosip.RequestedServiceCases;
import org.sigcert.catalog.ts186002_4.tosip.SubsequentAddressCases;

/** TS 186 002-4: interworking of SIP with ISUP or BICC. The specification has no test purposes, so the cases are ours. */
public final class SipInterworkingSuite {
    private static final String ID = "ts186002-4";

    private static final List<String> READINGS = List.of(
            "The test purposes are in TS 186 002-2, which the lab does not have. The groups, the test system and the PIXIT are the specification's. The cases and the PICS are the lab's, and their numbers are not those of any official purpose.",
            "A unit that declares RFC 3398 is held to what that RFC recommends as well as to what it demands, except where the RFC offers an option.",
            "Q.1912.5 is taken in its edition of 2004, as far as the lab knows it. No rule from an ITU-T or 3GPP document was checked against its text.",
            "An early ACM is accepted at any time before the call rings. Alerting is then expected in CPG, and the answer in ANM.",
            "Unknown ISUP and BICC messages and parameters are in the trace, but no case sees them.",
            "Items 5.5.1, 5.11.10 and 5.11.12 have the names of other items, though they describe international numbers. Their names here end in their item numbers.",
            "The specification allows *, #, a, b and c among address digits, but gives no codes for them. They are sent as the address signals 10 to 14, in that order.",
            "A timer may run out from 10% and 0.25 s before its declared value to 10% and 0.5 s after it.",
            "The probe carries no media and sets up no bearer itself. The upper tester stands in for the bearer primitives, and for the checks of conversation and ringing.");

    public static final Suite SUITE = new Suite(
            ID,
            "SIP to ISUP/BICC interworking, Profiles A and B (lab-defined cases, not a run of the official test purposes)",
            "ETSI TS 186 002-4",
            Questionnaire.of(ID),
            TestSystem.LINKS,
            TestSystem.PORTS,
            TestSystem.conduct(),
            READINGS,
            Groups.arrange(Stream.of(
                            IamCases.cases(),
                            OverlapCases.cases(),
                            ContinuityCases.cases(),
                            ProgressCases.cases(),
                            AnswerCases.cases(),
                            ReleaseCases.cases(),
                            CancelCases.cases(),
                            IdentityCases.cases(),
                            ServiceCases.cases(),
                            InviteCases.cases(),
                            SubsequentAddressCases.cases(),
                            AlertingCases.cases(),
                            ConnectCases.cases(),
                            AbandonCases.cases(),
                            RefusalCases.cases(),
                            PresentationCases.cases(),
                            RequestedServiceCases.cases(),
                            SupervisionCases.cases(),
                            SuspensionCases.cases(),
                            HoldCases.cases(),
                            NotificationCases.cases())
                    .flatMap(List::stream)
                    .toList()));

    private SipInterworkingSuite() {}
}
