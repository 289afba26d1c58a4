package org.sigcert.codecs.message;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One field of a header or an element, declared once as a constant and compared by identity. Several elements, and
 * several protocols, may share a field.
 */
public final class Field {
    /** The kind of value: NUMBER is a {@link Value.Whole}; DIGITS and TEXT are a {@link Value.Text}. */
    public enum Kind {
        NUMBER,
        OCTETS,
        DIGITS,
        TEXT
    }

    private final String name;
    private final Kind kind;
    private final int bits;
    private final long fallback;
    private final Map<Long, String> names;

    private Field(String name, Kind kind, int bits, long fallback, Map<Long, String> names) {
        this.name = name;
        this.kind = kind;
        this.bits = bits;
        this.fallback = fallback;
        this.names = Map.copyOf(names);
    }

    public static Field number(String name, int bits) {
        return new Field(name, Kind.NUMBER, bits, 0, Map.of());
    }

    public static Field octets(String name) {
        return new Field(name, Kind.OCTETS, 0, 0, Map.of());
    }

    public static Field digits(String name) {
        return new Field(name, Kind.DIGITS, 0, 0, Map.of());
    }

    public static Field text(String name) {
        return new Field(name, Kind.TEXT, 0, 0, Map.of());
    }

    /** A copy that has a name for one more value. */
    public Field named(long value, String meaning) {
        Map<Long, String> more = new HashMap<>(names);
        more.put(value, meaning);
        return new Field(name, kind, bits, fallback, more);
    }

    /** A copy that has names for the values from zero upwards. */
    public Field naming(String... meanings) {
        Map<Long, String> more = new HashMap<>(names);
        for (int value = 0; value < meanings.length; value++) {
            more.put((long) value, meanings[value]);
        }
        return new Field(name, kind, bits, fallback, more);
    }

    /** A copy that is encoded as this number when a message leaves it out. */
    public Field byDefault(long value) {
        return new Field(name, kind, bits, value, names);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** The greatest width of a NUMBER field. */
    public int bits() {
        return bits;
    }

    public long fallback() {
        return fallback;
    }

    public Optional<String> meaning(long value) {
        return Optional.ofNullable(names.get(value));
    }

    /** The value with its name where it has one, such as {@code 17 (user busy)}. */
    public String describe(Value value) {
        if (value instanceof Value.Whole whole) {
            return meaning(whole.number()).map(it -> whole + " (" + it + ")").orElse(whole.toString());
        }
        return value.toString();
    }

    @Override
    public String toString() {
        return name;
    }
}
