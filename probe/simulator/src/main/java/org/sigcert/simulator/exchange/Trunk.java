package org.sigcert.simulator.exchange;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupCircuitFields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/** The circuits to one adjacent exchange, and what concerns several of them at once. */
final class Trunk {
    private static final int WIDEST_RANGE = 31;
    private static final int SLOTS_OF_A_SYSTEM = 32;
    private static final int SIGNALLING_SLOT = 16;

    private final Exchange exchange;
    private final Office far;
    private final Map<Long, Circuit> circuits = new LinkedHashMap<>();
    private final Consumer<Octets> link;
    private boolean available;
    private @Nullable Trunk farEnd;

    Trunk(Exchange exchange, Office far, List<Long> codes, Consumer<Octets> link) {
        this.exchange = exchange;
        this.far = far;
        this.link = link;
        codes.forEach(cic -> circuits.put(cic, new Circuit(exchange, this, cic)));
    }

    /** Makes the circuits lead to another simulated exchange, so that speech paths can be followed there. */
    void leadTo(Trunk other) {
        farEnd = other;
        up();
    }

    Optional<Trunk> farEnd() {
        return Optional.ofNullable(farEnd);
    }

    Office far() {
        return far;
    }

    void up() {
        available = true;
    }

    void down() {
        available = false;
        circuits.values().forEach(Circuit::reset);
    }

    Stream<TrunkCall> calls() {
        return circuits.values().stream().flatMap(it -> it.call().stream());
    }

    Optional<TrunkCall> callOn(long cic) {
        return Optional.ofNullable(circuits.get(cic)).flatMap(Circuit::call);
    }

    /** The circuits that outgoing calls may take. Those that we control come first, which makes dual seizure rare. */
    Stream<Circuit> outgoingCircuits() {
        return circuits.values().stream()
                .filter(it -> available)
                .sorted(Comparator.comparing(it -> !it.isControlledHere()))
                .limit(exchange.data().is(Setting.CIRCUITS, "1") ? 1 : circuits.size());
    }

    Optional<Circuit> freeCircuit(int width) {
        return outgoingCircuits()
                .filter(it -> it.isFree()
                        && companions(it, width)
                                .filter(all -> all.stream().allMatch(Circuit::isFree))
                                .isPresent())
                .findFirst();
    }

    /**
     * The further circuits of a multirate call. Q.763 fixes them: the time slots of a 2048 kbit/s system are dealt out
     * in order, to calls of that width. Empty if such a call cannot start at this circuit.
     */
    Optional<List<Circuit>> companions(Circuit first, int width) {
        if (width == 1) {
            return Optional.of(List.of());
        }
        List<Circuit> system = circuits.values().stream()
                .filter(it -> it.cic() / SLOTS_OF_A_SYSTEM == first.cic() / SLOTS_OF_A_SYSTEM
                        && it.cic() % SLOTS_OF_A_SYSTEM != SIGNALLING_SLOT)
                .sorted(Comparator.comparing(Circuit::cic))
                .toList();
        int index = system.indexOf(first);
        return index % width == 0 && index + width <= system.size()
                ? Optional.of(system.subList(index + 1, index + width))
                : Optional.empty();
    }

    /** A message with a format error, or for another signalling relation or an unequipped circuit, is discarded. */
    void received(Octets octets) {
        Isup.CODEC
                .decode(octets)
                .wellFormed()
                .filter(this::isForUs)
                .flatMap(this::inOurVersion)
                .ifPresent(message -> {
                    long cic = message.number(IsupFields.CIC).orElseThrow();
                    Circuit circuit = circuits.get(cic);
                    if (circuit != null && message.type() == IsupMessage.GRS) {
                        resetGroup(cic, message);
                    } else if (circuit != null) {
                        circuit.received(new Message(message.type(), Map.of(), message.elements()));
                    }
                });
    }

    /** The message as it will stand on the link. Empty if our version of ISUP does not have it. */
    Optional<Message> forLink(Message message) {
        return inOurVersion(exchange.office().isGateway() ? Border.leaving(exchange, message) : message);
    }

    void send(long cic, Message message) {
        forLink(message)
                .filter(it -> !exchange.has(Fault.MUTE))
                .ifPresent(it -> link.accept(it.with(IsupFields.NETWORK_INDICATOR, far.networkIndicator())
                        .with(IsupFields.DPC, far.pointCode())
                        .with(IsupFields.OPC, exchange.office().pointCode())
                        .with(IsupFields.SLS, cic & 0xf)
                        .with(IsupFields.CIC, cic)
                        .encode()));
    }

    private Optional<Message> inOurVersion(Message message) {
        return exchange.data().isQ767() ? Q767.reduce(message) : Optional.of(message);
    }

    private boolean isForUs(Message message) {
        return message.number(IsupFields.SERVICE_INDICATOR).orElse(-1) == IsupFields.SERVICE_INDICATOR.fallback()
                && message.number(IsupFields.DPC).orElse(-1)
                        == exchange.office().pointCode()
                && message.number(IsupFields.OPC).orElse(-1) == far.pointCode()
                && message.number(IsupFields.NETWORK_INDICATOR).orElse(-1) == far.networkIndicator();
    }

    private void resetGroup(long first, Message request) {
        long range = Elements.number(request, IsupParameter.RANGE_AND_STATUS, IsupCircuitFields.RANGE)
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
                        .plus(Element.of(IsupParameter.RANGE_AND_STATUS)
                                .with(IsupCircuitFields.RANGE, range)
                                .with(IsupCircuitFields.STATUS, noneBlocked)));
    }
}
