package org.sigcert.catalog.ts186002_4.proforma;

import static org.sigcert.codecs.isup.IsupFields.CALLED_CATEGORY;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.CALLING_CATEGORY;
import static org.sigcert.codecs.isup.IsupFields.CHARGE;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY_CHECK;
import static org.sigcert.codecs.isup.IsupFields.ECHO_CONTROL_DEVICE;
import static org.sigcert.codecs.isup.IsupFields.END_TO_END_INFORMATION;
import static org.sigcert.codecs.isup.IsupFields.END_TO_END_METHOD;
import static org.sigcert.codecs.isup.IsupFields.HOLDING;
import static org.sigcert.codecs.isup.IsupFields.INTERNAL_NETWORK_NUMBER;
import static org.sigcert.codecs.isup.IsupFields.INTERNATIONAL_CALL;
import static org.sigcert.codecs.isup.IsupFields.INTERWORKING;
import static org.sigcert.codecs.isup.IsupFields.ISDN_ACCESS;
import static org.sigcert.codecs.isup.IsupFields.ISUP_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.ISUP_PREFERENCE;
import static org.sigcert.codecs.isup.IsupFields.NATIONAL_USE;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupFields.NUMBERING_PLAN;
import static org.sigcert.codecs.isup.IsupFields.PRESENTATION;
import static org.sigcert.codecs.isup.IsupFields.SATELLITE;
import static org.sigcert.codecs.isup.IsupFields.SCCP_METHOD;
import static org.sigcert.codecs.isup.IsupFields.SCREENING;
import static org.sigcert.codecs.isup.IsupFields.TRANSMISSION_MEDIUM;
import static org.sigcert.forms.ItemType.bits;
import static org.sigcert.forms.ItemType.octets;
import static org.sigcert.forms.ItemType.whole;

import java.util.List;
import org.sigcert.codecs.message.Field;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;

/** The rest of table A.5: what the tester puts in a field that a case leaves open, and the causes of the unit. */
public final class FieldItems {
    /** The item that fills a field. */
    public record Setting(Field field, Item item) {}

    /** A number of a supplementary service. */
    public record ServiceNumber(Item digits, Item nature, List<Setting> others) {}

    public record Subaddress(Item information, Item type, Item odd) {}

    static final Table INDICATORS = new Table("Indicators that the tester sends on the trunk");
    static final Table SERVICES = new Table("Service parameters that the tester sends on the trunk");
    static final Table CAUSES = new Table("Causes");

    private static final String TX = "PX_ISUP_TX_";
    private static final String BACKWARD = "Backward call indicators";
    private static final String FORWARD = "Forward call indicators";
    private static final String CONNECTION = "Nature of connection";

