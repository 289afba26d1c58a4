package org.sigcert.catalog.q788;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;

/**
 * A piece of a message in a chart. The chart does not know who will send the message, so a part says both how the probe
 * codes it and what the probe demands of it.
 *
 * @param inCapture the demands that hold of anybody's call, where neither the answers nor the stimuli are known
 */
record Part(List<Piece> sent, List<Check> checked, List<Check> inCapture) {
    static final Part NONE = new Part(List.of(), List.of(), List.of());

    Part {
        sent = List.copyOf(sent);
        checked = List.copyOf(checked);
        inCapture = List.copyOf(inCapture);
    }

    /** Any of the values is accepted, and the first is sent. */
    static Part is(Field field, long... values) {
        List<Check> check = List.of(Check.is(field, values));
        return new Part(List.of(Piece.set(field, values[0])), check, check);
    }

    /** A value that depends on the run, and that a capture is therefore not held to. */
    static Part is(Field field, Expr... values) {
        return new Part(List.of(Piece.set(field, values[0])), List.of(Check.is(field, values)), List.of());
    }

    static Part with(ElementType type, Part... parts) {
        Part inner = all(parts);
        return new Part(
                List.of(new Piece.Nested(type, inner.sent)),
                List.of(new Check.Has(type, inner.checked)),
                List.of(new Check.Has(type, inner.inCapture)));
    }

    /** An element with exactly these contents. In a capture it must just be there. */
    static Part carrying(ElementType type, Expr contents) {
        return with(type, is(Element.CONTENTS, contents));
    }

    static Part carrying(ElementType type, String hex) {
        return carrying(type, Expr.of(Octets.hex(hex)));
    }

    /** An element that the probe leaves out, and that must be so if it is there. */
    static Part ifPresent(ElementType type, Part... parts) {
        Part inner = all(parts);
        return new Part(
                List.of(),
                List.of(new Check.Every(type, inner.checked)),
                List.of(new Check.Every(type, inner.inCapture)));
    }

    static Part without(ElementType type) {
        return demanding(Check.lacks(type));
    }

    /** A check that has nothing to send, and needs no answer. */
    static Part demanding(Check check) {
        return new Part(List.of(), List.of(check), List.of(check));
    }

    /** A field of any value, which is kept for later messages. */
    static Part chosen(Field field, Expr.Variable variable) {
        return demanding(Check.capture(field, variable)).sentAs(is(field, variable));
    }

    static Part all(Part... parts) {
        if (parts.length == 1) {
            return parts[0];
        }
        List<Piece> sent = new ArrayList<>();
        List<Check> checked = new ArrayList<>();
        List<Check> inCapture = new ArrayList<>();
        for (Part part : parts) {
            sent.addAll(part.sent);
            checked.addAll(part.checked);
            inCapture.addAll(part.inCapture);
        }
        return new Part(sent, checked, inCapture);
    }

    /** Any of the parts is accepted, and the first is sent. */
    static Part anyOf(Part... parts) {
        return new Part(parts[0].sent, either(parts, Part::checked), either(parts, Part::inCapture));
    }

    private static List<Check> either(Part[] parts, Function<Part, List<Check>> checks) {
        List<List<Check>> ways = Stream.of(parts).map(checks).toList();
        if (ways.stream().anyMatch(List::isEmpty)) {
            return List.of();
        }
        return List.of(new Check.AnyOf(ways.stream()
                .map(it -> it.size() == 1 ? it.get(0) : new Check.Routine(it))
                .toList()));
    }

    /** Sent to make the message whole, but not demanded, since the chart does not list it. */
    Part onlySent() {
        return new Part(sent, List.of(), List.of());
    }

    /** Follows from what the probe's terminals do, and so is not demanded of a capture. */
    Part onlyLive() {
        return new Part(sent, checked, List.of());
    }

    /** Holds of a capture too, though its value is given as an expression. */
    Part always() {
        return new Part(sent, checked, checked);
    }

    /** The same demands, of a message that the probe codes in another way. */
    Part sentAs(Part coding) {
        return new Part(coding.sent, checked, inCapture);
    }

    /** Left out of purposes and charts. */
    Part routine() {
        return new Part(sent.stream().map(Piece::routine).toList(), routine(checked), routine(inCapture));
    }

    private static List<Check> routine(List<Check> checks) {
        return checks.isEmpty() ? checks : List.of(new Check.Routine(checks));
    }

    /** The condition may speak only of what the chart's earlier messages held. */
    Part onlyIf(Expr condition) {
        return new Part(
                sent.stream().map(it -> Piece.onlyIf(condition, it)).toList(),
                checked.stream().map(it -> Check.onlyIf(condition, it)).toList(),
                inCapture.stream().map(it -> Check.onlyIf(condition, it)).toList());
    }

    Part when(boolean applies) {
        return applies ? this : NONE;
    }
}
