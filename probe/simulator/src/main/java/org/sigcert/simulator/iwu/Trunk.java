package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupCircuitFields.*;
import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Scheduler;
import org.sigcert.simulator.Read;

/** The ISUP or BICC side: its circuits, and the messages that concern several at once. */
final class Trunk {
    private static final int WIDEST_RESET = 31;

    /** The unit seizes the upper half, from the top and in turn, so that it seldom meets the peer's calls. */
    private static final int PREFERRED = Settings.CIRCUITS / 2;

    private final Settings settings;
    private final Consumer<Octets> link;
    private final List<Circuit> circuits = new ArrayList<>();
    private boolean available;
    private int turn;

    Trunk(Settings settings, Scheduler scheduler, Consumer<Octets> link, Function<Circuit, Call> incomingCalls) {
        this.settings = settings;
        this.link = link;
        for (int index = 0; index < Settings.CIRCUITS; index++) {
            long code = settings.firstCircuit() + index;
            circuits.add(new Circuit(code, settings, scheduler, message -> send(code, message), incomingCalls));
        }
    }

    void up() {
        available = true;
    }

    void down() {
        available = false;
        circuits.forEach(Circuit::reset);
    }

    Optional<Circuit> circuit(long code) {
        long index = code - settings.firstCircuit();
        return index >= 0 && index < circuits.size() ? Optional.of(circuits.get((int) index)) : Optional.empty();
    }

    Optional<Circuit> freeCircuit() {
        for (int step = 0; available && step < circuits.size(); step++) {
            int fromTop = step < PREFERRED ? (turn + step) % PREFERRED : step;
            Circuit circuit = circuits.get(circuits.size() - 1 - fromTop);
            if (circuit.isFree()) {
                turn = fromTop + 1;
                return Optional.of(circuit);
            }
        }
        return Optional.empty();
    }

    /** A message with a format error, or for another signalling relation or an unequipped circuit, is discarded. */
    void received(Octets octets) {
        Isup.CODEC
                .decode(octets)
                .wellFormed()
                .filter(this::isForUs)
                .ifPresent(message -> circuit(Read.number(message, CIC)).ifPresent(circuit -> {
                    if (message.type() == IsupMessage.GRS) {
                        resetGroup(circuit, message);
                    } else if (message.type() == IsupMessage.CGB || message.type() == IsupMessage.CGU) {
                        superviseGroup(circuit, message);
                    } else {
                        circuit.received(message);
                    }
                }));
    }

    private boolean isForUs(Message message) {
        return Read.number(message, DPC) == Settings.OWN_POINT_CODE
                && Read.number(message, OPC) == Settings.ADJACENT_POINT_CODE
                && Read.number(message, NETWORK_INDICATOR) == Settings.NATIONAL_NETWORK
                && Read.number(message, SERVICE_INDICATOR) == settings.serviceIndicator();
    }

    private void resetGroup(Circuit first, Message request) {
        int range = (int) Read.number(request, RANGE_AND_STATUS, RANGE);
        if (range >= 1 && range <= WIDEST_RESET) {
            Octets noneBlocked = Octets.copyOf(new byte[range / Byte.SIZE + 1]);
            first.send(Message.of(IsupMessage.GRA)
                    .plus(Build.element(RANGE_AND_STATUS, RANGE, range).with(STATUS, noneBlocked)));
            List<Circuit> group = group(first, range, offset -> true);
            // All are taken out of use first, so that no repeat attempt lands on one that is about to be reset.
            group.forEach(it -> it.blockings.add(Circuit.Blocking.HARDWARE));
            group.forEach(Circuit::reset);
            group.forEach(it -> it.blockings.clear());
        }
    }

    private void superviseGroup(Circuit first, Message request) {
        int range = (int) Read.number(request, RANGE_AND_STATUS, RANGE);
        long type = Read.number(request, CIRCUIT_GROUP_SUPERVISION_TYPE, SUPERVISION_TYPE);
        Octets status = (Octets)
                request.first(RANGE_AND_STATUS).flatMap(it -> it.value(STATUS)).orElse(Octets.EMPTY);
        if (range < 1 || type > 1 || status.length() != range / Byte.SIZE + 1) {
            return;
        }
        boolean blocks = request.type() == IsupMessage.CGB;
        Circuit.Blocking kind = type == 0 ? Circuit.Blocking.MAINTENANCE : Circuit.Blocking.HARDWARE;
        first.send(Build.plus(Message.of(blocks ? IsupMessage.CGBA : IsupMessage.CGUA), request.elements()));
        List<Circuit> group =
                group(first, range, offset -> (status.at(offset / Byte.SIZE) >> (offset % Byte.SIZE) & 1) == 1);
        if (blocks) {
            group.forEach(it -> it.blockings.add(kind));
            group.forEach(kind == Circuit.Blocking.HARDWARE ? Circuit::reset : Circuit::vacate);
        } else {
            group.forEach(it -> it.blockings.remove(kind));
        }
    }

    private List<Circuit> group(Circuit first, int range, IntPredicate marked) {
        return IntStream.rangeClosed(0, range)
                .filter(marked)
                .boxed()
                .flatMap(offset -> circuit(first.code + offset).stream())
                .toList();
    }

    private void send(long code, Message message) {
        link.accept(message.with(NETWORK_INDICATOR, Settings.NATIONAL_NETWORK)
                .with(SERVICE_INDICATOR, settings.serviceIndicator())
                .with(DPC, Settings.ADJACENT_POINT_CODE)
                .with(OPC, Settings.OWN_POINT_CODE)
                .with(SLS, code & 0xf)
                .with(CIC, code)
                .encode());
    }
}
