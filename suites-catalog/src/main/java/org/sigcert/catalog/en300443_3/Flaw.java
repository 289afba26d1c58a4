package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.notation.Piece.*;
import static org.sigcert.codecs.dss2.Dss2Element.*;
import static org.sigcert.codecs.dss2.Dss2Fields.*;

import java.util.stream.Stream;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Octets;

/**
 * One element that makes a valid message wrong.
 *
 * @param cause the cause with which the equipment must report it
 */
record Flaw(Piece element, int cause, String remark) {
    static final Flaw UNRECOGNIZED =
            new Flaw(verbatim(Dss2Element.byCode(0xee), Expr.of(Octets.of(1))), 99, "with an unrecognized element");

    static final Flaw BAD_BEARER = contentError(BROADBAND_BEARER_CAPABILITY, "9f80", "a reserved bearer class");
    static final Flaw BAD_CAUSE = contentError(CAUSE, "82", "no cause value");
    static final Flaw BAD_NOTIFICATION = contentError(NOTIFICATION_INDICATOR, "00", "no last octet");
    static final Flaw BAD_RESTART_CLASS = contentError(RESTART_INDICATOR, "87", "a reserved class");
    static final Flaw BAD_TRANSIT_DELAY = contentError(END_TO_END_TRANSIT_DELAY, "ff0000", "an undefined subfield");
    static final Flaw BAD_CHANNEL = new Flaw(
            plus(Sent.channelInUse(), set(PREFERRED_EXCLUSIVE, 7)),
            100,
            "with a content error: a reserved preferred/exclusive value");

    /** What an element tells its receiver to do if it is wrong. */
    enum Instruction {
        CLEAR_CALL(0),
        DISCARD_ELEMENT(1),
        DISCARD_ELEMENT_AND_REPORT(2),
        RESERVED(3),
        DISCARD_MESSAGE(5),
        DISCARD_MESSAGE_AND_REPORT(6);

        private final int code;

        Instruction(int code) {
            this.code = code;
        }
    }

    /** With an instruction field that is not significant. Its action bits say "clear call", and must be ignored. */
    Template in(Template message) {
        return Sent.having(message, element).remarking(remark);
    }

    Template in(Template message, Instruction instruction) {
        Piece instructing = plus(element, set(ELEMENT_FLAG, 1), set(ELEMENT_ACTION, instruction.code));
        return Sent.having(message, instructing).remarking(remark);
    }

    private static Flaw contentError(ElementType type, String contents, String what) {
        return new Flaw(verbatim(type, Expr.of(Octets.hex(contents))), 100, "with a content error: " + what);
    }

    private static Piece plus(Piece element, Piece... more) {
        Piece.Nested nested = (Piece.Nested) element;
        return new Piece.Nested(
                nested.type(),
                Stream.concat(nested.pieces().stream(), Stream.of(more)).toList());
    }
}