    public static final List<Setting> BACKWARD_INDICATORS = List.of(
            indicator("5.12.1", "BCI_v_chargeInd", BACKWARD, CHARGE, "10"),
            indicator("5.12.2", "BCI_v_cldPStatInd", BACKWARD, CALLED_STATUS, "01"),
            indicator("5.12.3", "BCI_v_cldPCatInd", BACKWARD, CALLED_CATEGORY, "01"),
            indicator("5.12.4", "BCI_v_eTOeMethodInd", BACKWARD, END_TO_END_METHOD, "00"),
            indicator("5.12.5", "BCI_v_interwInd", BACKWARD, INTERWORKING, "0"),
            indicator("5.12.6", "BCI_v_eTOeInfoInd", BACKWARD, END_TO_END_INFORMATION, "0"),
            indicator("5.12.7", "BCI_v_iSDNUserPartInd", BACKWARD, ISUP_INDICATOR, "1"),
            indicator("5.12.8", "BCI_v_holdingInd", BACKWARD, HOLDING, "0"),
            indicator("5.12.9", "BCI_v_iSDNAccessInd", BACKWARD, ISDN_ACCESS, "1"),
            indicator("5.12.10", "BCI_v_echoContrDevInd", BACKWARD, ECHO_CONTROL_DEVICE, "0"),
            indicator("5.12.11", "BCI_v_sCCPMethodInd", BACKWARD, SCCP_METHOD, "00"));
    public static final Setting CATEGORY = indicator("5.13", "CGC_cliPCategory", "IAM", CALLING_CATEGORY, "00001010");
    public static final List<Setting> FORWARD_INDICATORS = List.of(
            indicator("5.15.1", "FCI_natInternatCallInd", FORWARD, INTERNATIONAL_CALL, "0"),
            indicator("5.15.2", "FCI_endToEndMethodInd", FORWARD, END_TO_END_METHOD, "00"),
            indicator("5.15.3", "FCI_interwInd", FORWARD, INTERWORKING, "0"),
            indicator("5.15.4", "FCI_eTOeInfoIndic", FORWARD, END_TO_END_INFORMATION, "0"),
            indicator("5.15.5", "FCI_iSDNUserPartInd", FORWARD, ISUP_INDICATOR, "1"),
            indicator("5.15.6", "FCI_iSDNUserPartPrefInd", FORWARD, ISUP_PREFERENCE, "01"),
            indicator("5.15.7", "FCI_iSDNAccessInd", FORWARD, ISDN_ACCESS, "1"),
            indicator("5.15.8", "FCI_sCCPMethodInd", FORWARD, SCCP_METHOD, "00"),
            indicator("5.15.9", "FCI_reserved", FORWARD, NATIONAL_USE, "0000"));
    public static final Setting SATELLITES = indicator("5.16.1", "NCI_satelliteInd", CONNECTION, SATELLITE, "00");
    public static final Setting CHECK = indicator("5.16.2", "NCI_contCheckInd", CONNECTION, CONTINUITY_CHECK, "00");
    public static final Setting ECHO_CONTROL =
            indicator("5.16.3", "NCI_echoContrDevInd", CONNECTION, ECHO_CONTROL_DEVICE, "0");
    public static final Setting MEDIUM = indicator("5.22", "TMR_transmMedReq", "IAM", TRANSMISSION_MEDIUM, "00000011");
    public static final Item HOPS = INDICATORS.add(
            "5.23",
            TX + "HPC_hopCounter",
            "Hop counter",
            bits(5),
            "01111",
            "Sent in the case that derives Max-Forwards from it. At least 2.");
    public static final Item GROUP_RANGE = INDICATORS.add(
            "5.18.1",
            TX + "RAS_range",
            "Range of a circuit group",
            bits(8),
            "00000001",
            "One less than the number of circuits that GRS and CGB cover.");
    public static final Item GROUP_STATUS = INDICATORS.add(
            "5.18.2",
            TX + "RAS_status",
            "Status of a circuit group",
            octets(1, 32),
            "03",
            "A bit for each circuit of the range. Set them all.");
    public static final Item UNKNOWN_PARAMETER = INDICATORS.add(
            "5.24.1",
            TX + "unknown_parameter_type",
            "Code of an unknown parameter",
            bits(8),
            "11011111",
            "A parameter name that the unit does not know.");
    public static final Item UNKNOWN_MESSAGE = INDICATORS.add(
            "5.24.2",
            TX + "unknown_message_type",
            "Code of an unknown message",
            bits(8),
            "11011111",
            "A message type that the unit does not know.");

    public static final Subaddress CONNECTED_SUBADDRESS = subaddress("Connected", "consub", "5.1.1", "5.1.2", "5.1.3");
    public static final Subaddress CALLING_SUBADDRESS = subaddress("Calling", "cgps", "5.25.1", "5.25.3", "5.25.2");
    public static final Item COMPONENT = SERVICES.add(
            "5.2",
            "PX_ISUP_FAC_comp_txDef",
            "Component in FAC",
            octets(1, 100),
            "A106020101020100",
            "A remote operation that the unit takes without a response.");
    public static final Item SERVICE_1_DATA = userData(1);
    public static final Item SERVICE_2_DATA = userData(2);
    public static final Item SERVICE_3_DATA = userData(3);

    public static final ServiceNumber CONNECTED = number(
            "Connected number",
            "5.14.5",
            "CPN_addrSignals",
            "1184960100",
            "5.14.1",
            "CPN_natOfaddressInd",
            field(SERVICES, "5.14.2", "CPN_screenInd", "Connected number", SCREENING, "11"),
            field(SERVICES, "5.14.3", "CPN_addrPresRestrInd", "Connected number", PRESENTATION, "00"),
            field(SERVICES, "5.14.4", "CPN_numplanInd", "Connected number", NUMBERING_PLAN, "001"));
    public static final ServiceNumber ORIGINAL_CALLED =
            diverting("Original called number", "5.17", "OCN", "1214960100");
    public static final ServiceNumber REDIRECTING = diverting("Redirecting number", "5.19", "RDN", "1314960100");
    public static final ServiceNumber REDIRECTION = number(
            "Redirection number",
            "5.20.4",
            "RNN_addrSignals",
            "1414960100",
            "5.20.1",
            "RNN_natOfAddressInd",
            field(SERVICES, "5.20.2", "RNN_numPlanInd", "Redirection number", NUMBERING_PLAN, "001"),
            field(SERVICES, "5.20.3", "RNN_iNN", "Redirection number", INTERNAL_NETWORK_NUMBER, "1"));
    public static final Item REDIRECTION_RESTRICTION = SERVICES.add(
            "5.21",
            TX + "RNS_presRestrInd",
            "Redirection number restriction",
            bits(2),
            "00",
            "00 allows the presentation of the redirection number, and 01 restricts it.");

