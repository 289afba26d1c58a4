package org.sigcert.catalog.en300443_3;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Suite;

/** EN 300 443-3: the user side of DSS2's basic call. The probe plays the network. */
public final class Dss2UserSuite {
    private static final String ID = "en300443-3";

    private static final List<String> READINGS = List.of(
            "The standard gives purposes alone. The preambles, the postambles, the time limits and every proforma item but the four MCu items are lab-defined.",
            "A case is selected only if its start state can be reached: one that needs an outgoing call needs MCu 1, whatever heading it stands under.",
            "The final state is read with STATUS ENQUIRY, and the STATUS must have cause 30. In Rest 0 and Rest 1 every message is on the global call reference, and so is this check, as in L3BU_31_26 and L3BU_32_26.",
            "A received message must be well formed, have its mandatory elements, and carry the stimulus's call reference with the other flag. Further elements and the diagnostics of a cause are not judged.",
            "Where one message is followed by another, that order is required. Where any of CALL PROCEEDING, ALERTING and CONNECT is allowed, later ones may follow, and the reported state must match the last.",
            "Before a SETUP that must be refused or ignored for what it holds, the equipment must take the same SETUP without that fault.",
            "The unexpected message is CONNECT ACKNOWLEDGE in U1, U3 and U4, and CALL PROCEEDING in other states. The unrecognized message has type 0x77, and the unrecognized element has identifier 0xEE.",
            "The optional element with a content error is the transit delay in SETUP, the connection identifier in ALERTING and CONNECT, the cause in RELEASE COMPLETE, and the notification indicator elsewhere. The mandatory element of SETUP is the broadband bearer capability.",
            "AAL-ESTABLISH-indication is provoked by resynchronising SSCOP, and AAL-RELEASE-indication by ending its connection.",
            "A timer must run out within 10% of its declared value, or within 0.3 s if that is more.");

    public static final Suite SUITE = new Suite(
            ID,
            "DSS2 basic call, user side",
            "ETSI EN 300 443-3",
            Parameters.proforma(ID),
            List.of(Call.UNI),
            List.of(Call.NETWORK),
            Recovery.conduct(),
            READINGS,
            Stream.of(
                            OutgoingCases.groups(),
                            IncomingCases.groups(),
                            ClearingCases.groups(),
                            List.of(
                                    RestartCases.sending().needing("a restart"),
                                    RestartCases.receipt().needing("a restart")),
                            ErrorCases.groups(),
                            List.of(
                                    RestartCases.errorsInRest0(),
                                    RestartCases.errorsInRest1(),
                                    NotificationCases.group()),
                            List.of(NarrowbandCases.fromNarrowband(), NarrowbandCases.toNarrowband()))
                    .flatMap(List::stream)
                    .flatMap(Group::cases)
                    .toList());

    private Dss2UserSuite() {}
}
