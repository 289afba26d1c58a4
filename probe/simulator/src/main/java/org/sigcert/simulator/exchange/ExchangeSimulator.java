package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.links.Network;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** A local exchange that interworks ISUP and a point-to-multipoint DSS1 basic access. */
public final class ExchangeSimulator implements Simulator {
    static final String SUITE = "en300899-4";

    private static final String AUTO_ACM = "auto-acm";
    private static final String RESTART = "restart";

    @Override
    public String suite() {
        return SUITE;
    }

    @Override
    public SortedMap<String, String> faults() {
        SortedMap<String, String> faults = new TreeMap<>();
        Stream.of(Fault.values()).forEach(it -> faults.put(it.id(), it.description));
        return faults;
    }

    @Override
    public List<String> modes() {
        return List.of("no-auto-acm", AUTO_ACM, RESTART);
    }

    @Override
    public Equipment start(Network network, Options options) {
        options.check(this, List.of(Exchange.TRUNK, Exchange.ACCESS));
        Set<Fault> faults = Stream.of(Fault.values())
                .filter(it -> options.faults().contains(it.id()))
                .collect(Collectors.toUnmodifiableSet());
        Settings settings =
                new Settings(options.mode().equals(AUTO_ACM), options.mode().equals(RESTART), faults);
        Exchange exchange = new Exchange(network, options, settings);
        network.execute(exchange::open);
        return exchange;
    }
}
