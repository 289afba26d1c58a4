package org.sigcert.catalog.en300899_4;

import static org.sigcert.forms.ItemType.*;

import java.util.List;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.Section;

/** The 29 test suite parameters, as a proforma. */
final class Parameters {
    static final Item PC_BASIC =
            Item.pics("PC_BASIC", "The access is a basic access", yesNo()).help("Answer no for a primary rate access.");
    static final Item PC_ENBLOC = Item.pics("PC_ENBLOC", "En-bloc sending is supported", yesNo())
            .help("For the record: no case depends on it.")
            .reference("Table A.62, MCn 2.1");
    static final Item PXP_AUTO_ACM = Item.pixit("PXP_AUTO_ACM", "The exchange sends ACM automatically", yesNo())
            .help(
                    "Yes if ACM goes back before any terminal has responded. This decides between two sets of three cases.");

    static final Item PXP_SP_IUT = Item.pixit("PXP_SP_IUT", "Point code of the exchange", pointCode())
            .help("The 14 bits as one decimal number.");
    static final Item PXP_SP_TISUP = Item.pixit("PXP_SP_TISUP", "Point code of the tester", pointCode())
            .help("The point code under which the exchange knows the far end of the trunk.");
    static final Item PXP_NI_R = Item.pixit("PXP_NI_R", "Network indicator", bits(2))
            .help("00 is the international network and 10 a national one.");
    static final Item PXP_SLS = Item.pixit("PXP_SLS", "Signalling link selection", bits(4))
            .help("Used in every message that the tester sends.")
            .byDefault("0000");
    static final Item PXP_CIC_S = Item.pixit("PXP_CIC_S", "Circuit on which the tester calls", bits(12))
            .help("The circuit identification code, highest bit first: circuit 5 is 000000000101.");
    static final Item PXP_CIC_R = Item.pixit("PXP_CIC_R", "Circuit on which the exchange calls", bits(12))
            .help("For the record: every call of this suite is made by the tester, on PXP_CIC_S.")
            .byDefault("000000000001");

    static final Item PXP_CDPNV_ST_S = Item.pixit("PXP_CDPNV_ST_S", "Called party number", octets(3, 20))
            .help(
                    "The parameter's contents for a number of the access, ending in ST. The national number 5551234 is 0310551532F4.")
            .reference("Q.763, 3.9");
    static final Item PXP_CDPNL_ST_S = Item.pixit("PXP_CDPNL_ST_S", "Length of the called party number", octets(1, 1))
            .help("How many octets PXP_CDPNV_ST_S has, in hexadecimal.")
            .reference("Q.763, 3.9");
    static final Item PXP_CGPG = Item.pixit("PXP_CGPG", "Calling party's category", bits(8))
            .help("00001010 is an ordinary subscriber.")
            .reference("Q.763, 3.11")
            .byDefault("00001010");
    static final Item PXP_TMR = Item.pixit("PXP_TMR", "Transmission medium requirement", octets(1, 1))
            .help("00 is speech, 02 is 64 kbit/s unrestricted, and 03 is 3.1 kHz audio.")
            .byDefault("00");
    static final Item PXP_NI_CALL_IND = forwardIndicator("PXP_NI_CALL_IND", "National or international call", "0")
            .help("0 is a national call.");
    static final Item PXP_EE_METHOD = forwardIndicator("PXP_EE_METHOD", "End-to-end method indicator", "00")
            .help("00 says that no method is available.");
    static final Item PXP_EE_INFO_IND = forwardIndicator("PXP_EE_INFO_IND", "End-to-end information indicator", "0")
            .help("0 says that there is no such information.");
    static final Item PXP_SCCP_IND =
            forwardIndicator("PXP_SCCP_IND", "SCCP method indicator", "00").help("00 gives no indication.");

