package org.sigcert.simulator.exchange;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;

/** The network end of an ISDN access. It finds the call for each message. */
final class Access {
    enum Kind {
        MULTIPOINT,
        POINT_TO_POINT,
        PRIMARY;

        int referenceLength() {
            return this == PRIMARY ? 2 : 1;
        }
    }

    private static final int LAST_REFERENCE = 127;

    private final Exchange exchange;
    private final Kind kind;
    private final List<String> numbers;
    private final DataLinks links;
    private final Channels channels;
    private final Restarts restarts;
    private final Parking parking = new Parking(this);
    private final Conferences conferences = new Conferences();
    private final Set<AccessCall> calls = new LinkedHashSet<>();
    private final Map<Long, Offer> offers = new TreeMap<>();
    private final Map<CallReference, Leg> originated = new LinkedHashMap<>();
    private final Set<Integer> establishedBefore = new HashSet<>();
    private long lastReference;
    private long lastInvoke;

    Access(Exchange exchange, Kind kind, List<String> numbers, DataLinks links) {
        this.exchange = exchange;
        this.kind = kind;
        this.numbers = numbers;
        this.links = links;
        this.channels = new Channels(exchange, kind == Kind.PRIMARY);
        this.restarts = new Restarts(exchange, channels, links);
    }

    Exchange exchange() {
        return exchange;
    }

    DataLinks links() {
        return links;
    }

    Channels channels() {
        return channels;
    }

    Parking parking() {
        return parking;
    }

    Conferences conferences() {
        return conferences;
    }

    /** The calls that neither side has begun to clear. They add and remove themselves. */
    Set<AccessCall> calls() {
        return calls;
    }

    boolean isMultipoint() {
        return kind == Kind.MULTIPOINT;
    }

    String defaultNumber() {
        return numbers.get(0);
    }

    /** The national form of a number that a terminal gave, if it is one of this access's. */
    Optional<String> ownNumber(Element given) {
        String prefix = Numbers.isInternational(given) ? exchange.office().country() : "";
        return numbers.stream()
                .filter(it -> Numbers.digits(given).equals(prefix + it))
                .findFirst();
    }

    /** One call may wait, behind one that the user could end. */
    boolean hasRoomToWait() {
        return calls.stream().anyMatch(AccessCall::isActive)
                && offers.values().stream().noneMatch(Offer::isOpen);
    }

    Element invoke(Operation operation) {
        lastInvoke = lastInvoke % Byte.MAX_VALUE + 1;
        return Element.of(Component.INVOKE)
                .with(RoseFields.INVOKE_ID, lastInvoke)
                .with(RoseFields.OPERATION, operation.code());
    }

    /** Sends a SETUP with these elements. Empty if no call reference is free. */
    Optional<Offer> offer(List<Element> elements, IncomingCall call) {
        if (offers.size() == LAST_REFERENCE) {
            return Optional.empty();
        }
        do {
            lastReference = lastReference % LAST_REFERENCE + 1;
        } while (offers.containsKey(lastReference));
        Offer offer = new Offer(this, lastReference, call);
        offers.put(lastReference, offer);
        offer.start(elements);
        return Optional.of(offer);
    }

    void forgetOffer(Offer offer) {
        offers.values().remove(offer);
    }

    /** The leg for a call reference that a terminal has chosen. Its call has it forgotten when it has ended. */
    Leg accept(CallReference reference, AccessCall call) {
        Leg leg = new Leg(reference, call.seat, links, exchange.newTimers(), call);
        originated.put(reference, leg);
        return leg;
    }

    void forget(Leg leg) {
        originated.values().remove(leg);
    }

    void down() {
        establishedBefore.forEach(restarts::stop);
        establishedBefore.clear();
        legs().forEach(it -> it.drop(Cause.OUT_OF_ORDER));
    }

    void indicated(int tei, Indication indication) {
        switch (indication) {
            case RELEASED, RELEASE_CONFIRMED -> {
                restarts.stop(tei);
                legsOf(tei).forEach(Leg::dataLinkReleased);
            }
            case ESTABLISHED, ESTABLISH_CONFIRMED -> {
                legsOf(tei).forEach(Leg::dataLinkEstablished);
                boolean again = !establishedBefore.add(tei);
                // A terminal also establishes its link to answer a broadcast, and that call must not be restarted.
                boolean idle = legsOf(tei).isEmpty() && offers.values().stream().noneMatch(Offer::isOpen);
                if (exchange.settings().restarts() && again && idle) {
                    restarts.request(tei);
                }
            }
            case DELIVERED, DELAYED -> {}
        }
    }

    /** A message without a readable header, or whose call reference has the wrong length, is ignored. */
    void received(int tei, Octets octets) {
        Dss1.CODEC
                .decode(octets)
                .message()
                .filter(it -> tei != Link.BROADCAST
                        && it.number(Dss1Fields.CALL_REFERENCE_LENGTH).orElse(0) == kind.referenceLength())
                .ifPresent(message -> dispatch(CallReference.of(tei, message), message));
    }

    private void dispatch(CallReference reference, Message message) {
        Leg leg = originated.get(reference);
        Offer offer = reference.ours() ? offers.get(reference.value()) : null;
        if (reference.value() == CallReference.GLOBAL) {
            restarts.received(reference, message, legsOf(reference.tei()));
        } else if (leg != null) {
            leg.received(message);
        } else if (offer == null || !offer.received(reference, message)) {
            withoutCall(reference, message);
        }
    }

    /** Q.931 5.8.3.2. */
    private void withoutCall(CallReference reference, Message message) {
        MessageType type = message.type();
        if (type == Dss1Message.SETUP) {
            if (!reference.ours()) {
                MandatoryElements.objection(message)
                        .ifPresentOrElse(cause -> reject(reference, cause), () -> selectChannel(reference, message));
            }
        } else if (type == Dss1Message.RESUME && !reference.ours()) {
            parking.resume(reference, message);
        } else if (type == Dss1Message.STATUS_ENQUIRY) {
            links.send(reference, CallState.NULL.status(Cause.STATUS_ENQUIRY_RESPONSE));
        } else if (type == Dss1Message.STATUS) {
            if (Elements.number(message, Dss1Element.CALL_STATE, Dss1Fields.CALL_STATE_VALUE)
                            .orElse(0)
                    != 0) {
                reject(reference, Cause.WRONG_STATE);
            }
        } else if (type != Dss1Message.RELEASE_COMPLETE) {
            reject(reference, Cause.INVALID_CALL_REFERENCE);
        }
    }

    private void selectChannel(CallReference reference, Message setup) {
        Optional<Bearer> bearer = setup.first(Dss1Element.BEARER_CAPABILITY).flatMap(Bearer::of);
        if (bearer.isPresent() && !channels.carries(bearer.get())) {
            reject(reference, Cause.BEARER_NOT_IMPLEMENTED);
            return;
        }
        Channels.Seat seat = channels.newSeat(bearer.map(it -> it.width).orElse(1));
        seat.take(setup)
                .ifPresentOrElse(
                        cause -> reject(reference, cause),
                        () -> new OutgoingCall(this, reference, seat, setup).start());
    }

    private void reject(CallReference reference, Cause cause) {
        links.send(reference, Message.of(Dss1Message.RELEASE_COMPLETE).plus(cause.forAccess()));
    }

    private List<Leg> legsOf(int tei) {
        return legs().stream().filter(it -> it.tei() == tei).toList();
    }

    private List<Leg> legs() {
        return Stream.concat(offers.values().stream().flatMap(it -> it.legs().stream()), originated.values().stream())
                .filter(it -> it.state() != CallState.NULL)
                .toList();
    }
}
