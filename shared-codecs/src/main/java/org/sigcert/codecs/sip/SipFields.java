package org.sigcert.codecs.sip;

import static org.sigcert.codecs.message.Field.*;

import org.sigcert.codecs.message.Field;

/** The fields of a SIP message and of its headers. {@link SipElement} says which header has which. */
public final class SipFields {
    // Of the message
    public static final Field STATUS_CODE = number("status code", 10);
    public static final Field REASON_PHRASE = text("reason phrase");
    public static final Field CALL_ID = text("Call-ID");
    public static final Field CSEQ = number("CSeq number", 32);
    public static final Field CSEQ_METHOD = text("CSeq method");
    public static final Field MAX_FORWARDS = number("Max-Forwards", 8);
    public static final Field RSEQ = number("RSeq", 32);
    public static final Field RACK_RSEQ = number("RAck response number", 32);
    public static final Field RACK_CSEQ = number("RAck CSeq number", 32);
    public static final Field RACK_METHOD = text("RAck method");

    // Of a URI
    public static final Field SCHEME = text("scheme");

    /** A user part that is not a telephone number. */
    public static final Field USER = text("user");

    /** A telephone number, with its plus sign and without visual separators. */
    public static final Field NUMBER = text("number");

    public static final Field NUMBER_AS_WRITTEN = text("number as written");
    public static final Field PHONE_CONTEXT = text("phone context");
    public static final Field CPC = text("calling party's category");
    public static final Field SUBADDRESS = text("ISDN subaddress");
    public static final Field USER_PARAMETERS = text("other parameters of the number");
    public static final Field HOST = text("host");
    public static final Field PORT = number("port", 16);
    public static final Field USER_TYPE = text("user parameter");
    public static final Field TRANSPORT = text("transport");
    public static final Field CAUSE = number("cause", 16);

    /** Those that have no field of their own, as {@code ;a=b;c}. */
    public static final Field PARAMETERS = text("other parameters");

    // Of headers
    public static final Field DISPLAY_NAME = text("display name");
    public static final Field TAG = text("tag");
    public static final Field INDEX = text("index");
    public static final Field BRANCH = text("branch");
    public static final Field FURTHER_VIAS = text("further Via values");
    public static final Field PROTOCOL = text("protocol");
    public static final Field TOKEN = text("token");
    public static final Field TEXT = text("text");

    /** The values of a Record-Route from last to first. It is not encoded. */
    public static final Field REVERSED = text("values in reverse");

    // Of a body
    public static final Field CONTENT_TYPE = text("content type");
    public static final Field DATA = octets("data");

    private SipFields() {}
}
