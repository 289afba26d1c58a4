package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.between;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.verbatim;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_HOST;
import static org.sigcert.codecs.sip.SdpElement.ATTRIBUTE;
import static org.sigcert.codecs.sip.SdpElement.FORMAT;
import static org.sigcert.codecs.sip.SdpElement.MEDIA;
import static org.sigcert.codecs.sip.SdpElement.SDP;
import static org.sigcert.codecs.sip.SdpFields.DIRECTION;
import static org.sigcert.codecs.sip.SdpFields.ENCODING;
import static org.sigcert.codecs.sip.SdpFields.INACTIVE;
import static org.sigcert.codecs.sip.SdpFields.MEDIA_PORT;
import static org.sigcert.codecs.sip.SdpFields.MEDIA_TYPE;
import static org.sigcert.codecs.sip.SdpFields.NAME;
import static org.sigcert.codecs.sip.SdpFields.PAYLOAD;
import static org.sigcert.codecs.sip.SdpFields.RECVONLY;
import static org.sigcert.codecs.sip.SdpFields.SENDONLY;
import static org.sigcert.codecs.sip.SdpFields.VALUE;

import java.util.stream.Stream;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;

/** Offers and answers. The tester's are text, because the PIXIT gives their lines. */
public final class Sessions {
    /** The media lines that the tester stands by in this call. */
    public static final Expr.Variable OWN_MEDIA = variable("the agreed media");

    static final Expr.Variable VERSION = variable("the session version");

    private static final Expr.Variable OFFERED_PAYLOAD = variable("the offered payload type");
    private static final Expr.Variable OFFERED_ENCODING = variable("the offered encoding");
    private static final Expr.Variable OFFERED_FAX = variable("the offered fax stream");
    static final Expr.Variable OFFERED_DIRECTION = variable("the offered direction");

    private static final Expr OWN_MEDIA_PORT = answer(SipItems.MEDIA_PORT);
    private static final Expr DYNAMIC = answer(SipItems.DYNAMIC_PAYLOAD);

    public static final Expr USUAL_MEDIA = answer(SipItems.MEDIA_LINES);
    public static final Expr CLEAR_CHANNEL =
            lines(audio(DYNAMIC, "CLEARMODE/8000"), text("b=AS:64")).called("CLEARMODE");
    public static final Expr STATIC_PCMA =
            joined(text("m=audio "), OWN_MEDIA_PORT, text(" RTP/AVP 8")).called("PCMA without rtpmap");
    public static final Expr DYNAMIC_PCMA = audio(DYNAMIC, "PCMA/8000").called("PCMA as a dynamic payload type");
    public static final Expr UNKNOWN_CODEC =
            audio(DYNAMIC, "X-NO-SUCH-CODEC/8000").called("an unknown codec alone");
    public static final Expr VIDEO = joined(
                    text("m=video "), OWN_MEDIA_PORT.asNumber().plus(2), text(" RTP/AVP 31"))
            .called("video");
    public static final Expr FAX = joined(
                    text("m=image "), OWN_MEDIA_PORT, text(" udptl t38\na="), answer(SipItems.T38_ATTRIBUTE))
            .called("T.38");

    public static final Check IS_OPEN = Check.routine(between(MEDIA_PORT, Expr.of(1), Expr.of(65535)));

    /** Notes what the tester needs in order to answer an offer of the unit's. */
    static final Check NOTING_OFFER = Check.routine(
            noting(audioStream(
                    capture(DIRECTION, OFFERED_DIRECTION),
                    has(FORMAT, capture(PAYLOAD, OFFERED_PAYLOAD), noting(capture(ENCODING, OFFERED_ENCODING))))),
            noting(has(SDP, has(MEDIA, is(MEDIA_TYPE, text("image")), capture(MEDIA_TYPE, OFFERED_FAX)))));

    /** Takes the first format of the audio stream. Where nothing was offered, this is the tester's offer. */
    static final Expr ACCEPTED_MEDIA = OFFERED_PAYLOAD
            .isSet()
            .choose(
                    joined(
                            text("m=audio "),
                            OWN_MEDIA_PORT,
                            text(" RTP/AVP "),
                            OFFERED_PAYLOAD,
                            OFFERED_ENCODING
                                    .isSet()
                                    .choose(
                                            joined(text("\na=rtpmap:"), OFFERED_PAYLOAD, text(" "), OFFERED_ENCODING),
                                            text(""))),
                    USUAL_MEDIA);

    private static final Expr MIRRORED = OFFERED_DIRECTION
            .is(Expr.of(SENDONLY))
            .choose(
                    text("\na=recvonly"),
                    OFFERED_DIRECTION
                            .is(Expr.of(RECVONLY))
                            .choose(
                                    text("\na=sendonly"),
                                    OFFERED_DIRECTION.is(Expr.of(INACTIVE)).choose(text("\na=inactive"), text(""))));

    static final Piece ANSWER = answering(text(""));

    private Sessions() {}

    /** Captures what the check captures if it is met, and demands nothing. */
    static Check noting(Check check) {
        return Check.routine(anyOf(check, Check.routine()));
    }

    /** @param further lines for the audio stream, each after a line break */
    public static Piece answering(Expr further) {
        return description(joined(
                        ACCEPTED_MEDIA,
                        OFFERED_DIRECTION.isSet().choose(MIRRORED, text("")),
                        further,
                        OFFERED_FAX.isSet().choose(text("\nm=image 0 udptl t38"), text("")))
                .called("the answer"));
    }

    public static Piece description(Expr media) {
        Expr whole = joined(answer(SipItems.SESSION_LINES), text("\n"), media, text("\n"))
                .replacing("\\\\r\\\\n", text("\n"))
                .replacing("\n+", text("\n"))
                .replacing("\\{version}", VERSION)
                .replacing("\\{address}", OWN_HOST);
        return verbatim(SDP, whole.called(Words.GENERAL.expr(media)));
    }

    public static Expr lines(Expr first, Expr second) {
        return joined(first, text("\n"), second)
                .called(Words.GENERAL.expr(first) + " with " + Words.GENERAL.expr(second));
    }

    /** The media of the call, with a further line. */
    public static Expr changed(Expr line) {
        return lines(OWN_MEDIA, line);
    }

    public static Expr directed(String direction) {
        return changed(text("a=" + direction));
    }

    /** Segmented preconditions, which demand both ends' resources. */
    public static Expr preconditions(boolean metHere) {
        return text(String.join(
                        "\n",
                        "a=curr:qos local " + (metHere ? "sendrecv" : "none"),
                        "a=curr:qos remote none",
                        "a=des:qos mandatory local sendrecv",
                        "a=des:qos optional remote sendrecv"))
                .called(metHere ? "preconditions that are met" : "preconditions that are not met");
    }

    public static Check audioStream(Check... checks) {
        return has(SDP, has(MEDIA, Check.allOf(is(MEDIA_TYPE, text("audio")), IS_OPEN), Check.allOf(checks)));
    }

    public static Check codec(String... encodings) {
        return has(FORMAT, is(ENCODING, Stream.of(encodings).map(Expr::text).toArray(Expr[]::new)));
    }

    public static Check attribute(String name, String value) {
        return has(ATTRIBUTE, is(NAME, text(name)), is(VALUE, text(value)));
    }

    private static Expr audio(Expr payload, String encoding) {
        return joined(
                text("m=audio "),
                OWN_MEDIA_PORT,
                text(" RTP/AVP "),
                payload,
                text("\na=rtpmap:"),
                payload,
                text(" " + encoding));
    }
}
