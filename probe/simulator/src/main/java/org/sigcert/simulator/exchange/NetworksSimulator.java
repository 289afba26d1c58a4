package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.sigcert.links.Network;
import org.sigcert.simulator.Defect;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** National networks, each one exchange with its international gateway: four joined to each other, or one alone. */
public final class NetworksSimulator implements Simulator {
    private static final String UNI_TO_UNI = "uni-to-uni";
    private static final String ONE_NETWORK = "one-network";
    private static final String EARLY = "-early";
    private static final List<Defect> FAULTS = Stream.<Defect>concat(
                    Stream.of(ServiceFault.values()),
                    Stream.of(
                            Fault.DROPS_ACCESS_TRANSPORT,
                            Fault.MUTE,
                            Fault.NO_ANM,
                            Fault.NO_RLC,
                            Fault.WRONG_RELEASE_CAUSE))
            .toList();

    @Override
    public String suite() {
        return "q788";
    }

    @Override
    public SortedMap<String, String> faults() {
        return Defect.describe(FAULTS);
    }

    @Override
    public List<String> modes() {
        return List.of(UNI_TO_UNI, ONE_NETWORK, UNI_TO_UNI + EARLY, ONE_NETWORK + EARLY);
    }

    @Override
    public Equipment start(Network network, Options options) {
        boolean alone = options.mode().startsWith(ONE_NETWORK);
        options.check(
                this,
                alone
                        ? List.of("uni-a", "pri-a", "trunk")
                        : List.of("uni-a", "uni-b", "uni-c", "uni-d", "pri-a", "pri-b", "monitor"));
        Wiring wiring = new Wiring(network, options);
        List<Exchange> exchanges = NetworkPlan.OFFICES.stream()
                .limit(alone ? 1 : NetworkPlan.OFFICES.size())
                .map(it -> build(it, wiring, options))
                .toList();
        if (alone) {
            wiring.addTrunks(
                    "trunk",
                    exchanges.get(0),
                    NetworkPlan.OFFICES.subList(1, NetworkPlan.OFFICES.size()),
                    NetworkPlan.CIRCUITS);
        } else {
            new Mesh(wiring, wiring.addMonitor("monitor", NetworkPlan.OFFICES.get(0), NetworkPlan.OFFICES.get(1)))
                    .join(exchanges);
        }
        wiring.open();
        return new WiredEquipment(
                wiring,
                NetworkPlan.answersJson(suite(), alone ? ONE_NETWORK : UNI_TO_UNI),
                new NetworkOperator(exchanges)::perform);
    }

    private static Exchange build(Office office, Wiring wiring, Options options) {
        Settings.AddressComplete acm =
                options.mode().endsWith(EARLY) ? Settings.AddressComplete.EARLY : Settings.AddressComplete.LATE;
        Exchange exchange =
                new Exchange(wiring, new Settings(office, acm, false, Map.of(), Defect.chosen(FAULTS, options)));
        String letter = office.name().toLowerCase(Locale.ROOT);
        wiring.addAccess(
                "uni-" + letter,
                exchange,
                Access.Kind.POINT_TO_POINT,
                List.of(NetworkPlan.NUMBER, NetworkPlan.SECOND_NUMBER));
        if (NetworkPlan.hasEveryKindOfLine(office)) {
            wiring.addAccess("pri-" + letter, exchange, Access.Kind.PRIMARY, List.of(NetworkPlan.PRIMARY_NUMBER));
            exchange.addAccess(Access.Kind.MULTIPOINT, List.of(NetworkPlan.MULTIPOINT_NUMBER), DataLinks.UNPLUGGED);
            exchange.addLine(PlainLine.Kind.NON_ISDN, NetworkPlan.NON_ISDN_NUMBER);
            exchange.addLine(PlainLine.Kind.UNDETERMINED, NetworkPlan.UNDETERMINED_NUMBER);
        }
        return exchange;
    }
}
