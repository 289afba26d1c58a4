package org.sigcert.catalog.ts186002_4.proforma;

import static org.sigcert.catalog.ts186002_4.proforma.Table.labDefined;
import static org.sigcert.catalog.ts186002_4.proforma.Table.official;
import static org.sigcert.forms.Condition.no;
import static org.sigcert.forms.Condition.yes;
import static org.sigcert.forms.ItemType.bits;
import static org.sigcert.forms.ItemType.octets;
import static org.sigcert.forms.ItemType.pointCodeBits;
import static org.sigcert.forms.ItemType.text;
import static org.sigcert.forms.ItemType.whole;
import static org.sigcert.forms.ItemType.yesNo;

import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;

/** Tables A.2 and A.4: the trunk, and what the upper tester can check. */
public final class TrunkItems {
    static final Table TRUNK = new Table("The trunk");
    static final Table CHECKS = new Table("Checks by the upper tester");

    public static final Item IS_ISUP =
            TRUNK.add(official("2.1", "PX_ISUP_Isup", "The trunk uses ISUP", yesNo(), "No if it uses BICC."));
    public static final Item NETWORK = TRUNK.add(official(
            "2.2",
            "PX_ISUP_NW_IND",
            "Network indicator",
            bits(2),
            "00 is the international network and 10 a national one."));
    public static final Item LINK_SELECTION = TRUNK.add(
            "2.3",
            "PX_ISUP_SLS",
            "Signalling link selection",
            bits(4),
            "0000",
            "Used in every message that the tester sends.");
    public static final Item UNIT_POINT_CODE = TRUNK.add(official(
            "2.4",
            "PX_ISUP_PC_SUT",
            "Point code of the unit",
            pointCodeBits(),
            "Highest bit first: 5 is 00000000000101. BICC needs it too, as it runs over MTP3 here."));
    public static final Item TESTER_POINT_CODE = TRUNK.add(official(
            "2.5",
            "PX_ISUP_PC_TS",
            "Point code of the tester",
            pointCodeBits(),
            "The point code under which the unit knows the far end of the trunk."));
    public static final Item UNIT_ADDRESS = TRUNK.add(
            "2.6",
            "PX_SUT_ADRESS_ISUP_BICC",
            "Address of the unit on the trunk",
            text(255),
            "",
            "If you give one, such as 192.0.2.7, the campaign runs only on a bench whose trunk leads there. The probe never connects to it.");
    public static final Item TESTER_ADDRESS = TRUNK.add(
            "2.7",
            "PX_TS_ADRESS_ISUP_BICC",
            "Address of the tester on the trunk",
            octets(0, 16),
            "",
            "An IP address as octets: 192.0.2.1 is C0000201. If you give one, the probe must have that address on the bench.");
    public static final Item FIRST_CIRCUIT = TRUNK.add(official(
                    "2.8",
                    "PX_ISUP_TX_CIC_cicv1",
                    "Circuit on which the tester calls",
                    bits(12),
                    "Highest bit first: circuit 1 is 000000000001.")
            .byDefault("000000000001")
            .askedIf(yes(IS_ISUP)));
    public static final Item SECOND_CIRCUIT = TRUNK.add(official(
                    "2.9",
                    "PX_ISUP_TX_CIC_cicv2",
                    "A second circuit",
                    bits(12),
                    "It is reset while a call is on the first.")
            .byDefault("000000000010")
            .askedIf(yes(IS_ISUP)));
    public static final Item FIRST_INSTANCE = TRUNK.add(official(
                    "2.10",
                    "PX_ISUP_TX_CIC_caicv1",
                    "Call instance code on which the tester calls",
                    octets(4, 4),
                    "Highest octet first: 1 is 00000001.")
            .byDefault("00000001")
            .askedIf(no(IS_ISUP)));
    public static final Item SECOND_INSTANCE = TRUNK.add(official(
                    "2.11",
                    "PX_ISUP_TX_CIC_caicv2",
                    "A second call instance code",
                    octets(4, 4),
                    "It is reset while a call is on the first.")
            .byDefault("00000002")
            .askedIf(no(IS_ISUP)));
    public static final Item CALLS_AT_ONCE = TRUNK.add(labDefined(
                    "PX_CALLS_AT_ONCE",
                    "Calls at once",
                    whole(1, 100),
                    "So many cases can run at once, on consecutive circuits from the first. The unit must then seize other circuits for its own calls, and route as many consecutive numbers from each called number.")
            .byDefault(1));
    public static final Item HOP_FACTOR = TRUNK.add(labDefined(
                    "PX_LAB_HopFactor",
                    "Max-Forwards for each hop",
                    whole(1, 8),
                    "Max-Forwards is the hop counter times this factor.")
            .byDefault(2));
    public static final Item BEARER_ADDRESS = TRUNK.add(labDefined(
                    "PX_LAB_BearerAddress",
                    "Address of the lab's bearer function",
                    octets(1, 20),
                    "The NSAP address that the tester gives in BICC, to which the unit sets up bearers.")
            .byDefault("3500017F00000100000000000000000000000000")
            .askedIf(no(IS_ISUP)));
    public static final Item BEARER_KIND = TRUNK.add(labDefined(
                    "PX_LAB_BearerType",
                    "Kind of BICC bearer",
                    whole(1, 4),
                    "1 is AAL type 1, 2 is AAL type 2, and 4 is IP.")
            .byDefault(2)
            .askedIf(no(IS_ISUP)));

    public static final Item SIP_CONVERSATION =
            check("1.21", "PX_SIP_CheckConversation", "Speech can be checked on the SIP side");
    public static final Item SIP_RINGING =
            check("1.22", "PX_SIP_CheckRinging", "Ringing can be checked on the SIP side");
    public static final Item TRUNK_CONVERSATION =
            check("4.1", "PX_IsupBicc_CheckConversation", "Speech can be checked on the trunk");
    public static final Item TRUNK_RINGING =
            check("4.2", "PX_IsupBicc_CheckRinging", "Ringing can be checked on the trunk");

    static {
        TRUNK.require(Constraint.differs(TESTER_POINT_CODE, UNIT_POINT_CODE));
        TRUNK.require(Constraint.differs(SECOND_CIRCUIT, FIRST_CIRCUIT));
        TRUNK.require(Constraint.differs(SECOND_INSTANCE, FIRST_INSTANCE));
    }

    private TrunkItems() {}

    private static Item check(String number, String id, String label) {
        return CHECKS.add(
                number,
                id,
                label,
                yesNo(),
                false,
                "The probe carries no media. Yes if a person or the hook can listen, and is to be asked.");
    }
}
