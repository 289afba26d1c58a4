package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;

/** An adjacent exchange and two terminals, scripted by a test, on real link layers under a virtual clock. */
final class Peers {
    static final int A = 0;
    static final int B = 1;

    /** Speech, to the subscriber, from 1234 with presentation allowed. */
    static final String IAM = "01 00 2001 0a 00 02 0a 08 8310 0252551000 0f 0a 04 03132143 00";

    static final String REL = "0c 02 00 02 8090";
    static final String RLC = "10 00";
    static final String PROCEEDING = "02";
    static final String ALERTING = "01";
    static final String CONNECT = "07";
    static final String RELEASE = "4d";
    static final String RELEASE_COMPLETE = "5a";

    final VirtualNetwork network = new VirtualNetwork();
    final Equipment equipment;
    final Link trunk;
    final Link access;
    final List<Octets> octets = new ArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private int linksUp;
    private long offered;

    Peers(String mode, String... faults) {
        equipment = new ExchangeSimulator().start(network, new Options(mode, Set.of(faults), true));
        assertThat(network.runUntil(() -> equipment.links().isDone(), Duration.ofSeconds(1)))
                .isTrue();
        Map<String, String> addresses = equipment.links().join();
        trunk = network.open(
                addresses.get("trunk"),
                new LinkProfile("isup", LinkProfile.Side.PEER, 1, Map.of("opc", "1", "dpc", "2", "ni", "2")),
                new Ear(Isup.CODEC));
        access = network.open(
                addresses.get("access"),
                new LinkProfile("dss1", LinkProfile.Side.USER, 2, Map.of("access", "basic")),
                new Ear(Dss1.CODEC));
        assertThat(network.runUntil(() -> linksUp == 2, Duration.ofSeconds(20))).isTrue();
        assertThat(waitSeconds(1)).isEmpty();
    }

    Peers() {
        this("no-auto-acm");
    }

    static String progress(int description) {
        return " 1e0280" + Octets.of(0x80 | description);
    }

    static String cause(int value) {
        return " 080280" + Octets.of(0x80 | value);
    }

    static String disconnect(int cause) {
        return "45" + cause(cause);
    }

    /** Each action returns what the exchange sent in answer: the trunk's messages, then each terminal's. */
    String isup(String fromType) {
        return isup(1, fromType);
    }

    String isup(int cic, String fromType) {
        return mtp("85 02400010" + Octets.of(cic, 0) + fromType);
    }

    String mtp(String fromServiceOctet) {
        trunk.send(0, Octets.hex(fromServiceOctet));
        return settle();
    }

    /** A message on the call that was offered last. */
    String reply(int terminal, String fromType) {
        return dss1(terminal, 0x80 | (int) offered, fromType);
    }

    String dss1(int terminal, int reference, String fromType) {
        access.send(terminal, Octets.of(8, 1, reference).concat(Octets.hex(fromType)));
        return settle();
    }

    /** Brings a call to the active state with terminal A. */
    Peers answered() {
        isup(IAM);
        reply(A, ALERTING);
        assertThat(reply(A, CONNECT)).isEqualTo("ANM; A CONNECT ACKNOWLEDGE");
        return this;
    }

    String waitSeconds(int seconds) {
        return run(Duration.ofSeconds(seconds));
    }

    String settle() {
        return run(Duration.ofMillis(20));
    }

    private String run(Duration time) {
        network.runFor(time);
        String all = heard.stream()
                .sorted(Comparator.comparing(it -> it.substring(0, it.indexOf(':'))))
                .map(it -> it.replace(":", " ").strip())
                .collect(Collectors.joining("; "));
        heard.clear();
        return all;
    }

    private static String details(Composite part) {
        StringBuilder text = new StringBuilder();
        for (Element element : part.elements()) {
            element.number(IsupFields.EVENT).ifPresent(it -> text.append(" event=" + it));
            element.number(IsupFields.CALLED_STATUS).ifPresent(it -> text.append(it == 1 ? " free" : ""));
            element.number(CauseFields.CAUSE_VALUE).ifPresent(it -> text.append(" cause=" + it));
            element.number(Dss1Fields.PROGRESS_DESCRIPTION).ifPresent(it -> text.append(" pi=" + it));
            element.number(Dss1Fields.CALL_STATE_VALUE).ifPresent(it -> text.append(" state=" + it));
            element.number(Dss1Fields.CHANNEL_SELECTION).ifPresent(it -> text.append(" B" + it));
            element.number(Dss1Fields.EXCLUSIVE).ifPresent(it -> text.append(it == 0 ? " preferred" : ""));
            if (element.type() == Dss1Element.LOW_LAYER_COMPATIBILITY) {
                text.append(" llc=" + Dss1Element.LOW_LAYER_COMPATIBILITY.contents(element));
            }
            text.append(details(element));
        }
        return text.toString();
    }

    private final class Ear implements LinkListener {
        private final Protocol protocol;

        Ear(Protocol protocol) {
            this.protocol = protocol;
        }

        @Override
        public void up() {
            linksUp++;
        }

        @Override
        public void down(String cause) {
            linksUp--;
        }

        @Override
        public void received(int endpoint, Octets received) {
            octets.add(received);
            Message message = protocol.decode(received).wellFormed().orElseThrow();
            String to = "";
            if (endpoint == Link.BROADCAST) {
                offered = message.number(Dss1Fields.CALL_REFERENCE).orElseThrow();
                to = "all";
            } else if (protocol.equals(Dss1.CODEC)) {
                to = endpoint == A ? "A" : "B";
            }
            long cic = message.number(IsupFields.CIC).orElse(1);
            heard.add(to + ":" + message.type().title() + (cic == 1 ? "" : " cic=" + cic) + details(message));
        }

        @Override
        public void indicated(int endpoint, Indication indication) {}
    }
}
