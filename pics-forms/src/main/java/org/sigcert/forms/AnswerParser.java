package org.sigcert.forms;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a value in any of the ways that people write it, and refuses what could mean two things. */
final class AnswerParser {
    private static final Set<String> YES = Set.of("y", "yes", "true", "x", "1");
    private static final Set<String> NO = Set.of("n", "no", "false", "0");
    private static final Pattern EDGE_SPACE =
            Pattern.compile("^[\\h\\v\\p{Cf}]+|(?<![\\h\\v\\p{Cf}])[\\h\\v\\p{Cf}]+$");
    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d{1,18})(?:\\.0{1,2})?");
    private static final Pattern SECONDS = Pattern.compile("(\\d{1,12}(?:[.,]\\d{1,9})?|[.,]\\d{1,9})\\h?s?");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern BITS = Pattern.compile("(?i)'?([01]*)'B|([01]*)");
    private static final Pattern OCTETS = Pattern.compile("(?i)'?(\\p{XDigit}*)'[OH]|(?:0x)?(\\p{XDigit}*)");
    private static final Pattern DIGITS = Pattern.compile("(?i)'?(\\d*)'H|(\\d*)");
    private static final Pattern BINARY_NUMBER = Pattern.compile("(?i)'?([01]{1,62})'B");
    private static final Pattern ZONE_AREA_POINT = Pattern.compile("([0-7])[-.](\\d{1,3})[-.]([0-7])");

    private AnswerParser() {}

    static Parsed parse(ItemType type, String typed) {
        String text = EDGE_SPACE.matcher(typed).replaceAll("");
        // Word processors curl the quotes of '0101'B, and a spreadsheet hides the first.
        return read(
                        type,
                        type instanceof ItemType.Text || type instanceof ItemType.Choice
                                ? text
                                : text.replaceAll("[\u2018\u2019]", "'"))
                .<Parsed>map(Parsed.Accepted::new)
                .orElseGet(() ->
                        new Parsed.Refused("Expected " + type.describe() + ", but got " + BadInput.quote(text) + "."));
    }

    private static Optional<Answer> read(ItemType type, String text) {
        if (type instanceof ItemType.YesNo) {
            String word = text.toLowerCase(Locale.ROOT);
            return when(YES.contains(word) || NO.contains(word), new Answer.YesNo(YES.contains(word)));
        }
        if (type instanceof ItemType.Whole whole) {
            return match(WHOLE, text)
                    .map(Long::parseLong)
                    .or(() -> match(BINARY_NUMBER, text).map(bits -> Long.parseLong(bits, 2)))
                    .or(() -> whole.isPointCode() ? zoneAreaPoint(text) : Optional.empty())
                    .filter(it -> it >= whole.min() && it <= whole.max())
                    .map(Answer.Whole::new);
        }
        if (type instanceof ItemType.Seconds seconds) {
            return seconds(seconds, text);
        }
        if (type instanceof ItemType.Bits bits) {
            return match(BITS, unspaced(text))
                    .filter(it -> it.length() == bits.length())
                    .or(() -> zoneAreaPoint(text)
                            .filter(code -> bits.isPointCode())
                            .map(code -> Long.toBinaryString(code | (1L << bits.length()))
                                    .substring(1)))
                    .map(Answer.Bits::new);
        }
        if (type instanceof ItemType.Octets octets) {
            return octets(octets, text);
        }
        if (type instanceof ItemType.Digits digits) {
            return match(DIGITS, unspaced(text))
                    .filter(it -> it.length() >= digits.minLength() && it.length() <= digits.maxLength())
                    .map(Answer.Text::new);
        }
        if (type instanceof ItemType.Choice choice) {
            return choice.options().stream()
                    .filter(text::equalsIgnoreCase)
                    .findFirst()
                    .map(Answer.Text::new);
        }
        boolean fits = text.codePointCount(0, text.length()) <= ((ItemType.Text) type).maxLength();
        return when(fits && text.codePoints().allMatch(AnswerParser::belongsInALine), new Answer.Text(text));
    }

    /** The 3, 8 and 3 bits of an ITU point code (Q.708). */
    private static Optional<Long> zoneAreaPoint(String text) {
        Matcher parts = ZONE_AREA_POINT.matcher(unspaced(text).replace('\u2013', '-'));
        if (!parts.matches() || Long.parseLong(parts.group(2)) > 255) {
            return Optional.empty();
        }
        return Optional.of((Long.parseLong(parts.group(1)) << 11)
                | (Long.parseLong(parts.group(2)) << 3)
                | Long.parseLong(parts.group(3)));
    }

    private static Optional<Answer> seconds(ItemType.Seconds type, String text) {
        return match(SECONDS, text)
                .filter(it -> !THOUSANDS_OR_DECIMAL.matcher(it).matches())
                .map(it -> new BigDecimal(it.replace(',', '.')))
                .filter(it -> it.compareTo(Numbers.seconds(type.min())) >= 0)
                .filter(it -> it.compareTo(Numbers.seconds(type.max())) <= 0)
                .map(it -> new Answer.Seconds(Numbers.duration(it)));
    }

    private static Optional<Answer> octets(ItemType.Octets type, String text) {
        // "1 2" may be one octet or two.
        boolean splitsAnOctet = Pattern.compile("\\h+")
                .splitAsStream(text.replaceAll("(?i)'[OH]?$|^'", ""))
                .anyMatch(group -> group.length() % 2 != 0);
        return match(OCTETS, unspaced(text))
                .filter(it -> !splitsAnOctet)
                .filter(it -> it.length() >= 2 * type.minLength() && it.length() <= 2 * type.maxLength())
                .map(Answer.Hex::new);
    }

    private static boolean belongsInALine(int character) {
        return !Character.isISOControl(character)
                && Character.getType(character) != Character.SURROGATE
                && character != 0xfffe
                && character != 0xffff;
    }

    private static String unspaced(String text) {
        return text.replaceAll("\\h", "");
    }

    private static Optional<String> match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        return Optional.of(matcher.group(1) != null ? matcher.group(1) : matcher.group(2));
    }

    private static Optional<Answer> when(boolean valid, Answer answer) {
        return valid ? Optional.of(answer) : Optional.empty();
    }
}
