package org.sigcert.links.sip;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipMessages;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.links.Indication;
import org.sigcert.links.address.Transport;
import org.sigcert.links.layer.LayerContext;

/** Our requests, and the responses to them (RFC 3261 17.1). */
final class Clients {
    /** What a response shares with its retransmissions. */
    private record Response(int status, String toTag, String rseq, boolean wellFormed) {}

    private record Acknowledged(Envelope.Sequence invite, String toTag) {}

    private static final class Client {
        final Envelope request;
        final Set<Response> heard = new HashSet<>();
        Optional<Repeater> repeater = Optional.empty();
        Octets lastProvisional = Octets.EMPTY;

        Client(Envelope request) {
            this.request = request;
        }
    }

    private final LayerContext context;
    private final SipTimers timers;
    private final Pings pings;
    private final Recent<Envelope.Transaction, Client> clients = new Recent<>();
    private final Recent<Acknowledged, Octets> acks = new Recent<>();

    /** Requests that may have been lost, for all that we know. */
    private final Set<Client> doubtful = new HashSet<>();

    Clients(LayerContext context, SipTimers timers, Pings pings) {
        this.context = context;
        this.timers = timers;
        this.pings = pings;
    }

    void sent(Envelope request) {
        if (request.is(SipMethod.ACK)) {
            acks.put(new Acknowledged(request.acknowledged(), request.toTag()), request.octets());
            return;
        }
        if (clients.get(request.transaction())
                .filter(it -> it.request.octets().equals(request.octets()))
                .isPresent()) {
            return;
        }
        Client client = new Client(request);
        clients.put(request.transaction(), client);
        if (context.ends().transport() == Transport.UDP) {
            doubtful.add(client);
            Duration longest = request.is(SipMethod.INVITE) ? timers.lifetime() : timers.t2();
            client.repeater = Optional.of(new Repeater(
                    context.scheduler(), timers, longest, () -> repeat(client), () -> doubtful.remove(client)));
        }
    }

    void reportIfAllDelivered() {
        if (doubtful.isEmpty()) {
            context.indicate(0, Indication.DELIVERED);
        }
    }

    /** False for a retransmission, which the user is not to see. */
    boolean received(Envelope response) {
        Optional<Client> found = clients.get(response.transaction());
        if (found.isEmpty()) {
            return true;
        }
        Client client = found.get();
        if (client.heard.isEmpty() && client.repeater.filter(Repeater::repeated).isPresent()) {
            context.indicate(0, Indication.DELAYED);
        }
        if (response.status() >= 200 || client.request.is(SipMethod.INVITE)) {
            client.repeater.ifPresent(Repeater::stop);
        }
        settle(client);
        boolean fresh = isFresh(client, response);
        if (response.status() >= 200 && client.request.is(SipMethod.INVITE)) {
            acknowledge(client.request, response, fresh);
        }
        return fresh;
    }

    /** A peer that answers a later ping has had the request too, and its silence is its own. */
    private void repeat(Client client) {
        context.write(client.request.octets());
        if (doubtful.contains(client)) {
            pings.prove(() -> settle(client));
        }
    }

    private void settle(Client client) {
        if (doubtful.remove(client)) {
            reportIfAllDelivered();
        }
    }

    private static boolean isFresh(Client client, Envelope response) {
        int status = response.status();
        boolean first =
                client.heard.add(new Response(status, response.toTag(), response.rseq(), response.wellFormed()));
        if (status == 100 || status >= 200 || response.isReliableProvisional()) {
            return first;
        }
        // An unreliable provisional response has no number, so only its octets tell that it is the same.
        boolean changed = !response.octets().equals(client.lastProvisional);
        client.lastProvisional = response.octets();
        return changed;
    }

    private void acknowledge(Envelope invite, Envelope response, boolean fresh) {
        Acknowledged key = new Acknowledged(response.acknowledged(), response.toTag());
        if (!fresh) {
            acks.get(key).ifPresent(context::write);
        } else if (response.status() >= 300 && invite.wellFormed() && response.wellFormed()) {
            context.scheduler().after(timers.t1(), () -> {
                if (acks.get(key).isEmpty()) {
                    Octets ack = SipMessages.ackOfFailure(invite.message(), response.message())
                            .encode();
                    acks.put(key, ack);
                    context.write(ack);
                }
            });
        }
    }
}
