package org.sigcert.simulator.exchange;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.sigcert.codecs.message.Message;

/** Digit analysis: finds the other half for a call. */
final class Router {
    /** The digits of a national number that name the exchange. */
    private static final int OFFICE_CODE = 3;

    private final Exchange exchange;
    private final Map<String, Supplier<Party>> subscribers = new HashMap<>();

    Router(Exchange exchange) {
        this.exchange = exchange;
    }

    void add(String number, Supplier<Party> calls) {
        subscribers.put(number, calls);
    }

    /** Whether a call from a trunk must wait for more digits. */
    boolean awaitsDigits(Message iam) {
        return !Numbers.isEnded(iam)
                && nationalNumber(iam)
                        .map(this::isIncomplete)
                        .orElseGet(() -> exchange.office().country().startsWith(Numbers.called(iam)));
    }

    /** A call that begins in this exchange. A national exchange sends every one to its neighbour. */
    void route(Party caller, Message iam) {
        exchange.fellBack(false);
        if (exchange.office().isGateway()) {
            nationalNumber(iam).ifPresentOrElse(it -> deliver(caller, iam, it), () -> sendAbroad(caller, iam));
        } else {
            connect(caller, new OutgoingTrunkCall(exchange, exchange.trunks().get(0)), iam);
        }
    }

    void routeFromTrunk(Party caller, Message iam) {
        exchange.fellBack(false);
        Optional<String> number = nationalNumber(iam);
        if (number.isEmpty()) {
            sendAbroad(caller, iam);
        } else if (subscribers.containsKey(number.get()) && !exchange.data().is(Setting.CONGESTION, "no")) {
            caller.released(
                    Precedence.mayPreempt(iam) ? Cause.PRECEDENCE_BLOCKED : Cause.NO_CIRCUIT.at(Cause.TRANSIT_NETWORK));
        } else {
            deliver(caller, iam, number.get());
        }
    }

    /** Empty if the call is for another country. */
    private Optional<String> nationalNumber(Message iam) {
        String digits = Numbers.called(iam);
        String country = exchange.office().country();
        if (!Numbers.callsAbroad(iam)) {
            return Optional.of(digits);
        }
        return digits.startsWith(country) ? Optional.of(digits.substring(country.length())) : Optional.empty();
    }

    private boolean isIncomplete(String number) {
        return !subscribers.containsKey(number) && subscribers.keySet().stream().anyMatch(it -> it.startsWith(number));
    }

    private void deliver(Party caller, Message iam, String number) {
        Supplier<Party> subscriber = subscribers.get(number);
        if (subscriber != null) {
            connect(caller, subscriber.get(), Elements.replace(iam, Numbers.calledForTrunk(number, false)));
        } else if (isIncomplete(number)) {
            caller.released(Cause.INVALID_NUMBER);
        } else if (exchange.line(PlainLine.Kind.UNDETERMINED)
                .filter(it -> sameOffice(it.number(), number))
                .isPresent()) {
            caller.released(Cause.UNALLOCATED_NUMBER.at(Cause.BEYOND_INTERWORKING));
        } else if (!exchange.office().isGateway()
                || subscribers.keySet().stream().anyMatch(it -> sameOffice(it, number))) {
            caller.released(Cause.UNALLOCATED_NUMBER);
        } else {
            caller.released(Cause.NO_ROUTE);
        }
    }

    /** The country code is left off on the last international link. */
    private void sendAbroad(Party caller, Message iam) {
        String digits = Numbers.called(iam);
        Optional<Trunk> direct = trunk(it -> digits.startsWith(it.country()));
        if (direct.isEmpty() || !Numbers.isValid(digits)) {
            caller.released(direct.isEmpty() ? Cause.NO_ROUTE : Cause.INVALID_NUMBER);
            return;
        }
        // A call from abroad is not sent to a second transit network, where it could go round for ever.
        Trunk trunk = trunk(it -> !(caller instanceof TrunkCall)
                        && it.name().equals(exchange.data().get(Setting.TRANSIT)))
                .orElse(direct.get());
        String national = digits.substring(direct.get().far().country().length());
        connect(
                caller,
                new OutgoingTrunkCall(exchange, trunk),
                trunk.equals(direct.get()) ? Elements.replace(iam, Numbers.calledForTrunk(national, false)) : iam);
    }

    private Optional<Trunk> trunk(Predicate<Office> far) {
        return exchange.trunks().stream().filter(it -> far.test(it.far())).findFirst();
    }

    private static boolean sameOffice(String one, String other) {
        return one.regionMatches(0, other, 0, OFFICE_CODE);
    }

    private static void connect(Party caller, Party called, Message iam) {
        Party.join(caller, called);
        caller.send(iam);
    }
}
