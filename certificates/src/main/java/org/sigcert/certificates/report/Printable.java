package org.sigcert.certificates.report;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.sigcert.certificates.print.Typeface;

/**
 * Makes text fit to print without losing any of it. A character that would come out blank, invisible or in the wrong
 * order is printed as its code point, such as {@code [U+4E2D]}.
 */
final class Printable {
    /** The monospaced face falls back on these. */
    private static final List<Typeface> FACES = List.of(Typeface.REGULAR, Typeface.BOLD, Typeface.ITALIC);

    private static final Set<Byte> INVISIBLE = Set.of(
            Character.CONTROL,
            Character.FORMAT,
            Character.PRIVATE_USE,
            Character.SURROGATE,
            Character.UNASSIGNED,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR);
    private static final Set<Byte> RIGHT_TO_LEFT =
            Set.of(Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);

    private Printable() {}

    static String of(String text) {
        if (text.chars().allMatch(it -> it >= ' ' && it <= '~')) {
            return text;
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\r\n?", "\n")
                .replaceAll("\\h", " ")
                .codePoints()
                .mapToObj(it ->
                        it == '\n' || prints(it) ? Character.toString(it) : String.format(Locale.ROOT, "[U+%04X]", it))
                .collect(Collectors.joining());
    }

    private static boolean prints(int character) {
        return Character.isBmpCodePoint(character)
                && !INVISIBLE.contains((byte) Character.getType(character))
                && !RIGHT_TO_LEFT.contains(Character.getDirectionality(character))
                && FACES.stream().allMatch(face -> face.has(character));
    }
}
