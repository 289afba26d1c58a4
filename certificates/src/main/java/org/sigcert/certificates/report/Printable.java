package org.sigcert.certificates.report;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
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

    /** An accent with no letter to sit on, which the typesetter would drop. */
    private static final Pattern BARE_MARK = Pattern.compile("(?<![\\p{L}\\p{M}])\\p{M}");

    private Printable() {}

    static String of(String text) {
        if (text.chars().allMatch(it -> it >= ' ' && it <= '~')) {
            return text;
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\r\n?", "\n")
                .replaceAll("\\h", " ");
        return BARE_MARK
                .matcher(plain)
                .replaceAll(mark -> codePoint(mark.group().codePointAt(0)))
                .codePoints()
                .mapToObj(it -> it == '\n' || prints(it) ? Character.toString(it) : codePoint(it))
                .collect(Collectors.joining());
    }

    private static String codePoint(int character) {
        return String.format(Locale.ROOT, "[U+%04X]", character);
    }

    private static boolean prints(int character) {
        return Character.isBmpCodePoint(character)
                && !INVISIBLE.contains((byte) Character.getType(character))
                && !RIGHT_TO_LEFT.contains(Character.getDirectionality(character))
                && FACES.stream().allMatch(face -> face.has(character));
    }
}
