package org.sigcert.codecs.table;

import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/** Writes one message or element, and refuses values that do not fit or that found no place. */
public final class Writing {
    private final Composite source;
    private final Set<Field> placed = new HashSet<>();
    private ByteArrayOutputStream out = new ByteArrayOutputStream();
    private boolean elementsPlaced;

    public Writing(Composite source) {
        this.source = source;
    }

    public Writing put(Layout layout) {
        layout.write(this);
        return this;
    }

    public Writing octet(int octet) {
        out.write(octet);
        return this;
    }

    public Writing octets(Octets octets) {
        out.writeBytes(octets.toByteArray());
        return this;
    }

    /** Writes a length or a pointer, high octet first. */
    public Writing count(int count, int width, String what) {
        if ((long) count >>> (8 * width) != 0) {
            throw refusal(what + " " + count + " does not fit in " + 8 * width + " bits");
        }
        for (int i = width - 1; i >= 0; i--) {
            out.write(count >>> (8 * i));
        }
        return this;
    }

    /** An element's contents, returned and not yet written, so that their length can go first. */
    public Octets contents(Layout layout) {
        if (has(Element.CONTENTS)) {
            placed.addAll(layout.fields());
            placed.add(Layouts.EXCESS);
            elementsPlaced = true;
            return octetsOf(Element.CONTENTS);
        }
        ByteArrayOutputStream outer = out;
        out = new ByteArrayOutputStream();
        put(layout).octets(octetsOf(Layouts.EXCESS));
        Octets contents = Octets.copyOf(out.toByteArray());
        out = outer;
        return contents;
    }

    /** The value of a NUMBER field, or its default. */
    public long numberOf(Field field) {
        return numberOf(field, field.bits());
    }

    /** The value of an OCTETS field, or none. */
    public Octets octetsOf(Field field) {
        return valueOf(field, Octets.class, Octets.EMPTY);
    }

    public Octets finish() {
        for (Field field : source.values().keySet()) {
            if (!placed.contains(field)) {
                throw refusal("there is no place for the field '" + field + "'");
            }
        }
        if (source instanceof Element && !elementsPlaced && !source.elements().isEmpty()) {
            throw refusal("there is no place for further elements");
        }
        return Octets.copyOf(out.toByteArray());
    }

    /** An exception that names the message or element at fault. */
    public IllegalArgumentException refusal(String cause) {
        String title = source instanceof Message message
                ? message.type().title()
                : ((Element) source).type().title();
        return new IllegalArgumentException(title + ": " + cause);
    }

    long numberOf(Field field, int bits) {
        long number = valueOf(field, Value.Whole.class, new Value.Whole(field.fallback()))
                .number();
        if (number >>> bits != 0) {
            throw refusal(field + " " + number + " does not fit in " + bits + " bits");
        }
        return number;
    }

    String textOf(Field field) {
        return valueOf(field, Value.Text.class, new Value.Text("")).text();
    }

    void accept(List<Field> fields) {
        placed.addAll(fields);
    }

    boolean has(Field field) {
        return source.values().containsKey(field);
    }

    boolean hasAny(Layout layout) {
        for (Field field : layout.fields()) {
            if (has(field)) {
                return true;
            }
        }
        return false;
    }

    Set<Field> fieldsInOrder() {
        return source.values().keySet();
    }

    List<Element> elements() {
        elementsPlaced = true;
        return source.elements();
    }

    private <T extends Value> T valueOf(Field field, Class<T> kind, T fallback) {
        placed.add(field);
        Value value = source.values().getOrDefault(field, fallback);
        if (!kind.isInstance(value)) {
            throw refusal(field + " is of the kind " + field.kind() + " and cannot hold '" + value + "'");
        }
        return kind.cast(value);
    }
}
