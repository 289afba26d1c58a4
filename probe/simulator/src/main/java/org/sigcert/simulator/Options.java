package org.sigcert.simulator;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * How a simulator is set up.
 *
 * @param virtual whether the network's clock is virtual, so that waiting costs nothing
 * @param addresses the simulator's own address for a link, by name, with {@code listen=true} unless it is to connect.
 *     A link that is not named listens on a free loopback port.
 */
public record Options(String mode, Set<String> faults, boolean virtual, Map<String, String> addresses) {
    public Options {
        faults = Set.copyOf(faults);
        addresses = Map.copyOf(addresses);
    }

    public Options(String mode, Set<String> faults, boolean virtual) {
        this(mode, faults, virtual, Map.of());
    }

    /** The default mode, without faults, in real time. */
    public static Options defaults(Simulator simulator) {
        return new Options(simulator.modes().get(0), Set.of(), false);
    }

    public Options withMode(String other) {
        return new Options(other, faults, virtual, addresses);
    }

    public Options withFault(String fault) {
        Set<String> more = new HashSet<>(faults);
        more.add(fault);
        return new Options(mode, more, virtual, addresses);
    }

    public Options withAddress(String link, String address) {
        Map<String, String> more = new HashMap<>(addresses);
        more.put(link, address);
        return new Options(mode, faults, virtual, more);
    }

    public Options inVirtualTime() {
        return new Options(mode, faults, true, addresses);
    }

    /** Refuses a mode, fault or link that the simulator does not have. */
    public void check(Simulator simulator, List<String> links) {
        requireKnown(simulator, "mode", Set.of(mode), simulator.modes());
        requireKnown(simulator, "fault", faults, simulator.faults().keySet());
        requireKnown(simulator, "link", addresses.keySet(), links);
    }

    private static void requireKnown(Simulator simulator, String kind, Set<String> asked, Collection<String> known) {
        for (String name : new TreeSet<>(asked)) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("The simulator for %s has no %s \"%s\". Its %ss are: %s."
                        .formatted(simulator.suite(), kind, name, kind, String.join(", ", known)));
            }
        }
    }
}
