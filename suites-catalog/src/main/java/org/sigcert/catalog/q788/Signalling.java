package org.sigcert.catalog.q788;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.MessageType;

/** A message in a chart, without its addressing. */
record Signalling(MessageType type, Part content) {
    static Signalling of(MessageType type, Part... parts) {
        return new Signalling(type, Part.all(parts));
    }

    Signalling with(Part... parts) {
        return new Signalling(type, Part.all(content, Part.all(parts)));
    }

    Template template(Part header, String remark) {
        List<Piece> pieces = new ArrayList<>(header.sent());
        pieces.addAll(type instanceof IsupMessage ? merged(content.sent()) : sorted(content.sent()));
        return new Template(type, pieces, remark);
    }

    Pattern pattern(Part header) {
        return new Pattern(type, false, Flows.joined(header.checked(), content.checked()));
    }

    Pattern patternInCapture(Part header) {
        return new Pattern(type, false, Flows.joined(header.inCapture(), content.inCapture()));
    }

    /** Parts that speak of the same ISUP parameter make one parameter, in which the later setting of a field wins. */
    private static List<Piece> merged(List<Piece> pieces) {
        List<Piece> merged = new ArrayList<>();
        Map<ElementType, Integer> places = new HashMap<>();
        for (Piece piece : pieces) {
            Optional<Piece.Nested> parameter = element(piece);
            Integer place = parameter
                    .map(it -> places.putIfAbsent(it.type(), merged.size()))
                    .orElse(null);
            if (place == null) {
                merged.add(piece);
            } else {
                Piece.Nested earlier = element(merged.get(place)).orElseThrow();
                merged.set(
                        place,
                        new Piece.Nested(
                                earlier.type(),
                                Flows.joined(
                                        earlier.pieces(),
                                        parameter.orElseThrow().pieces())));
            }
        }
        return merged;
    }

    private static Optional<Piece.Nested> element(Piece piece) {
        if (piece instanceof Piece.Routine routine) {
            return element(routine.pieces().get(0))
                    .map(it -> new Piece.Nested(it.type(), List.of(new Piece.Routine(it.pieces()))));
        }
        return piece instanceof Piece.Nested nested ? Optional.of(nested) : Optional.empty();
    }

    /** Q.931 wants information elements in the order of their identifiers. */
    private static List<Piece> sorted(List<Piece> pieces) {
        return pieces.stream()
                .sorted(Comparator.comparingInt(
                        piece -> element(piece).map(it -> it.type().code()).orElse(0)))
                .toList();
    }
}
