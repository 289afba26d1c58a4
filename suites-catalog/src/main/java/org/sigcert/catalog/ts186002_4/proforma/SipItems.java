package org.sigcert.catalog.ts186002_4.proforma;

import static org.sigcert.forms.ItemType.text;
import static org.sigcert.forms.ItemType.whole;

import org.sigcert.forms.Item;

/** Table A.1: what the tester sends on the SIP side. */
public final class SipItems {
    static final Table ADDRESSES = new Table("SIP addresses");
    static final Table CONTENTS = new Table("SIP headers and SDP");

    private static final String LINES = " Write \\r\\n between lines.";

    public static final Item CALLED = uri(
            "1.16",
            "PX_SIPURL_CDPN",
            "The usual called URI",
            "sip:+441632960100@example.net;user=phone",
            "The unit must route it to the trunk. Other called URIs take their host from it. The probe sends to the bench's address, whatever the host.");
    public static final Item CALLED_HOME = uri(
            "1.14",
            "PX_SIPURL_CDPN_INTERNATIONAL_HOME",
            "A called URI in the unit's country",
            "sip:+441632960200@example.net;user=phone",
            "The number starts with + and the unit's own country code.");
    public static final Item CALLED_ABROAD = uri(
            "1.15",
            "PX_SIPURL_CDPN_INTERNATIONAL_ABROAD",
            "A called URI abroad",
            "sip:+12025550100@example.net;user=phone",
            "The number starts with + and another country code.");
    public static final Item FROM_URI = uri(
            "1.17",
            "PX_SIPURL_CGPN",
            "The caller's URI in From",
            "sip:+441134960100@example.com;user=phone",
            "It differs from the asserted identity, and gives the generic number.");
    public static final Item FROM_NAME = ADDRESSES.add(
            "1.18", "PX_SIPURL_CGPN_DISPLAY", "The caller's display name", text(60), "Test caller", "Sent in From.");
    public static final Item ASSERTED = uri(
            "1.19",
            "PX_SIPURL_CGPN_PASSERTED",
            "The caller's asserted identity",
            "sip:+441144960100@example.com;user=phone",
            "It gives the calling party number.");
    public static final Item ASSERTED_TEL = uri(
            "1.20",
            "PX_SIPURL_CGPN_PASSERTED2",
            "The caller's second asserted identity",
            "tel:+441144960100",
            "The same number as a tel URI.");
    public static final Item CONNECTED = uri(
            "1.4",
            "PX_SIP_PASSERTEDID",
            "The asserted identity of who answers",
            "sip:+441154960100@example.com;user=phone",
            "A number in the unit's country. It gives the connected number.");
    public static final Item CONNECTED_TEL = uri(
            "1.5",
            "PX_SIP_PASSERTEDID2",
            "The second asserted identity of who answers",
            "tel:+441154960100",
            "The same number as a tel URI.");

    public static final Item UPDATE_ATTRIBUTE = CONTENTS.add(
            "1.1",
            "PX_SIP_SDPBODY3",
            "SDP line that an UPDATE adds",
            text(200),
            "a=ptime:20",
            "A change to the session that the unit accepts.");

    static {
        CONTENTS.add(
                "1.2",
                "PX_SIP_SDPBODY4",
                "SDP line in the unit's answer to UPDATE",
                text(200),
                "",
                "For the record: the answer is judged by RFC 3264, whatever else it holds.");
    }

    public static final Item BOTH_LAWS = CONTENTS.add(
            "1.3",
            "PX_SIP_SDPBODY_A_and_U",
            "Media lines that offer PCMA and PCMU",
            text(500),
            "m=audio 49170 RTP/AVP 8 0\\r\\na=rtpmap:8 PCMA/8000\\r\\na=rtpmap:0 PCMU/8000",
            "The unit must choose at least one." + LINES);
    public static final Item USUAL_FORWARDS = CONTENTS.add(
            "1.6",
            "PX_MAX_NR_OF_HOPS",
            "Max-Forwards of the unit",
            whole(1, 255),
            70,
            "What the unit sends when the IAM has no hop counter.");
    public static final Item REASON_CAUSE = CONTENTS.add(
            "1.7",
            "PX_SIP_BYE_CAUSE",
            "Cause in the tester's Reason headers",
            whole(1, 127),
            41,
            "A Q.850 cause value that the unit passes on.");
    public static final Item SESSION_LINES = CONTENTS.add(
            "1.8",
            "PX_SIP_SDPBODY_WITHOUT_MEDIA",
            "Session lines of the tester's SDP",
            text(500),
            "v=0\\r\\no=- 1 {version} IN IP4 {address}\\r\\ns=-\\r\\nc=IN IP4 {address}\\r\\nt=0 0",
            "The probe fills in {version}, and its own address for {address}." + LINES);
    public static final Item MEDIA_LINES = CONTENTS.add(
            "1.9",
            "PX_SIP_SDPBODY_DEFAULT_MEDIA",
            "Media lines of the tester's usual offer",
            text(500),
            "m=audio 49170 RTP/AVP 8\\r\\na=rtpmap:8 PCMA/8000",
            "One audio stream that the unit accepts, with no direction." + LINES);
    public static final Item MEDIA_PORT = CONTENTS.matching(
            CONTENTS.add(
                    "1.10",
                    "PX_SDP_MEDIA_PORT",
                    "Port in other media lines",
                    text(5),
                    "49170",
                    "Nothing listens there."),
            "[1-9]\\d{0,3}|[1-5]\\d{4}|6[0-4]\\d{3}",
            "It must be a number from 1 to 64999.");
    public static final Item DYNAMIC_PAYLOAD = CONTENTS.matching(
            CONTENTS.add(
                    "1.11",
                    "PX_SDP_MEDIA_DYNAMIC_PT",
                    "Dynamic payload type",
                    text(3),
                    "97",
                    "Used for CLEARMODE, among others."),
            "9[6-9]|1[01]\\d|12[0-7]",
            "It must be a number from 96 to 127.");
    public static final Item T38_ATTRIBUTE = CONTENTS.add(
            "1.12",
            "PX_SDP_T38_ATTRIBUTE",
            "Attribute in an offer of T.38",
            text(200),
            "T38FaxRateManagement:transferredTCF",
            "What follows a= on its line.");
    public static final Item MAX_FORWARDS = CONTENTS.add(
            "1.13",
            "PX_SIP_MAX_FORWARDS",
            "Max-Forwards that gives the hop counter",
            whole(16, 255),
            40,
            "Sent in the case that checks the hop counter.");

    private SipItems() {}

    private static Item uri(String number, String id, String label, String fallback, String help) {
        return ADDRESSES.matching(
                ADDRESSES.add(number, id, label, text(200), fallback, help),
                "sip:\\+?\\d{4,}@[\\w.:\\[\\]-]+(;[\\w.=+-]+)*|tel:\\+\\d{4,}(;[\\w.=+-]+)*",
                "It must be a sip or tel URI with a telephone number, without separators, such as " + fallback + ".");
    }
}
