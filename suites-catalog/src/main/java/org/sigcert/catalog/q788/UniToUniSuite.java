package org.sigcert.catalog.q788;

import java.util.List;
import org.sigcert.catalog.notation.Suite;

/** ITU-T Q.788: compatibility from UNI to UNI over international ISUP. */
public final class UniToUniSuite {
    public static final String ID = "q788";

    private static final List<String> READINGS = List.of(
            "The Recommendation has no PICS, no PIXIT and no DSS1 charts. The proforma, the upper tester's actions and the terminals' procedures are lab-defined. The terminals invoke services with the Facility element and ETSI's operation values.",
            "The Recommendation assigns no verdicts. A message that is missing, or that the chart does not allow, is a failure.",
            "Beyond what the charts list, the bearer and the called number must arrive as requested, numbers cross the international link in international form, and the cause of a basic call's release must reach the other user.",
            "At a UNI, CALL PROCEEDING, PROGRESS, NOTIFY, FACILITY and INFORMATION are passed over unless a step asks for them or forbids them. On a circuit, so are CFN and NRM.",
            "The case with CON is reached by a terminal that answers without alerting. A network that has already sent ACM then goes on with ANM, which no chart draws. That is accepted in a live run.",
            "Each case that the probe brings about, other than the first, is run once, with the first bearer and the description for ISUP'92.",
            "In a Comb description, a network that uses ISUP'92 must send what the chart shows. One that uses Q.767 need not send, or tell its user, what Q.767 lacks. In UNI to UNI, the bench's network A is the one with ISUP'92.",
            "All resources are released when each circuit has had its RLC, and STATUS ENQUIRY finds none of the call references in use.",
            "A timer may expire from 10 % and 0.25 s before its declared length to 10 % and PX_WAIT after it.");

    public static final Suite SUITE = new Suite(
            ID,
            "UNI to UNI compatibility over international ISUP",
            "ITU-T Q.788",
            Parameters.proforma(ID),
            Wiring.links(),
            Wiring.ports(),
            Background.conduct(),
            READINGS,
            Sheets.GROUPS.stream()
                    .flatMap(group -> group.sheets().get().stream().map(it -> Variants.of(it, group.name())))
                    .toList());

    private UniToUniSuite() {}
}
