package org.sigcert.catalog.en300443_3;

import static org.sigcert.forms.Condition.yes;
import static org.sigcert.forms.ItemType.yesNo;

import java.util.List;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;
import org.sigcert.forms.Section;

/** The questions that select cases: what the equipment supports, and what it can be made to do. */
final class Capabilities {
    static final Item OUTGOING_CALLS = official("MCu 1", "Outgoing calls are supported")
            .help("No leaves out every case in which the equipment has to place a call.");
    static final Item ASSOCIATED_OUTGOING = official("MCu 1.1", "Associated signalling on outgoing calls")
            .help("The equipment can ask for a channel in the virtual path that carries the signalling.")
            .askedIf(yes(OUTGOING_CALLS));
    static final Item ASSOCIATED_INCOMING = official("MCu 2.1", "Associated signalling on incoming calls")
            .help("The equipment takes calls that name no VPCI, but the virtual path that carries the signalling.");
    static final Item NARROWBAND = official("MCu 9", "64 kbit/s circuit-mode services are supported")
            .help("The equipment carries calls to and from a narrowband ISDN.");

    static final Item STABLE_U7 = supported("PC_STABLE_U7", "The equipment can stay in U7")
            .help("It can alert and then wait. Answer no if CONNECT always follows by itself.");
    static final Item STABLE_U9 = supported("PC_STABLE_U9", "The equipment can stay in U9")
            .help("It can send CALL PROCEEDING and then wait.");
    static final Item BHLI_CHECK = supported("PC_BHLI_CHECK", "Broadband high layer information is checked")
            .help("The equipment does not take a call whose high layer information does not suit it.");
    static final Item NUMBER_ASSIGNED = supported("PC_NUMBER_ASSIGNED", "It can have a number of its own")
            .help("It then takes calls to that number alone.");
    static final Item NUMBER_UNASSIGNED = supported("PC_NUMBER_UNASSIGNED", "It can work without a number")
            .help("It then takes calls to any number.");
    static final Item SUBADDRESS_ASSIGNED = supported("PC_SUBADDRESS_ASSIGNED", "It can have a subaddress of its own")
            .help("It then refuses calls to another subaddress.");
    static final Item SUBADDRESS_UNASSIGNED = supported("PC_SUBADDRESS_UNASSIGNED", "It can work without a subaddress")
            .help("It then takes calls to any subaddress.");
    static final Item OVERLAP_RECEIVING = supported("PC_OVERLAP_RECEIVING", "Overlap receiving is supported")
            .help("The number of a narrowband call may follow the SETUP, in INFORMATION messages.")
            .askedIf(yes(NARROWBAND));

    static final Item CAN_ANSWER = able("PX_CAN_ANSWER", "answer a call")
            .help("A quarter of the suite starts from an answered call, so this has to be yes.")
            .mandatory();
    static final Item CAN_BE_BUSY =
            able("PX_CAN_BE_BUSY", "be busy").help("It then turns a compatible call away as busy.");
    static final Item CAN_REFUSE =
            able("PX_CAN_REFUSE", "refuse a call").help("It then rejects a compatible call as its first response.");
    static final Item CAN_CLEAR = able("PX_CAN_CLEAR", "clear a call")
            .help("If not, the tester reaches U11 by a message that instructs the equipment to clear.");
    static final Item CAN_NOTIFY =
            able("PX_CAN_NOTIFY", "send a notification").help("Any notification on an active call will do.");
    static final Item CAN_RESTART = able("PX_CAN_RESTART", "send RESTART").help("No leaves out groups 18 and 32.");
    static final Item CAN_RESTART_CHANNEL = able("PX_CAN_RESTART_CHANNEL", "restart a single channel")
            .help("If not, it is asked to restart all channels.")
            .askedIf(yes(CAN_RESTART));
    static final Item CAN_EXHAUST_CHANNELS =
            able("PX_CAN_EXHAUST_CHANNELS", "have no free VCI").help("For instance by blocking all of its channels.");
    static final Item CAN_SEND_EN_BLOC = able("PX_CAN_SEND_EN_BLOC", "send a number en bloc")
            .help("The whole number is then in the SETUP.")
            .askedIf(yes(OUTGOING_CALLS));
    static final Item CAN_REQUEST_ANY_VCI = able("PX_CAN_REQUEST_ANY_VCI", "ask for a VPCI with any VCI")
            .help("Its SETUP then names the virtual path, and leaves the channel to the network.")
            .askedIf(yes(OUTGOING_CALLS));
    static final Item CAN_REQUEST_EXACT_VCI = able("PX_CAN_REQUEST_EXACT_VCI", "ask for a VPCI and a VCI")
            .help("Its SETUP then names both, as exclusive.")
            .askedIf(yes(OUTGOING_CALLS));
    static final Item CAN_SEND_NHLC = able("PX_CAN_SEND_NHLC", "send narrowband high layer compatibility")
            .help("In the SETUP of a call that comes from the narrowband side.")
            .askedIf(Condition.all(yes(OUTGOING_CALLS), yes(NARROWBAND)));
    static final Item CAN_SEND_NLLC = able("PX_CAN_SEND_NLLC", "send narrowband low layer compatibility")
            .help("In the SETUP of a call that comes from the narrowband side.")
            .askedIf(Condition.all(yes(OUTGOING_CALLS), yes(NARROWBAND)));

    static final List<Section> SECTIONS = List.of(
            new Section(
                    "Major capabilities",
                    List.of(OUTGOING_CALLS, ASSOCIATED_OUTGOING, ASSOCIATED_INCOMING, NARROWBAND)),
            new Section(
                    "Incoming calls",
                    List.of(
                            STABLE_U7,
                            STABLE_U9,
                            BHLI_CHECK,
                            NUMBER_ASSIGNED,
                            NUMBER_UNASSIGNED,
                            SUBADDRESS_ASSIGNED,
                            SUBADDRESS_UNASSIGNED,
                            OVERLAP_RECEIVING)),
            new Section(
                    "What the equipment can be made to do",
                    List.of(
                            CAN_ANSWER,
                            CAN_BE_BUSY,
                            CAN_REFUSE,
                            CAN_CLEAR,
                            CAN_NOTIFY,
                            CAN_RESTART,
                            CAN_RESTART_CHANNEL,
                            CAN_EXHAUST_CHANNELS,
                            CAN_SEND_EN_BLOC,
                            CAN_REQUEST_ANY_VCI,
                            CAN_REQUEST_EXACT_VCI,
                            CAN_SEND_NHLC,
                            CAN_SEND_NLLC)));

    static final List<Constraint> CONSTRAINTS = List.of(
            Constraint.atLeastOne(NUMBER_ASSIGNED, NUMBER_UNASSIGNED),
            Constraint.atLeastOne(SUBADDRESS_ASSIGNED, SUBADDRESS_UNASSIGNED));

    private Capabilities() {}

    static Expr declared(Item item) {
        return Expr.holds(yes(item));
    }

    private static Item official(String id, String label) {
        return Item.pics(id, label, yesNo()).reference("EN 300 443-2, " + id);
    }

    private static Item supported(String id, String label) {
        return Item.pics(id, label, yesNo()).asLabDefined();
    }

    /** Yes by default, so that no case is left out unless the vendor says so. */
    private static Item able(String id, String deed) {
        return Item.pixit(id, "It can be made to " + deed, yesNo())
                .asLabDefined()
                .byDefault(true);
    }
}
