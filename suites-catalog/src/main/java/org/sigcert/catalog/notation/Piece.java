package org.sigcert.catalog.notation;

import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;

/** A part of a message to be sent: the value of a field, or an element made of further pieces. */
public sealed interface Piece {
    static Piece set(Field field, Expr value) {
        return new Setting(field, value);
    }

    static Piece set(Field field, long number) {
        return new Setting(field, Expr.of(number));
    }

    static Piece element(ElementType type, Piece... pieces) {
        return new Nested(type, List.of(pieces));
    }

    /** An element whose contents are sent as they stand, well formed or not. */
    static Piece verbatim(ElementType type, Expr contents) {
        return element(type, set(Element.CONTENTS, contents));
    }

    /** Pieces that are sent but left out of purposes and charts, such as a routing label. */
    static Piece routine(Piece... pieces) {
        return new Routine(List.of(pieces));
    }

    static Piece onlyIf(Expr condition, Piece piece) {
        return new Conditional(condition, piece);
    }

    /** A later setting of a field replaces an earlier one. */
    record Setting(Field field, Expr value) implements Piece {}

    record Nested(ElementType type, List<Piece> pieces) implements Piece {
        public Nested {
            pieces = List.copyOf(pieces);
        }
    }

    record Routine(List<Piece> pieces) implements Piece {
        public Routine {
            pieces = List.copyOf(pieces);
        }
    }

    record Conditional(Expr condition, Piece piece) implements Piece {}
}
