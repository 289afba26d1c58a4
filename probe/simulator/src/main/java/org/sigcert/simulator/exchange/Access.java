package org.sigcert.simulator.exchange;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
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
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.Scheduler;

/** The DSS1 side: the network end of a point-to-multipoint basic access. It finds the call for each message. */
final class Access {
    /** Where a terminal's acceptable SETUP goes, with the channel that was reserved for it. */
    interface Router {
        void originate(CallReference reference, long channel, Message setup);
    }

    private static final int LAST_REFERENCE = 127;

    private final Scheduler scheduler;
    private final Settings settings;
    private final DataLinks links;
    private final Router router;
    private final Channels channels = new Channels();
    private final Restarts restarts;
    private final Map<Long, Offer> offers = new TreeMap<>();
    private final Map<CallReference, Leg> originated = new LinkedHashMap<>();
    private final Set<Integer> establishedBefore = new HashSet<>();
    private long lastReference;

    Access(Scheduler scheduler, Settings settings, DataLinks links, Router router) {
        this.scheduler = scheduler;
        this.settings = settings;
        this.links = links;
        this.router = router;
        this.restarts = new Restarts(scheduler, links);
    }

    DataLinks links() {
        return links;
    }

    Channels channels() {
        return channels;
    }

    Timers newTimers() {
        return new Timers(scheduler);
    }

    /** Broadcasts a SETUP with these elements. Empty if no channel or no call reference is free. */
    Optional<Offer> offer(List<Element> elements, Offer.User caller) {
        OptionalLong channel = offers.size() < LAST_REFERENCE ? channels.takeAny() : OptionalLong.empty();
        if (channel.isEmpty()) {
            return Optional.empty();
        }
        do {
            lastReference = lastReference % LAST_REFERENCE + 1;
        } while (offers.containsKey(lastReference));
        Offer offer = new Offer(this, settings, lastReference, channel.getAsLong(), caller);
        offers.put(lastReference, offer);
        offer.start(elements);
        return Optional.of(offer);
    }

    void forgetOffer(long reference) {
        offers.remove(reference);
    }

    /** The leg for a call that a terminal has placed. Its user calls {@link #forgetOriginated} when it has ended. */
    Leg accept(CallReference reference, long channel, Leg.User user) {
        Leg leg = new Leg(reference, channel, links, newTimers(), user);
        originated.put(reference, leg);
        return leg;
    }

    void forgetOriginated(Leg leg) {
        originated.values().remove(leg);
        channels.giveBack(leg.channel());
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
                if (settings.restarts() && again && idle) {
                    restarts.request(tei);
                }
            }
            case DELIVERED, DELAYED -> {}
        }
    }

    /** A message without a readable header, or whose call reference is not one octet long, is ignored. */
    void received(int tei, Octets octets) {
        Dss1.CODEC
                .decode(octets)
                .message()
                .filter(it -> tei != Link.BROADCAST
                        && it.number(Dss1Fields.CALL_REFERENCE_LENGTH).orElse(0) == 1)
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
        OptionalLong wanted = Channels.named(setup);
        boolean exclusive = wanted.isPresent()
                && Elements.number(setup, Dss1Element.CHANNEL_IDENTIFICATION, Dss1Fields.EXCLUSIVE)
                                .orElse(0)
                        == 1;
        OptionalLong channel = wanted.isPresent() ? channels.take(wanted.getAsLong()) : OptionalLong.empty();
        if (channel.isEmpty() && !exclusive) {
            channel = channels.takeAny();
        }
        if (channel.isPresent()) {
            router.originate(reference, channel.getAsLong(), setup);
        } else {
            reject(reference, exclusive ? Cause.CHANNEL_NOT_AVAILABLE : Cause.NO_CIRCUIT);
        }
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
