package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Parameters.ONE_NETWORK;
import static org.sigcert.catalog.q788.Parameters.PX_NI;
import static org.sigcert.catalog.q788.Parameters.UNI_TO_UNI;
import static org.sigcert.catalog.q788.Parameters.hasNetworks;
import static org.sigcert.catalog.q788.Parameters.pointCode;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sigcert.catalog.isup.Trunk;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Port;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.forms.Condition;

/** The links and ports of the two live arrangements. */
final class Wiring {
    static final Port MONITOR = new Port("the monitor", "monitor", 0);
    static final Port TRUNK = new Port("the trunk", "trunk", 0);
    static final Port CAPTURE = new Port("the captured link", "capture", 0);

    private static final List<Port> UNIS = ports("UNI ", "uni-");
    private static final List<Port> PRIMARY_RATE_UNIS = ports("the primary rate UNI ", "pri-");

    private Wiring() {}

    static Port uni(Network site, boolean primaryRate) {
        return (primaryRate ? PRIMARY_RATE_UNIS : UNIS).get(site.place());
    }

    /** Only networks A and B have a primary rate UNI. */
    static List<Network> sitesWithUni(boolean primaryRate) {
        return Network.first(primaryRate ? 2 : 4);
    }

    static List<Port> unis() {
        return Flows.joined(
                UNIS, PRIMARY_RATE_UNIS.subList(0, sitesWithUni(true).size()));
    }

    static List<Port> ports() {
        return Flows.joined(unis(), List.of(MONITOR, TRUNK));
    }

    /** The signalling relation between the network under test and one that the probe plays. */
    static Trunk relation(Network played) {
        return new Trunk(
                TRUNK,
                Expr.answer(PX_NI),
                Expr.answer(pointCode(played)),
                Expr.answer(pointCode(Network.A)),
                Expr.of(0));
    }

    static List<LinkNeed> links() {
        List<LinkNeed> links = new ArrayList<>();
        Expr access = Expr.answer(Capabilities.PC_BASIC_ACCESS).choose(Expr.text("basic"), Expr.text("primary"));
        for (Network site : sitesWithUni(false)) {
            links.add(access(uni(site, false), access).onlyIf(isReal(site)));
        }
        for (Network site : sitesWithUni(true)) {
            links.add(access(uni(site, true), Expr.text("primary"))
                    .onlyIf(Condition.all(isReal(site), Condition.yes(Capabilities.PC_MULTIRATE))));
        }
        links.add(new LinkNeed(MONITOR.link(), Isup.CODEC, LinkNeed.Side.PEER, 1, List.of()).onlyIf(UNI_TO_UNI));
        links.add(relation(Network.B).link().onlyIf(ONE_NETWORK));
        return links;
    }

    private static Condition isReal(Network site) {
        return switch (site) {
            case A -> Condition.ALWAYS;
            case B -> UNI_TO_UNI;
            case C, D -> Condition.all(UNI_TO_UNI, hasNetworks(site.place() + 1));
        };
    }

    private static LinkNeed access(Port port, Expr kind) {
        return new LinkNeed(
                port.link(), Dss1.CODEC, LinkNeed.Side.USER, 1, List.of(new LinkNeed.Default("access", kind)));
    }

    private static List<Port> ports(String name, String link) {
        return Stream.of(Network.values())
                .map(it -> new Port(name + it, link + it.name().toLowerCase(Locale.ROOT), 0))
                .toList();
    }
}
