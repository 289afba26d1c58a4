package org.sigcert.simulator.exchange;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.LongStream;
import org.sigcert.links.Network;
import org.sigcert.simulator.Defect;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** A local exchange that interworks ISUP and a point-to-multipoint DSS1 basic access. */
public final class ExchangeSimulator implements Simulator {
    static final Office OWN = new Office("exchange", 2, 2, "");
    static final Office ADJACENT = new Office("adjacent exchange", 1, 2, "");
    static final int FIRST_CIC = 1;
    static final String SUBSCRIBER = "2025550100";

    /** Half the standard value, as is T303: a refused call is not released until they run out. */
    static final Duration T312 = Duration.ofSeconds(3);

    private static final Duration T303 = Duration.ofSeconds(2);
    private static final int LAST_CIC = 31;
    private static final String TRUNK = "trunk";
    private static final String ACCESS = "access";
    private static final String AUTO_ACM = "auto-acm";
    private static final String RESTART = "restart";

    @Override
    public String suite() {
        return "en300899-4";
    }

    @Override
    public SortedMap<String, String> faults() {
        return Defect.describe(List.of(Fault.values()));
    }

    @Override
    public List<String> modes() {
        return List.of("no-auto-acm", AUTO_ACM, RESTART);
    }

    @Override
    public Equipment start(Network network, Options options) {
        options.check(this, List.of(TRUNK, ACCESS));
        Settings settings = new Settings(
                OWN,
                options.mode().equals(AUTO_ACM)
                        ? Settings.AddressComplete.EARLY
                        : Settings.AddressComplete.ON_ANY_RESPONSE,
                options.mode().equals(RESTART),
                Map.of(Timeout.T303, T303, Timeout.T312, T312),
                Defect.chosen(List.of(Fault.values()), options));
        Wiring wiring = new Wiring(network, options);
        Exchange exchange = new Exchange(wiring, settings);
        wiring.addTrunks(
                TRUNK,
                exchange,
                List.of(ADJACENT),
                LongStream.rangeClosed(FIRST_CIC, LAST_CIC).boxed().toList());
        wiring.addAccess(ACCESS, exchange, Access.Kind.MULTIPOINT, List.of(SUBSCRIBER));
        wiring.open();
        // All that this exchange does is in answer to signalling, so its operator has nothing to do.
        return new WiredEquipment(wiring, Declaration.json(suite(), settings), (action, parameters) -> false);
    }
}
