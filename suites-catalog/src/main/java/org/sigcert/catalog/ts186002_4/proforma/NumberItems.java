package org.sigcert.catalog.ts186002_4.proforma;

import static org.sigcert.catalog.ts186002_4.proforma.Table.labDefined;
import static org.sigcert.forms.ItemType.bits;

import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;

/** The numbers of table A.5. Their defaults make up one numbering plan, out of ranges that are kept for fiction. */
public final class NumberItems {
    /** A called number that the tester sends, with its nature of address. */
    public record Called(Item digits, Item nature) {}

    /** A called number that the tester sends in an IAM and two SAMs. */
    public record InParts(Item leading, Item middle, Item last) {}

    static final Table PLAN = new Table("The numbering plan");
    static final Table SENT = new Table("Numbers that the tester sends on the trunk");
    static final Table RECEIVED = new Table("Numbers that the unit sends on the trunk");

    private static final String CLD = "PX_ISUP_IAM_CLD_digits_";
    private static final String SAM = "PX_ISUP_SAM_SQN_digits_";
    private static final String NATIONAL = "0000011";

    public static final Item COUNTRY_CODE = PLAN.add(labDefined(
                    "PX_LAB_CountryCode",
                    "The unit's country code",
                    ItemType.digits(1, 3),
                    "It turns national numbers into international ones. If you change it, change the numbers to suit.")
            .byDefault("44"));
    public static final Item AREA_CODE = PLAN.add(labDefined(
                    "PX_LAB_AreaCode",
                    "The unit's area code",
                    ItemType.digits(0, 6),
                    "It turns subscriber numbers into national ones.")
            .byDefault("1632"));
    public static final Item OVERLAP_START = PLAN.add(labDefined(
                    "PX_LAB_OverlapDigits",
                    "Start of a number dialled in overlap from SIP",
                    ItemType.digits(1, 12),
                    "A national number that is long enough to route, and that items 5.11.1 and 5.11.2 complete.")
            .byDefault("207946"));

    public static final Called USUAL =
            called("5.4.7", "txDef", "The usual called number", "1632960600", "A complete number, sent with ST.");
    public static final Called ANSWERING = called(
            "5.4.1",
            "auto",
            "A number that answers at once",
            "1632960300",
            "The tester answers its INVITE with 200 alone.");
    public static final Called ANALYSED = called(
            "5.4.2",
            "analysis",
            "A number of known length",
            "1632960400",
            "The unit can tell from its digits that it is complete.");
    public static final Called OPEN = called(
            "5.4.3",
            "timeout",
            "A number of open length",
            "2079460100",
            "The unit can tell only by waiting that it is complete.");
    public static final Called LONGEST = called(
            "5.4.4", "max", "A number of the greatest length", "207946010000", "No further digit can follow it.");
    public static final Called SHORTEST = called(
            "5.4.5", "min", "The fewest digits that can be routed", "207946", "The start of a number of open length.");
    public static final Called AS_SIP_URI = called(
            "5.4.6", "SipUri", "A number that gives a sip URI", "1632960500", "The unit writes it as a sip URI in To.");
    public static final Called TOO_SHORT = new Called(
            SENT.digits(
                    "5.4.14.1",
                    CLD + "less",
                    "Too few digits to route",
                    "163",
                    "Items 5.11.3 and 5.11.4 complete them."),
            nature("5.4.14.2", "PX_ISUP_IAM_CLD_natAddr_less", "5.4.14.1"));
    public static final Called OF_SERVICES = new Called(
            SENT.digits(
                    "5.4.15.1",
                    "PX_ISUP_TX_CDN_addrSignals",
                    "The called number of service calls",
                    "1632960000",
                    "A complete number, for the cases of supplementary services."),
            nature("5.4.15.2", "PX_ISUP_TX_CDN_natOfAddressInd", "5.4.15.1"));
    public static final Item CALLED_PLAN = SENT.add(
            "5.4.15.3",
            "PX_ISUP_TX_CDN_numPlanInd",
            "Numbering plan of called numbers",
            bits(3),
            "001",
            "001 is E.164.");
    public static final Item CALLED_INTERNAL = SENT.add(
            "5.4.15.4",
            "PX_ISUP_TX_CDN_iNN",
            "Internal network number indicator",
            bits(1),
            "1",
            "1 forbids routing to an internal number.");
    public static final Item INTERNATIONAL_CALLED = SENT.digits(
            "5.4.12",
            CLD + "txDef_inat",
            "An international called number",
            "12025550100",
            "Complete, with its country code.");
    public static final Item NATIONAL_CALLED = SENT.digits(
            "5.4.13", CLD + "txDef_nat", "A national called number", "1632960700", "Complete, with no prefix.");

    public static final InParts SUBSCRIBER_PARTS = new InParts(
            leading("5.4.8", "subs", "a subscriber number", "96"),
            middle("5.11.6", "txMidDef", "5.4.8", "07"),
            last("5.11.5", "txFinDef", "5.4.8", "00"));
    public static final InParts NATIONAL_PARTS = new InParts(
            leading("5.4.9", "nat", "a national number", "163296"),
            middle("5.11.8", "txMidNat", "5.4.9", "08"),
            last("5.11.7", "txFinNat", "5.4.9", "00"));
    public static final InParts SIP_URI_PARTS = new InParts(
            leading("5.4.10", "sipUri", "a national number that gives a sip URI", "163296"),
            middle("5.11.11", "txMidPhone", "5.4.10", "09"),
            last("5.11.9", "txFinPhone", "5.4.10", "00"));