    static final Item PX_CR_LENGTH = Item.pixit("PX_CR_LENGTH", "Length of a call reference", bits(4))
            .help("In octets: 0001 on a basic access, 0010 on a primary rate access.")
            .byDefault("0001");
    static final Item PX_CH_NUM = Item.pixit("PX_CH_NUM", "Preferred B channel", whole(1, 30))
            .help("For the record: in this suite the exchange chooses the channel.")
            .byDefault(1);
    static final Item PX_L2_INIT = Item.pixit("PX_L2_INIT", "Initialise layer 2 before each case", yesNo())
            .help("Each terminal then releases its data link and establishes it again.")
            .byDefault(true);
    static final Item PX_WAIT_RESTART = Item.pixit("PX_WAIT_RESTART", "RESTART follows a new data link", yesNo())
            .help("Yes if the exchange sends RESTART when multiple-frame operation has been established again.")
            .byDefault(false);
    static final Item PX_PI_PD = Item.pixit("PX_PI_PD", "Progress description for CONNECT", whole(1, 127))
            .help("A description that the exchange carries from CONNECT into ANM.")
            .reference("Q.931, 4.5.23")
            .byDefault(2);
    static final Item PX_LLCV = Item.pixit("PX_LLCV", "Low layer compatibility for CONNECT", octets(1, 16))
            .help("The element from octet 3 on. The exchange must carry it into ANM unchanged.")
            .reference("Q.931, 4.5.19")
            .byDefault("8890");
    static final Item PX_LLCL = Item.pixit("PX_LLCL", "Length of the low layer compatibility", octets(1, 1))
            .help("How many octets PX_LLCV has, in hexadecimal.")
            .reference("Q.931, 4.5.19")
            .byDefault("02");

    static final Item PX_TAC = timer("PX_TAC", "Time for a direct reaction", 5)
            .help("How long the exchange may take to answer on the interface where it was addressed.");
    static final Item PX_TWAIT = timer("PX_TWAIT", "Time for a reaction on another interface", 15)
            .help("Keep it above T312, since the exchange may hold a release back until that timer has run out.");
    static final Item PX_TNOAC = timer("PX_TNOAC", "Silence window", 2)
            .help("How long the tester listens when no message may come. The bench can lengthen it.");
    static final Item PX_T_RESTART = timer("PX_T_RESTART", "Time to wait for RESTART", 2)
            .help("Used only if PX_L2_INIT and PX_WAIT_RESTART are both yes.");
    static final Item PXP_T_GUARD = Item.pixit("PXP_T_GUARD", "Guard time of a case", seconds(1, 3600))
            .help("A case that takes longer is stopped as inconclusive. Less than 30 seconds counts as 30.")
            .byDefault(60);

    private Parameters() {}

    static Proforma proforma(String suite) {
        Condition referenceFitsAccess = Condition.any(
                Condition.all(Condition.yes(PC_BASIC), Condition.is(PX_CR_LENGTH, new Answer.Bits("0001"))),
                Condition.all(Condition.no(PC_BASIC), Condition.is(PX_CR_LENGTH, new Answer.Bits("0010"))),
                Condition.not(Condition.any(Condition.yes(PC_BASIC), Condition.no(PC_BASIC))));
        return new Proforma(
                suite,
                List.of(
                        new Section("Capabilities", List.of(PC_BASIC, PC_ENBLOC, PXP_AUTO_ACM)),
                        new Section(
                                "The trunk",
                                List.of(PXP_SP_IUT, PXP_SP_TISUP, PXP_NI_R, PXP_SLS, PXP_CIC_S, PXP_CIC_R)),
                        new Section(
                                "The tester's IAM",
                                List.of(
                                        PXP_CDPNV_ST_S,
                                        PXP_CDPNL_ST_S,
                                        PXP_CGPG,
                                        PXP_TMR,
                                        PXP_NI_CALL_IND,
                                        PXP_EE_METHOD,
                                        PXP_EE_INFO_IND,
                                        PXP_SCCP_IND)),
                        new Section(
                                "The access",
                                List.of(
                                        PX_CR_LENGTH,
                                        PX_CH_NUM,
                                        PX_L2_INIT,
                                        PX_WAIT_RESTART,
                                        PX_PI_PD,
                                        PX_LLCV,
                                        PX_LLCL)),
                        new Section(
                                "The tester's timers", List.of(PX_TAC, PX_TWAIT, PX_TNOAC, PX_T_RESTART, PXP_T_GUARD))),
                List.of(
                        Constraint.lengthOf(PXP_CDPNL_ST_S, PXP_CDPNV_ST_S),
                        Constraint.lengthOf(PX_LLCL, PX_LLCV),
                        Constraint.require(
                                referenceFitsAccess,
                                PX_CR_LENGTH,
                                "A call reference has one octet on a basic access, and two on a primary rate access.")));
    }

    private static Item forwardIndicator(String id, String label, String usual) {
        return Item.pixit(id, label, bits(usual.length()))
                .reference("Q.763, 3.23")
                .byDefault(usual);
    }

    private static Item timer(String id, String label, int usual) {
        return Item.pixit(id, label, seconds(0.01, 300)).byDefault(usual);
    }
}
