package org.sigcert.codecs.capture;

import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;

/** One direction of an SCTP association: drops retransmitted chunks and joins fragments, in whatever order. */
final class SctpFlow implements Flows.Flow {
    private static final int MOST_FRAGMENTS = 1024;

    record Chunk(long frame, boolean first, boolean last, Octets data) {}

    private final Delivery delivery;
    private final Repeats repeats = new Repeats(Integer.SIZE);
    private final Map<Integer, Chunk> fragments = new LinkedHashMap<>();
    private int held;

    SctpFlow(Delivery delivery) {
        this.delivery = delivery;
    }

    /** The message that this chunk is or completes, if any. */
    @Nullable
    Octets add(int tsn, Chunk chunk) {
        if (!repeats.isNew(tsn, chunk.data())) {
            return null;
        }
        if (chunk.first() && chunk.last()) {
            return chunk.data();
        }
        if (fragments.containsKey(tsn)) {
            giveUp(tsn);
        } else if (fragments.size() == MOST_FRAGMENTS) {
            giveUp(fragments.keySet().iterator().next());
        }
        fragments.put(tsn, chunk);
        held += chunk.data().length();
        return joinAround(tsn);
    }

    private @Nullable Octets joinAround(int tsn) {
        OptionalInt last = search(tsn, 1, Chunk::last);
        OptionalInt first = last.isPresent() ? search(tsn, -1, Chunk::first) : OptionalInt.empty();
        if (first.isEmpty()) {
            return null;
        }
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next = first.getAsInt(); next != last.getAsInt() + 1; next++) {
            message.writeBytes(remove(next).data().toByteArray());
        }
        return Octets.copyOf(message.toByteArray());
    }

    /** Walks along fragments with consecutive numbers to an end of their message. */
    private OptionalInt search(int from, int step, Predicate<Chunk> isEnd) {
        for (int tsn = from; fragments.containsKey(tsn); tsn += step) {
            if (isEnd.test(fragments.get(tsn))) {
                return OptionalInt.of(tsn);
            }
        }
        return OptionalInt.empty();
    }

    private Chunk remove(int tsn) {
        Chunk chunk = Objects.requireNonNull(fragments.remove(tsn));
        held -= chunk.data().length();
        return chunk;
    }

    private void giveUp(int tsn) {
        delivery.warn(remove(tsn).frame(), "SCTP: the rest of this fragment's message is missing");
    }

    @Override
    public int weight() {
        return repeats.weight() + held + Flows.OVERHEAD * fragments.size();
    }

    @Override
    public void end() {
        List.copyOf(fragments.keySet()).forEach(this::giveUp);
    }
}
