package org.sigcert.codecs.capture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is remembered of each conversation of one layer. Beyond a budget of memory, the longest idle are given up. */
final class Flows<K, V extends Flows.Flow> {
    /** About what the JVM spends on keeping one small thing, in octets. */
    static final int OVERHEAD = 128;

    private static final int BUDGET = 12 << 20;

    interface Flow {
        /** About how many octets it holds. */
        int weight();

        /** No more will come. */
        default void end() {}
    }

    private final Supplier<V> fresh;
    private final Map<K, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable Slot lastUsed;
    private long weight;

    Flows(Supplier<V> fresh) {
        this.fresh = fresh;
    }

    /** The flow, new if need be. It is weighed at the next call, when the caller is done with it. */
    V get(K key) {
        settle();
        Slot slot = slots.get(key);
        if (slot == null) {
            slot = new Slot(fresh.get());
            slots.put(key, slot);
        }
        lastUsed = slot;
        return slot.flow;
    }

    /** The flow if there is one, for a change that makes it no heavier. */
    Optional<V> find(K key) {
        return Optional.ofNullable(slots.get(key)).map(slot -> slot.flow);
    }

    void end(K key) {
        Slot slot = slots.remove(key);
        if (slot == lastUsed) {
            lastUsed = null;
        }
        if (slot != null) {
            weight -= slot.weight;
            slot.flow.end();
        }
    }

    void endAll() {
        List.copyOf(slots.keySet()).forEach(this::end);
    }

    private void settle() {
        if (lastUsed != null) {
            int now = 4 * OVERHEAD + lastUsed.flow.weight();
            weight += now - lastUsed.weight;
            lastUsed.weight = now;
            lastUsed = null;
        }
        while (weight > BUDGET) {
            end(slots.keySet().iterator().next());
        }
    }

    private final class Slot {
        final V flow;
        int weight;

        Slot(V flow) {
            this.flow = flow;
        }
    }
}
