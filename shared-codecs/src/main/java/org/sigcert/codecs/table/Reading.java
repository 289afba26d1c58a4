package org.sigcert.codecs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Decoded.Fault;
import org.sigcert.codecs.message.Dissection;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/** One pass over the octets of a message. It gathers the faults and, if asked, the decoded tree. */
public final class Reading {
    private final Octets octets;
    private final boolean drawing;
    private final List<Fault> faults = new ArrayList<>();
    private final List<Dissection> lines = new ArrayList<>();
    private int position;
    private int limit;

    private Reading(Octets octets, boolean drawing) {
        this.octets = octets;
        this.drawing = drawing;
        this.limit = octets.length();
    }

    public static Reading of(Octets octets) {
        return new Reading(octets, false);
    }

    static Reading withTree(Octets octets) {
        return new Reading(octets, true);
    }

    public int position() {
        return position;
    }

    /** The octets left in the message, or in the element whose contents are being read. */
    public int remaining() {
        return limit - position;
    }

    /** The next octet, which must exist, without moving on. */
    public int peek() {
        return octets.at(position);
    }

    /** The next octet, which must exist. */
    public int next() {
        return octets.at(position++);
    }

    /** Whether so many octets remain. If not, a fault says what was cut short. */
    public boolean has(int count, String what) {
        if (remaining() < count) {
            fault(position, what + " is cut short");
            return false;
        }
        return true;
    }

    public void fault(int offset, String cause) {
        faults.add(new Fault(offset, cause));
    }

    /** Adds a line to the tree for the octets from an offset up to the present position. */
    public void line(String label, Object value, int from) {
        if (drawing) {
            lines.add(new Dissection(label, value.toString(), from, position - from, List.of()));
        }
    }

    /** Reads the fields of a header into a map. False, with a fault, if they cannot be read. */
    public boolean header(Layout layout, Map<Field, Value> values) {
        try {
            layout.read(this, new Parts(values, new ArrayList<>()));
            return true;
        } catch (Unreadable e) {
            fault(e.offset, e.reason);
            return false;
        }
    }

    /** Keeps whatever octets remain, if any, as the value of a field. */
    public void keepRest(Field field, Map<Field, Value> values) {
        if (remaining() > 0) {
            int from = position;
            put(values, field, take(remaining()), from);
        }
    }

    public Element element(TableElement type, int start, int length) {
        return element(type, start, length, Map.of());
    }

    /**
     * Reads the contents of an element. Contents that are cut short or break the layout give a fault, and are kept as
     * {@link Element#CONTENTS}.
     *
     * @param start where the element's identifier stood
     * @param length the length of the contents, which begin at the present position
     * @param header the values that were read from the element's own header
     */
    public Element element(TableElement type, int start, int length, Map<Field, Value> header) {
        int from = position;
        int outerLimit = limit;
        int linesBefore = lines.size();
        boolean whole = has(length, type.title());
        limit = from + Math.min(length, remaining());
        Parts parts = new Parts(type.layout());
        if (!header.isEmpty()) {
            parts.values().putAll(header);
        }
        if (!whole || !readContents(type, parts)) {
            position = from;
            lines.subList(linesBefore, lines.size()).clear();
            parts = new Parts(Layouts.OPAQUE);
            parts.values().putAll(header);
            put(parts.values(), Element.CONTENTS, take(remaining()), from);
        }
        limit = outerLimit;
        gather(type.title(), start);
        return new Element(type, parts.values(), parts.elements());
    }

    /** The octets that remain, without moving on. */
    public Octets ahead() {
        return octets.slice(position, limit);
    }

    /** Moves past an element that a library has parsed. In the tree, each of its fields spans the whole element. */
    public void parsed(Element element, int length) {
        int start = position;
        position += length;
        element.values().forEach((field, value) -> line(field.name(), field.describe(value), start));
        gather(element.type().title(), start);
    }

    public Decoded decoded(Optional<Message> message) {
        return new Decoded(message, faults);
    }

    private boolean readContents(TableElement type, Parts parts) {
        try {
            type.layout().read(this, parts);
            keepRest(Layouts.EXCESS, parts.values());
            return true;
        } catch (Unreadable e) {
            fault(e.offset, type.title() + ": " + e.reason);
            return false;
        }
    }

    /** Puts the lines read since an offset under one heading. */
    void gather(String label, int start) {
        if (!drawing) {
            return;
        }
        int first = lines.size();
        while (first > 0 && lines.get(first - 1).offset() >= start) {
            first--;
        }
        List<Dissection> children = lines.subList(first, lines.size());
        Dissection heading = new Dissection(label, "", start, position - start, children);
        children.clear();
        lines.add(heading);
    }

    List<Dissection> tree() {
        List<Dissection> tree = new ArrayList<>(lines);
        for (Fault fault : faults) {
            int length = fault.offset() < octets.length() ? 1 : 0;
            tree.add(new Dissection("fault", fault.cause(), fault.offset(), length, List.of()));
        }
        return tree;
    }

    Octets take(int count) {
        position += count;
        return octets.slice(position - count, position);
    }

    void need(int count, Object what) throws Unreadable {
        if (remaining() < count) {
            throw new Unreadable(position, "the octets end before the " + what);
        }
    }

    void put(Map<Field, Value> values, Field field, Value value, int from) {
        values.put(field, value);
        draw(field, value, from, position - from);
    }

    boolean drawing() {
        return drawing;
    }

    void draw(Field field, Value value, int from, int length) {
        if (drawing && length > 0) {
            lines.add(new Dissection(field.name(), field.describe(value), from, length, List.of()));
        }
    }
}
