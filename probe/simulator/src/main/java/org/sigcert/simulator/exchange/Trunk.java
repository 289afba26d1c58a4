package org.sigcert.simulator.exchange;

import static org.sigcert.codecs.isup.IsupParameter.RANGE_AND_STATUS;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupCircuitFields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Scheduler;

/** The ISUP side: the circuits to the adjacent exchange, and what concerns several of them at once. */
final class Trunk {
    private static final int WIDEST_RANGE = 31;

    private final Map<Long, Circuit> circuits = new TreeMap<>();
    private final Consumer<Octets> link;
    private boolean available;

    Trunk(
            Scheduler scheduler,
            Settings settings,
            Consumer<Octets> link,
            Function<Circuit, Circuit.User> incomingCalls) {
        this.link = link;
        for (long cic = Settings.FIRST_CIC; cic <= Settings.LAST_CIC; cic++) {
            long code = cic;
            circuits.put(cic, new Circuit(cic, new Timers(scheduler), settings, it -> send(code, it), incomingCalls));
        }
    }

    void up() {
        available = true;
    }

    void down() {
        available = false;
        circuits.values().forEach(Circuit::reset);
    }

    /** A circuit for an outgoing call. Those that we control come first, which makes dual seizure rare. */
    Optional<Circuit> freeCircuit() {
        return circuits.values().stream()
                .filter(it -> available && it.isFree())
                .min(Comparator.comparing(it -> !it.isControlledHere()));
    }

    /** A message with a format error, or for another signalling relation or an unequipped circuit, is discarded. */
    void received(Octets octets) {
        Isup.CODEC.decode(octets).wellFormed().filter(Trunk::isForUs).ifPresent(message -> {
            long cic = message.number(IsupFields.CIC).orElseThrow();
            Circuit circuit = circuits.get(cic);
            if (circuit != null && message.type() == IsupMessage.GRS) {
                resetGroup(cic, message);
            } else if (circuit != null) {
                circuit.received(message);
            }
        });
    }

    private static boolean isForUs(Message message) {
        return message.number(IsupFields.DPC).orElse(-1) == Settings.OWN_POINT_CODE
                && message.number(IsupFields.OPC).orElse(-1) == Settings.ADJACENT_POINT_CODE
                && message.number(IsupFields.SERVICE_INDICATOR).orElse(-1) == Isup.ISUP
                && message.number(IsupFields.NETWORK_INDICATOR).orElse(-1) == Settings.NATIONAL_NETWORK;
    }

    private void resetGroup(long first, Message request) {
        long range = Elements.number(request, RANGE_AND_STATUS, IsupCircuitFields.RANGE)
                .orElse(0);
        if (range < 1 || range > WIDEST_RANGE) {
            return;
        }
        circuits.forEach((cic, circuit) -> {
            if (cic >= first && cic <= first + range) {
                circuit.reset();
            }
        });
        Octets noneBlocked = Octets.copyOf(new byte[(int) range / Byte.SIZE + 1]);
        send(
                first,
                Message.of(IsupMessage.GRA)
                        .plus(Element.of(RANGE_AND_STATUS)
                                .with(IsupCircuitFields.RANGE, range)
                                .with(IsupCircuitFields.STATUS, noneBlocked)));
    }

    private void send(long cic, Message message) {
        link.accept(message.with(IsupFields.NETWORK_INDICATOR, Settings.NATIONAL_NETWORK)
                .with(IsupFields.DPC, Settings.ADJACENT_POINT_CODE)
                .with(IsupFields.OPC, Settings.OWN_POINT_CODE)
                .with(IsupFields.SLS, cic & 0xf)
                .with(IsupFields.CIC, cic)
                .encode());
    }
}
