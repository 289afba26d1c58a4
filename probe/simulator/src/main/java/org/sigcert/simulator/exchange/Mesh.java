package org.sigcert.simulator.exchange;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Scheduler;

/** Joins each exchange to every other. Their ISUP travels as octets, in order, and a monitor gets a copy. */
final class Mesh {
    private final Scheduler scheduler;
    private final Consumer<Octets> monitor;
    private final Deque<Runnable> inFlight = new ArrayDeque<>();

    Mesh(Scheduler scheduler, Consumer<Octets> monitor) {
        this.scheduler = scheduler;
        this.monitor = monitor;
    }

    void join(List<Exchange> exchanges) {
        for (int i = 0; i < exchanges.size(); i++) {
            for (Exchange other : exchanges.subList(0, i)) {
                join(exchanges.get(i), other);
            }
        }
    }

    private void join(Exchange one, Exchange other) {
        List<Trunk> ends = new ArrayList<>();
        ends.add(one.addTrunk(other.office(), NetworkPlan.CIRCUITS, it -> carry(it, ends.get(1))));
        ends.add(other.addTrunk(one.office(), NetworkPlan.CIRCUITS, it -> carry(it, ends.get(0))));
        ends.get(0).leadTo(ends.get(1));
        ends.get(1).leadTo(ends.get(0));
    }

    private void carry(Octets message, Trunk to) {
        monitor.accept(message);
        inFlight.add(() -> to.received(message));
        scheduler.after(Duration.ZERO, () -> inFlight.remove().run());
    }
}