    /** The specification gives items 5.11.10 and 5.11.12 the names of 5.11.7 and 5.11.8. */
    public static final InParts INTERNATIONAL_PARTS = new InParts(
            leading("5.4.11", "inat", "an international number", "1202555"),
            middle("5.11.12", "txMidNat_5_11_12", "5.4.11", "01"),
            last("5.11.10", "txFinNat_5_11_10", "5.4.11", "00"));

    public static final InParts SHORT_PARTS = new InParts(
            TOO_SHORT.digits(),
            middle("5.11.3", "txMidLess", "5.4.14.1", "29"),
            last("5.11.4", "txFinLess", "5.4.14.1", "60800"));

    public static final Item INTERNATIONAL_CALLING = SENT.digits(
            "5.6.1",
            "PX_ISUP_IAM_CLI_digits_txInat",
            "An international calling number",
            "12125550100",
            "With its country code.");
    public static final Item NATIONAL_CALLING = SENT.digits(
            "5.6.2", "PX_ISUP_IAM_CLI_digits_txNat", "The usual calling number", "1164960100", "A national number.");
    public static final Item INTERNATIONAL_GENERIC = SENT.digits(
            "5.8.1",
            "PX_ISUP_IAM_GEN_digits_txInat",
            "An international additional calling number",
            "13125550100",
            "With its country code.");
    public static final Item NATIONAL_GENERIC = SENT.digits(
            "5.8.2",
            "PX_ISUP_IAM_GEN_digits_txNat",
            "A national additional calling number",
            "1174960100",
            "It differs from the calling number.");

    public static final Item CALLED_RECEIVED = RECEIVED.digits(
            "5.3.1", CLD + "rxDef", "The usual called number", "1632960100", "What item 1.16 becomes, without ST.");
    public static final Item ABROAD_RECEIVED = RECEIVED.digits(
            "5.3.2",
            CLD + "rxInat",
            "The called number abroad",
            "12025550100",
            "What item 1.15 becomes, with its country code.");
    public static final Item HOME_RECEIVED = RECEIVED.digits(
            "5.3.3",
            CLD + "rxNat",
            "The called number in the unit's country",
            "1632960200",
            "What item 1.14 becomes, without its country code.");

    /** The specification gives this item the name of 5.5.2. */
    public static final Item CALLING_RECEIVED_INTERNATIONAL = RECEIVED.digits(
            "5.5.1",
            "PX_ISUP_IAM_CLI_digits_rxNat_5_5_1",
            "The calling number in international form",
            "441144960100",
            "What item 1.19 becomes with its country code.");

    public static final Item CALLING_RECEIVED_NATIONAL = RECEIVED.digits(
            "5.5.2",
            "PX_ISUP_IAM_CLI_digits_rxNat",
            "The calling number in national form",
            "1144960100",
            "What item 1.19 becomes without its country code.");
    public static final Item CALLING_RECEIVED = RECEIVED.digits(
            "5.5.3",
            "PX_ISUP_IAM_CLI_digits_rxDef",
            "The usual calling number",
            "1144960100",
            "What item 1.19 becomes in a call to item 1.16.");
    public static final Item CALLING_INCOMPLETE = RECEIVED.add(
            "5.5.4",
            "PX_ISUP_IAM_CLI_numIncmplInd_rxDef",
            "Number incomplete indicator",
            bits(1),
            "0",
            "0 says that the calling number is complete.");
    public static final Item GENERIC_RECEIVED_INTERNATIONAL = RECEIVED.digits(
            "5.7.1",
            "PX_ISUP_IAM_GEN_digits_rxInat",
            "The generic number in international form",
            "441134960100",
            "What item 1.17 becomes with its country code.");
    public static final Item GENERIC_RECEIVED_NATIONAL = RECEIVED.digits(
            "5.7.2",
            "PX_ISUP_IAM_GEN_digits_rxNat",
            "The generic number in national form",
            "1134960100",
            "What item 1.17 becomes without its country code.");
    public static final Item FIRST_SAM = RECEIVED.digits(
            "5.11.1",
            SAM + "rx1",
            "Digits of the first SAM",
            "01",
            "The tester's second INVITE adds them to PX_LAB_OverlapDigits.");
    public static final Item SECOND_SAM = RECEIVED.digits(
            "5.11.2", SAM + "rx2", "Digits of the second SAM", "00", "The tester's third INVITE adds them.");

    private NumberItems() {}

    private static Called called(String number, String suffix, String label, String fallback, String help) {
        return new Called(
                SENT.digits(number + ".1", CLD + suffix, label, fallback, help),
                nature(number + ".2", "PX_ISUP_TX_CLD_natAddr_" + suffix, number + ".1"));
    }

    private static Item nature(String number, String id, String of) {
        return SENT.add(
                number,
                id,
                "Nature of address of item " + of,
                bits(7),
                NATIONAL,
                "0000001 is a subscriber number, 0000011 a national and 0000100 an international one.");
    }

    private static Item leading(String number, String suffix, String what, String fallback) {
        return SENT.digits(
                number,
                CLD + "Leading_" + suffix,
                "Start of " + what,
                fallback,
                "Sent in an IAM. Two SAMs complete it.");
    }

    private static Item middle(String number, String suffix, String of, String fallback) {
        return SENT.digits(
                number,
                SAM + suffix,
                "Digits that continue item " + of,
                fallback,
                "Sent in the first SAM. The number is not yet complete.");
    }

    private static Item last(String number, String suffix, String of, String fallback) {
        return SENT.digits(
                number, SAM + suffix, "Digits that complete item " + of, fallback, "Sent in the second SAM.");
    }
}
