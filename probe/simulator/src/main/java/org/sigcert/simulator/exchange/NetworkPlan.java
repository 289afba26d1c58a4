package org.sigcert.simulator.exchange;

import static org.sigcert.simulator.Declarations.seconds;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.sigcert.simulator.Declarations;

/** The point codes, circuits and numbers of the simulated networks, and the answers that declare them. */
final class NetworkPlan {
    static final List<Office> OFFICES = List.of(
            new Office("A", 1, 0, "991"),
            new Office("B", 2, 0, "992"),
            new Office("C", 3, 0, "993"),
            new Office("D", 4, 0, "994"));

    /** Two systems. Each is taken from the top, away from the circuits that a probe seizes. */
    static final List<Long> CIRCUITS = LongStream.of(32, 64)
            .flatMap(end -> LongStream.range(1, 32).map(it -> end - it))
            .boxed()
            .toList();

    static final String NUMBER = "5550100";
    static final String SECOND_NUMBER = "5550101";
    static final String PRIMARY_NUMBER = "5550200";
    static final String NON_ISDN_NUMBER = "5550300";
    static final String MULTIPOINT_NUMBER = "5550400";
    static final String UNDETERMINED_NUMBER = "5560100";

    private static final List<String> CAPABILITIES = List.of(
            "ISUP92",
            "Q767",
            "BASIC_ACCESS",
            "TELESERVICES",
            "RATE_ADAPTION",
            "56K",
            "FALLBACK",
            "SEGMENTATION",
            "MULTIRATE",
            "CLIP",
            "CLIR",
            "COLP",
            "COLR",
            "NO_SCREENING",
            "SUB",
            "CUG",
            "MCID",
            "CFB",
            "CFNR",
            "CFU",
            "CD",
            "LATE_RELEASE",
            "IMMEDIATE_RELEASE",
            "CW",
            "HOLD",
            "TP",
            "CONF",
            "FLOATING",
            "3PTY",
            "UUS1",
            "UUS1_EXPLICIT",
            "UUS2",
            "UUS3",
            "MLPP",
            "WITHDRAWAL",
            "UNDETERMINED",
            "NON_ISDN");

    private NetworkPlan() {}

    /** The other networks have just the basic access. */
    static boolean hasEveryKindOfLine(Office office) {
        return OFFICES.indexOf(office) < 2;
    }

    static String answersJson(String suite, String arrangement) {
        ObjectNode answers = Declarations.begin(suite);
        ObjectNode pics = answers.putObject("pics");
        CAPABILITIES.forEach(it -> pics.put("PC_" + it, true));
        ObjectNode pixit = answers.putObject("pixit")
                .put("PX_ARRANGEMENT", arrangement)
                .put("PX_NETWORKS", OFFICES.size())
                .put("PX_NI", OFFICES.get(0).networkIndicator())
                .put("PX_CIC", 1)
                .put("PX_MULTIRATE_CIC", 33)
                .put("PX_CUG_INDEX", ClosedUserGroup.INDEX)
                .put("PX_CUG_CODE", ClosedUserGroup.FIRST_CODE.toString())
                .put("PX_MLPP_DOMAIN", Precedence.DOMAIN)
                .put("PX_WAIT", 5);
        new TreeSet<>(Arrangement.EXPIRING.values())
                .forEach(it -> pixit.put("PX_" + it, seconds(Arrangement.shortened(it))));
        OFFICES.forEach(it -> declare(it, pixit));
        return Declarations.text(answers);
    }

    private static void declare(Office office, ObjectNode pixit) {
        String of = "_" + office.name();
        pixit.put("PX_SPC" + of, office.pointCode())
                .put("PX_COUNTRY" + of, office.country())
                .put("PX_NUMBER" + of, NUMBER);
        if (hasEveryKindOfLine(office)) {
            pixit.put("PX_SECOND_NUMBER" + of, SECOND_NUMBER)
                    .put("PX_PRIMARY_NUMBER" + of, PRIMARY_NUMBER)
                    .put("PX_NON_ISDN_NUMBER" + of, NON_ISDN_NUMBER)
                    .put("PX_UNDETERMINED_NUMBER" + of, UNDETERMINED_NUMBER)
                    .put("PX_MULTIPOINT_NUMBER" + of, MULTIPOINT_NUMBER)
                    .put("PX_UNALLOCATED_NUMBER" + of, "5550999")
                    .put("PX_UNALLOCATED_BEYOND" + of, "5560999")
                    .put("PX_UNROUTABLE_NUMBER" + of, "7770100")
                    .put("PX_INCOMPLETE_NUMBER" + of, "55501");
        }
    }
}