    public static final Item CAUSE_OF_BYE = cause(
            "5.10.1",
            "cVal_bye",
            "Cause after BYE",
            16,
            "Both sets of rules ask for 16, and nothing else is accepted.");
    public static final Item CAUSE_OF_CANCEL = cause(
            "5.10.2",
            "cVal_cancel",
            "Cause after CANCEL",
            31,
            "For the record: the rules decide. Q.1912.5 gives 31, and RFC 3398 gives 16.");
    public static final Item AUTONOMOUS_CAUSE = cause(
            "5.10.3",
            "cVal_autonomous",
            "Cause when no SIP response comes",
            102,
            "Accepted beside the causes that Q.1912.5 has for a timeout. RFC 3398 gives 18.");
    public static final Item CAUSE_WITH_CCBS =
            cause("5.10.4", "CCBSposs", "Cause sent with \"CCBS possible\"", 17, "17 or 34.");

    static {
        CAUSES.require(Constraint.within(CAUSE_OF_BYE, 16, 16, "A BYE without a Reason header must give cause 16."));
        CAUSES.matching(CAUSE_WITH_CCBS, "17|34", "Only the causes 17 and 34 have this diagnostic.");
    }

    private FieldItems() {}

    private static Setting indicator(String number, String name, String parameter, Field field, String fallback) {
        return field(INDICATORS, number, name, parameter, field, fallback);
    }

    private static Setting field(
            Table table, String number, String name, String parameter, Field field, String fallback) {
        String meaning = field.meaning(Long.parseLong(fallback, 2))
                .map(it -> " " + fallback + " means \"" + it + "\".")
                .orElse("");
        return new Setting(
                field,
                table.add(
                        number,
                        TX + name,
                        parameter + ": " + field.name(),
                        bits(field.bits()),
                        fallback,
                        "Sent where a case needs no other value." + meaning));
    }

    private static ServiceNumber diverting(String parameter, String number, String name, String fallback) {
        return number(
                parameter,
                number + ".4",
                name + "_addrSignals",
                fallback,
                number + ".1",
                name + "_natOfAddressInd",
                field(SERVICES, number + ".2", name + "_addrPresRestrInd", parameter, PRESENTATION, "00"),
                field(SERVICES, number + ".3", name + "_numPlanInd", parameter, NUMBERING_PLAN, "001"));
    }

    private static ServiceNumber number(
            String parameter,
            String number,
            String name,
            String fallback,
            String natureNumber,
            String natureName,
            Setting... others) {
        return new ServiceNumber(
                SERVICES.digits(number, TX + name, parameter, fallback, "Any number that the unit accepts."),
                field(SERVICES, natureNumber, natureName, parameter, NATURE_OF_ADDRESS, "0000011")
                        .item(),
                List.of(others));
    }

    private static Subaddress subaddress(String party, String name, String information, String type, String odd) {
        return new Subaddress(
                SERVICES.add(
                        information,
                        TX + name + "_information",
                        party + " subaddress",
                        octets(1, 20),
                        "5031323334",
                        "The default is the NSAP subaddress 1234."),
                SERVICES.add(
                        type,
                        TX + name + "_type_of_subaddress",
                        party + " subaddress: type",
                        bits(3),
                        "000",
                        "000 is NSAP, and 010 is specified by the user."),
                SERVICES.add(
                        odd,
                        TX + name + "_odd_even_indicator",
                        party + " subaddress: odd/even indicator",
                        bits(1),
                        "0",
                        "0 is an even number of digits."));
    }

    private static Item userData(int service) {
        return SERVICES.add(
                "5.9." + service,
                "PX_ISUP_IAM_UUI_userInfo_S" + service,
                "User-to-user information of service " + service,
                octets(1, 129),
                "045555533" + service,
                "The protocol discriminator, and then the data.");
    }

    private static Item cause(String number, String name, String label, int fallback, String help) {
        return CAUSES.add(number, "PX_ISUP_REL_CAU_" + name, label, whole(1, 127), fallback, help);
    }
}
