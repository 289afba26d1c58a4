package org.sigcert.simulator.exchange;

import static org.sigcert.simulator.Declarations.bits;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Octets;
import org.sigcert.simulator.Declarations;

/** The PICS and PIXIT answers that are true of the local exchange. */
final class Declaration {
    private Declaration() {}

    static String json(String suite, Settings settings) {
        ObjectNode answers = Declarations.begin(suite);
        answers.putObject("pics").put("PC_BASIC", true).put("PC_ENBLOC", true);
        ObjectNode pixit = answers.putObject("pixit");
        access(pixit, settings);
        trunk(pixit, settings);
        // The longest that the exchange makes anyone wait is T312; as much again is left for a loaded machine.
        pixit.put("PX_TWAIT", 2 * ExchangeSimulator.T312.toSeconds())
                .put("PX_TAC", 3)
                .put("PX_TNOAC", 0.2)
                .put("PX_T_RESTART", 0.5)
                .put("PXP_T_GUARD", 30);
        return Declarations.text(answers);
    }

    private static void access(ObjectNode pixit, Settings settings) {
        Octets lowLayer = Octets.hex("8090a3");
        pixit.put("PX_CH_NUM", 1)
                .put("PX_CR_LENGTH", bits(1, 4))
                .put("PX_L2_INIT", true)
                .put("PX_WAIT_RESTART", settings.restarts())
                .put("PX_LLCL", Octets.of(lowLayer.length()).toString())
                .put("PX_LLCV", lowLayer.toString())
                .put("PX_PI_PD", ProgressRules.DESTINATION_NOT_ISDN);
    }

    private static void trunk(ObjectNode pixit, Settings settings) {
        Octets called =
                IsupParameter.CALLED_PARTY_NUMBER.contents(Numbers.calledForTrunk(ExchangeSimulator.SUBSCRIBER, false));
        pixit.put("PXP_AUTO_ACM", settings.isEarly())
                .put("PXP_SP_IUT", ExchangeSimulator.OWN.pointCode())
                .put("PXP_SP_TISUP", ExchangeSimulator.ADJACENT.pointCode())
                .put("PXP_NI_R", bits(ExchangeSimulator.OWN.networkIndicator(), 2))
                .put("PXP_SLS", bits(ExchangeSimulator.FIRST_CIC, 4))
                .put("PXP_CIC_S", bits(ExchangeSimulator.FIRST_CIC, 12))
                .put("PXP_CIC_R", bits(ExchangeSimulator.FIRST_CIC, 12))
                .put("PXP_CDPNL_ST_S", Octets.of(called.length()).toString())
                .put("PXP_CDPNV_ST_S", called.toString())
                .put("PXP_CGPG", "00001010")
                .put("PXP_TMR", "00")
                .put("PXP_NI_CALL_IND", "0")
                .put("PXP_EE_METHOD", "00")
                .put("PXP_EE_INFO_IND", "0")
                .put("PXP_SCCP_IND", "00");
    }
}
