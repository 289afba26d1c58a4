package org.sigcert.codecs.table;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;

/** Octets such as 3, 3a and 3b of Q.931. Bit 8 is set in the last one, and is worked out rather than being a field. */
public final class OctetGroup extends Layout {
    private static final int LAST = 0x80;

    private final List<Packing> octets;
    private final @Nullable Field further;

    OctetGroup(List<Packing> octets, @Nullable Field further) {
        super(Stream.concat(octets.stream().flatMap(it -> it.fields().stream()), Stream.ofNullable(further))
                .toList());
        this.octets = List.copyOf(octets);
        this.further = further;
    }

    /** One more octet of seven bits. It is written if it, or an octet after it, has a value. */
    public OctetGroup then(Field... fields) {
        List<Packing> more = new ArrayList<>(octets);
        more.add(new Packing(7, List.of(fields), false, false));
        return new OctetGroup(more, further);
    }

    /** Keeps any further octets of the group, with their extension bits. Without this they are a fault. */
    public Layout thenAny(Field field) {
        return new OctetGroup(octets, field);
    }

    @Override
    public int minimumLength() {
        return 1;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        for (Packing packing : octets) {
            in.need(1, packing.first());
            int octet = in.next();
            packing.unpack(octet, in.position() - 1, in, parts);
            if (octet >= LAST) {
                return;
            }
        }
        int from = in.position();
        if (further == null) {
            throw new Unreadable(from - 1, "the extension bit announces an octet that is not defined");
        }
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        int octet;
        do {
            in.need(1, "last octet of the " + further);
            octet = in.next();
            kept.write(octet);
        } while (octet < LAST);
        in.put(parts.values(), further, Octets.copyOf(kept.toByteArray()), from);
    }

    @Override
    void write(Writing out) {
        Octets tail = further == null ? Octets.EMPTY : out.octetsOf(further);
        int last = octets.size() - 1;
        while (tail.length() == 0
                && last > 0
                && octets.get(last).fields().stream().noneMatch(out::has)) {
            last--;
        }
        for (int i = 0; i <= last; i++) {
            out.octet((int) octets.get(i).pack(out) | (i == last && tail.length() == 0 ? LAST : 0));
        }
        out.octets(tail);
    }
}
