package org.sigcert.links.sigtran;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.sigtran.Kind;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.sigtran.Tag;

/** The codes of an ERR message, with what a lab can do about each. */
enum ErrorCode {
    INVALID_VERSION(0x01, "check that it speaks this layer"),
    INVALID_INTERFACE(0x02, "check the option interface"),
    UNSUPPORTED_MESSAGE_CLASS(0x03, "check that it speaks this layer"),
    UNSUPPORTED_MESSAGE_TYPE(0x04, "check the option role"),
    UNSUPPORTED_TRAFFIC_MODE(0x05, "check the option traffic-mode"),
    UNEXPECTED_MESSAGE(0x06, "check the option role"),
    PROTOCOL_ERROR(0x07, "see its log"),
    UNASSIGNED_TEI(0x0a, "check the option tei"),
    MANAGEMENT_BLOCKING(0x0d, "unblock our ASP there"),
    ASP_IDENTIFIER_REQUIRED(0x0e, "set the option asp-id"),
    INVALID_ASP_IDENTIFIER(0x0f, "check the option asp-id"),
    INVALID_PARAMETER_VALUE(0x11, "see its log"),
    PARAMETER_FIELD_ERROR(0x12, "see its log"),
    DESTINATION_STATUS_UNKNOWN(0x14, "check the option dpc"),
    INVALID_NETWORK_APPEARANCE(0x15, "check the option na"),
    MISSING_PARAMETER(0x16, "it may need the option rc or na"),
    INVALID_ROUTING_CONTEXT(0x19, "check the option rc"),
    NO_CONFIGURED_AS_FOR_ASP(0x1a, "check the option rc, and that it knows our address and port (option local)");

    private final long code;
    private final String advice;

    ErrorCode(long code, String advice) {
        this.code = code;
        this.advice = advice;
    }

    SigtranMessage message() {
        return SigtranMessage.of(Kind.ERR).with(Tag.ERROR_CODE, code);
    }

    boolean isIn(SigtranMessage error) {
        return error.number(Tag.ERROR_CODE).equals(Optional.of(code));
    }

    static String describe(SigtranMessage error) {
        return "the far end reports "
                + Stream.of(values())
                        .filter(known -> known.isIn(error))
                        .findFirst()
                        .map(known ->
                                "'" + known.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "'; " + known.advice)
                        .orElse("error " + error.number(Tag.ERROR_CODE).orElse(0L) + "; see its log");
    }
}
