package org.sigcert.simulator.iwu;

import static org.sigcert.simulator.Declarations.bits;
import static org.sigcert.simulator.Declarations.seconds;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.simulator.Declarations;

/** The PICS and PIXIT answers that are true of this unit. Its numbering plan is the proforma's default one. */
final class Declaration {
    private static final List<String> ALWAYS = List.of(
            "SIP_TO_ISUP",
            "ISUP_TO_SIP",
            "OVERLAP_FROM_SIP",
            "RELIABLE_PROVISIONAL",
            "UPDATE",
            "PRECONDITIONS",
            "T9",
            "SUSPEND_TIMERS",
            "REASON",
            "HOP_COUNTER",
            "HOLD",
            "HISTORY_INFO",
            "ACR",
            "MCID",
            "CUG",
            "UUS");

    private Declaration() {}

    static String json(Settings settings) {
        ObjectNode answers = Declarations.begin(IwuSimulator.SUITE);
        pics(answers.putObject("pics"), settings);
        pixit(answers.putObject("pixit"), settings);
        return Declarations.text(answers);
    }

    private static void pics(ObjectNode pics, Settings settings) {
        pics.put("PC_RULES", settings.followsRfc() ? "RFC 3398" : "Q.1912.5")
                .put("PC_PROFILE", settings.has(Feature.BEARER_FROM_SDP) ? "B" : "A")
                .put("PC_EARLY_ACM", settings.has(Feature.ACM_AT_ONCE) ? "at once" : "on timer");
        ALWAYS.forEach(it -> pics.put("PC_" + it, true));
        Stream.of(
                        Feature.ASSERTED_IDENTITY,
                        Feature.CONTINUITY,
                        Feature.OFFERS_PRECONDITIONS,
                        Feature.OVERLAP_TO_SIP,
                        Feature.REDIRECTION)
                .forEach(it -> pics.put("PC_" + it, settings.has(it)));
        Stream.of("PC_GENERIC_NUMBER", "PC_COLP").forEach(it -> pics.put(it, settings.has(Feature.ASSERTED_IDENTITY)));
        Stream.of("PC_CLEARMODE", "PC_T38").forEach(it -> pics.put(it, settings.has(Feature.BEARER_FROM_SDP)));
        if (settings.has(Feature.BICC)) {
            pics.put("PC_BEARER_SETUP", settings.has(Feature.BACKWARD_BEARER) ? "backward" : "forward");
        }
    }

    private static void pixit(ObjectNode pixit, Settings settings) {
        pixit.put("PX_ISUP_Isup", !settings.has(Feature.BICC))
                .put("PX_ISUP_NW_IND", bits(Settings.NATIONAL_NETWORK, 2))
                .put("PX_ISUP_PC_SUT", bits(Settings.OWN_POINT_CODE, 14))
                .put("PX_ISUP_PC_TS", bits(Settings.ADJACENT_POINT_CODE, 14))
                .put("PX_SUT_ADRESS_ISUP_BICC", "127.0.0.1")
                .put("PX_TS_ADRESS_ISUP_BICC", "7F000001");
        for (int index = 1; index <= 2; index++) {
            int code = (int) settings.firstCircuit() + index - 1;
            if (settings.has(Feature.BICC)) {
                pixit.put("PX_ISUP_TX_CIC_caicv" + index, HexFormat.of().toHexDigits(code));
            } else {
                pixit.put("PX_ISUP_TX_CIC_cicv" + index, bits(code, 12));
            }
        }
        pixit.put("PX_CALLS_AT_ONCE", 30)
                .put("PX_LAB_HopFactor", Settings.HOP_FACTOR)
                .put("PX_ISUP_TAC", 2)
                .put("PX_ISUP_TNOAC", 0.2)
                .put("PX_LAB_SIP_T1", seconds(Timeout.SIP_T1));
        Stream.of(Timeout.values())
                .forEach(it ->
                        pixit.put((it == Timeout.T35 ? "PX_LAB_Timeout_" : "PX_Timeout_") + it, seconds(it.declared)));
        Stream.of("PX_SIP_", "PX_IsupBicc_")
                .forEach(side -> pixit.put(side + "CheckConversation", true).put(side + "CheckRinging", true));
    }
}
