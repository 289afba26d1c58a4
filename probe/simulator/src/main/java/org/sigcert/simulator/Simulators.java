package org.sigcert.simulator;

import java.util.List;
import java.util.Optional;
import org.sigcert.simulator.dss2.Dss2Simulator;
import org.sigcert.simulator.exchange.ExchangeSimulator;
import org.sigcert.simulator.exchange.NetworksSimulator;
import org.sigcert.simulator.iwu.IwuSimulator;

/** Every simulator that there is. */
public final class Simulators {
    private static final List<Simulator> ALL =
            List.of(new ExchangeSimulator(), new Dss2Simulator(), new IwuSimulator(), new NetworksSimulator());

    private Simulators() {}

    public static List<Simulator> all() {
        return ALL;
    }

    public static Optional<Simulator> find(String suite) {
        return ALL.stream().filter(it -> it.suite().equals(suite)).findFirst();
    }
}
