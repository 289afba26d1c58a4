package org.sigcert.simulator.iwu;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.sigcert.links.Network;
import org.sigcert.simulator.Defect;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** An interworking unit between SIP and ISUP or BICC. */
public final class IwuSimulator implements Simulator {
    static final String SUITE = "ts186002-4";

    @Override
    public String suite() {
        return SUITE;
    }

    @Override
    public SortedMap<String, String> faults() {
        return Defect.describe(List.of(Fault.values()));
    }

    @Override
    public List<String> modes() {
        return Stream.of(Mode.values()).map(it -> it.id).toList();
    }

    @Override
    public Equipment start(Network network, Options options) {
        options.check(this, List.of(Unit.TRUNK, Unit.SIP));

        Mode mode = Stream.of(Mode.values())
                .filter(it -> it.id.equals(options.mode()))
                .findFirst()
                .orElseThrow();
        Unit unit = new Unit(network, options, new Settings(mode, Defect.chosen(List.of(Fault.values()), options)));
        network.execute(unit::open);
        return unit;
    }
}
