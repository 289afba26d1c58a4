package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Scheduler;
import org.sigcert.simulator.Defect;
import org.sigcert.simulator.Timers;

/** One exchange: its accesses, lines and trunks, and the data by which it connects them. It has no link of its own. */
final class Exchange {
    private final Scheduler scheduler;
    private final Settings settings;
    private final Router router = new Router(this);
    private final List<Access> accesses = new ArrayList<>();
    private final Map<PlainLine.Kind, PlainLine> lines = new EnumMap<>(PlainLine.Kind.class);
    private final List<Trunk> trunks = new ArrayList<>();
    private Arrangement data = Arrangement.DEFAULT;
    private Optional<String> maliciousCaller = Optional.empty();
    private boolean fellBack;

    Exchange(Scheduler scheduler, Settings settings) {
        this.scheduler = scheduler;
        this.settings = settings;
    }

    /** The first number is the default. */
    Access addAccess(Access.Kind kind, List<String> numbers, DataLinks links) {
        Access access = new Access(this, kind, numbers, links);
        accesses.add(access);
        numbers.forEach(it -> router.add(it, () -> new IncomingCall(access)));
        return access;
    }

    void addLine(PlainLine.Kind kind, String number) {
        PlainLine line = new PlainLine(this, kind, number);
        lines.put(kind, line);
        router.add(number, line::newCall);
    }

    /** The circuits are listed in the order in which outgoing calls take them. */
    Trunk addTrunk(Office far, List<Long> circuits, Consumer<Octets> link) {
        Trunk trunk = new Trunk(this, far, circuits, link);
        trunks.add(trunk);
        return trunk;
    }

    /** Replaces the exchange data, puts the lines on hook and forgets the records. */
    void arrange(Arrangement arrangement) {
        lines.values().forEach(PlainLine::clear);
        data = arrangement;
        maliciousCaller = Optional.empty();
        fellBack = false;
    }

    Settings settings() {
        return settings;
    }

    Office office() {
        return settings.office();
    }

    Arrangement data() {
        return data;
    }

    boolean has(Defect fault) {
        return settings.has(fault);
    }

    Router router() {
        return router;
    }

    List<Trunk> trunks() {
        return trunks;
    }

    Optional<PlainLine> line(PlainLine.Kind kind) {
        return Optional.ofNullable(lines.get(kind));
    }

    /** The calls on every access, line and circuit. */
    Stream<Party> calls() {
        return Stream.<Stream<? extends Party>>of(
                        accesses.stream().flatMap(it -> it.calls().stream()),
                        lines.values().stream().flatMap(it -> it.call().stream()),
                        trunks.stream().flatMap(Trunk::calls))
                .flatMap(it -> it);
    }

    Timers<Timeout> newTimers() {
        return new Timers<>(
                scheduler,
                timeout -> data.isExpiring(timeout) && !has(ServiceFault.ENDLESS_TIMERS)
                        ? Arrangement.shortened(timeout)
                        : settings.timers().getOrDefault(timeout, timeout.duration));
    }

    /** The calling number that MCID registered last, or {@code unknown}. */
    Optional<String> maliciousCaller() {
        return maliciousCaller;
    }

    void registerMalicious(String caller) {
        maliciousCaller = Optional.of(caller);
    }

    /** Whether the gateway reported a fallback of its own on the last call. */
    boolean fellBack() {
        return fellBack;
    }

    void fellBack(boolean reported) {
        fellBack = reported;
    }
}
