package org.sigcert.catalog.ts186002_4;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sigcert.catalog.notation.TestCase;

/** The 48 groups of table 15. */
final class Groups {
    private static final String RESET = "Reset and blocking";

    private static final Map<String, String> NAMES = new LinkedHashMap<>();

    static {
        name(
                "Basic call/SIP-ISUP",
                101,
                "Sending of IAM",
                "Sending of SAM",
                "Sending of COT",
                "Receipt of ACM",
                "Receipt of CPG",
                "Receipt of ANM",
                "Receipt of CON",
                "Receipt of REL");
        name("Basic call/SIP-ISUP", 1081, "Autonomous release");
        name("Basic call/SIP-ISUP", 109, "Receipt of BYE or CANCEL", RESET, "Receipt of SUS", "Receipt of RES");
        name(
                "Basic call/ISUP-SIP",
                301,
                "Sending of INVITE",
                "Receipt of SAM",
                "Sending of ACM",
                "Sending of CPG",
                "Sending of ANM",
                "Sending of CON",
                "Receipt of REL",
                "Sending of REL",
                RESET);
        name(
                "Supplementary services/SIP-ISUP",
                501,
                "CLI",
                "HOLD",
                "TP",
                "CONF",
                "3PTY",
                "COL",
                "MCID",
                "SUB",
                "CDIV",
                "CW",
                "UUS",
                "ECT",
                "CCBS",
                "CCNR",
                "ACR");
        name(
                "Supplementary services/ISUP-SIP",
                601,
                "CLI",
                "HOLD",
                "TP",
                "CONF",
                "3PTY",
                "COL",
                "SUB",
                "CUG",
                "CDIV",
                "UUS",
                "ECT");
    }

    private Groups() {}

    /** Puts each case in the group that its id names, in the order of the table. */
    static List<TestCase> arrange(List<TestCase> cases) {
        return NAMES.entrySet().stream()
                .flatMap(group -> cases.stream()
                        .filter(it -> it.id().startsWith("LAB_" + group.getKey() + "_"))
                        .sorted(Comparator.comparing(TestCase::id))
                        .map(it -> it.inGroup(group.getValue())))
                .toList();
    }

    private static void name(String path, int firstIndex, String... titles) {
        for (int i = 0; i < titles.length; i++) {
            String index = Integer.toString(firstIndex + i);
            NAMES.put(index, index + " " + path + "/" + titles[i]);
        }
    }
}
