package org.sigcert.codecs.table;

import java.util.Arrays;
import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;

/** The words in which the tables are written. A field's width is the one it was declared with. */
public final class Layouts {
    /** Octets beyond those that the table declares. */
    public static final Field EXCESS = Field.octets("excess octets");

    /** The half octet after an odd number of digits. */
    public static final Field FILLER = Field.number("filler", 4);

    /** Contents that are not subdivided: they are {@link Element#CONTENTS}. */
    public static final Layout OPAQUE = new Rest(Element.CONTENTS);

    private Layouts() {}

    public static Layout sequence(Layout... steps) {
        return new Sequence(List.of(steps));
    }

    /** Whole octets, from bit 8 of the first octet downwards. */
    public static Layout bits(Field... fields) {
        return new Bits(lengthOf(fields), List.of(fields), false, false);
    }

    /** Like {@link #bits}, in so many octets: the last field is narrowed to fit. */
    public static Layout bitsWithin(int octets, Field... fields) {
        return new Bits(octets, List.of(fields), false, true);
    }

    /** Whole octets, from bit 1 of the first octet upwards, as ISUP letters its bits A, B, C. */
    public static Layout lowFirst(Field... fields) {
        return new Bits(lengthOf(fields), List.of(fields), true, false);
    }

    /** Bits 4 to 1 of a single-octet element. The high half is skipped on reading, and written as zero. */
    public static Layout halfOctet(Field... fields) {
        return new HalfOctet(List.of(fields));
    }

    /** An octet with an extension bit. The fields fill bits 7 to 1. */
    public static OctetGroup group(Field... fields) {
        return new OctetGroup(List.of(), null).then(fields);
    }

    /** Read if any octet remains, and written if any of its fields has a value. */
    public static Layout optional(Layout... steps) {
        return new Omissible(0, 0, sequence(steps));
    }

    /**
     * Like {@link #optional}, but read only if the masked bits of the next octet equal the pattern. Those bits are a
     * field of the steps, with the pattern as its default.
     */
    public static Layout identified(int mask, int pattern, Layout... steps) {
        return new Omissible(mask, pattern, sequence(steps));
    }

    /** Present if an earlier field has this value. */
    public static Layout when(Field selector, long value, Layout... steps) {
        return new Conditional(selector, value, sequence(steps));
    }

    /** An optional identifier octet, followed by {@link #bits}. */
    public static Subfield subfield(int identifier, Field... fields) {
        return new Subfield(identifier, bits(fields));
    }

    /** An optional identifier octet that stands alone. The field is 1 if it is there. */
    public static Subfield marker(int identifier, Field presence) {
        return new Subfield(identifier, presence);
    }

    /** Subfields in any order. An unknown or repeated identifier ends them. */
    public static Layout anyOrder(Subfield... subfields) {
        return new AnyOrder(List.of(subfields));
    }

    /** An odd/even bit that is worked out, the indicators that fill its octets, and BCD digits to the end. */
    public static Layout bcd(Field digits, Field... indicators) {
        return new BcdNumber(digits, List.of(indicators));
    }

    /** All remaining octets: IA5 characters for a TEXT or DIGITS field. An empty OCTETS field is left out. */
    public static Layout rest(Field field) {
        return new Rest(field);
    }

    /** A length octet that is worked out, and so many octets. */
    public static Layout counted(Field field) {
        return new Counted(field);
    }

    public static Layout nested(ElementCoding coding) {
        return new Nested(coding);
    }

    /** Entries of one layout to the end, each a nested element. */
    public static Layout repeated(TableElement entry) {
        return new Repeated(entry);
    }

    private static int lengthOf(Field... fields) {
        return Arrays.stream(fields).mapToInt(Field::bits).sum() / 8;
    }
}
