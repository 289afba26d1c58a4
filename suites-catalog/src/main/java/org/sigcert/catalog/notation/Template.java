package org.sigcert.catalog.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.FieldValues;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Value;

/**
 * A message to be sent.
 *
 * @param remark what a reader should know that the pieces do not show, such as {@code without its cause}; or empty
 */
public record Template(MessageType type, List<Piece> pieces, String remark) {
    public Template {
        pieces = List.copyOf(pieces);
    }

    public static Template of(MessageType type, Piece... pieces) {
        return new Template(type, List.of(pieces), "");
    }

    public Template with(Piece... more) {
        return new Template(type, Lists.plus(pieces, List.of(more)), remark);
    }

    public Template remarking(String text) {
        return new Template(type, pieces, text);
    }

    public Message fill(Bindings bindings) {
        Map<Field, Value> values = new FieldValues(4);
        List<Element> elements = new ArrayList<>();
        fill(pieces, bindings, values, elements);
        MessageType sent = type instanceof Placeholder.OfMessage open ? open.withCode(takeCode(values)) : type;
        return new Message(sent, values, elements);
    }

    private static int takeCode(Map<Field, Value> values) {
        return Math.toIntExact(Arithmetic.number(Objects.requireNonNull(values.remove(Placeholder.CODE), "a code")));
    }

    private static void fill(List<Piece> pieces, Bindings bindings, Map<Field, Value> values, List<Element> elements) {
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Setting setting) {
                values.put(setting.field(), bindings.value(setting.value()));
            } else if (piece instanceof Piece.Nested nested) {
                Map<Field, Value> innerValues = new FieldValues(4);
                List<Element> innerElements = new ArrayList<>();
                fill(nested.pieces(), bindings, innerValues, innerElements);
                ElementType type = nested.type() instanceof Placeholder.OfElement open
                        ? open.withCode(takeCode(innerValues))
                        : nested.type();
                elements.add(new Element(type, innerValues, innerElements));
            } else if (piece instanceof Piece.Routine routine) {
                fill(routine.pieces(), bindings, values, elements);
            } else if (piece instanceof Piece.Conditional conditional && bindings.isTrue(conditional.condition())) {
                fill(List.of(conditional.piece()), bindings, values, elements);
            }
        }
    }
}
