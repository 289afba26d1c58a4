package org.sigcert.simulator.dss2;

import java.util.List;
import java.util.SortedMap;
import org.sigcert.links.Network;
import org.sigcert.simulator.Defect;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** The user side of a B-ISDN access: a broadband terminal that also has a port to the N-ISDN. */
public final class Dss2Simulator implements Simulator {
    static final String SUITE = "en300443-3";
    static final String LINK = "uni";
    static final String TALKATIVE = "talkative";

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
        return List.of("quiet", TALKATIVE);
    }

    @Override
    public Equipment start(Network network, Options options) {
        options.check(this, List.of(LINK));
        Terminal terminal = new Terminal(network, options);
        network.execute(terminal::open);
        return terminal;
    }
}
