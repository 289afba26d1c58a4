package org.sigcert.links.sip;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.links.Indication;
import org.sigcert.links.address.Transport;
import org.sigcert.links.layer.LayerContext;

/**
 * The peer's requests, and our responses to them (RFC 3261 17.2). It also repeats a 2xx until its ACK (13.3.1.4) and a
 * reliable provisional response until its PRACK (RFC 3262 3).
 */
final class Servers {
    /** @param rseq empty for a final response */
    private record Awaited(Envelope.Sequence invite, String rseq) {}

    private record Ack(Envelope.Sequence invite, String toTag, boolean wellFormed) {}

    private static final class Server {
        final long since;
        final boolean wellFormed;
        Optional<Octets> response = Optional.empty();
        long answeredAt;

        Server(long since, boolean wellFormed) {
            this.since = since;
            this.wellFormed = wellFormed;
        }
    }

    private final LayerContext context;
    private final SipTimers timers;
    private final Recent<Envelope.Transaction, Server> servers = new Recent<>();
    private final Recent<Ack, Boolean> acks = new Recent<>();
    private final Map<Awaited, Repeater> unacknowledged = new HashMap<>();

    Servers(LayerContext context, SipTimers timers) {
        this.context = context;
        this.timers = timers;
    }

    /** False for a retransmission, which the user is not to see. */
    boolean received(Envelope request) {
        if (request.is(SipMethod.ACK) || request.is(SipMethod.PRACK)) {
            acknowledged(new Awaited(request.acknowledged(), request.rseq()));
        }
        if (request.is(SipMethod.ACK)) {
            Ack ack = new Ack(request.acknowledged(), request.toTag(), request.wellFormed());
            boolean fresh = acks.get(ack).isEmpty();
            acks.put(ack, true);
            return fresh;
        }
        Optional<Server> known = servers.get(request.transaction()).filter(it -> it.wellFormed == request.wellFormed());
        known.ifPresentOrElse(
                this::answerAgain, () -> servers.put(request.transaction(), new Server(now(), request.wellFormed())));
        return known.isEmpty();
    }

    void sent(Envelope response) {
        servers.get(response.transaction()).ifPresent(server -> {
            server.answeredAt = server.response.isEmpty() ? now() : server.answeredAt;
            server.response = Optional.of(response.octets());
        });
        if (!response.belongsToInvite()) {
            return;
        }
        if (response.isReliableProvisional()) {
            repeat(response, response.rseq(), timers.lifetime());
        } else if (response.status() >= 200) {
            List.copyOf(unacknowledged.keySet()).stream()
                    .filter(it -> it.invite().equals(response.acknowledged()))
                    .forEach(this::end);
            if (response.status() < 300 || overUdp()) {
                repeat(response, "", timers.t2());
            }
        }
    }

    private void answerAgain(Server server) {
        server.response.ifPresent(response -> {
            context.write(response);
            // A copy that the network made, or one that crossed our answer, does not show that the answer was lost.
            long t1 = timers.t1().toNanos();
            if (now() - server.since >= t1 / 2 && now() - server.answeredAt >= t1 / 10) {
                context.indicate(0, Indication.DELAYED);
            }
        });
    }

    private void repeat(Envelope response, String rseq, Duration longest) {
        Awaited awaited = new Awaited(response.acknowledged(), rseq);
        end(awaited);
        unacknowledged.put(
                awaited,
                new Repeater(
                        context.scheduler(),
                        timers,
                        longest,
                        () -> context.write(response.octets()),
                        () -> end(awaited)));
    }

    private void acknowledged(Awaited awaited) {
        if (end(awaited).filter(Repeater::repeated).isPresent() && overUdp()) {
            context.indicate(0, Indication.DELAYED);
        }
    }

    private Optional<Repeater> end(Awaited awaited) {
        Optional<Repeater> repeater = Optional.ofNullable(unacknowledged.remove(awaited));
        repeater.ifPresent(Repeater::stop);
        return repeater;
    }

    private boolean overUdp() {
        return context.ends().transport() == Transport.UDP;
    }

    private long now() {
        return context.scheduler().nanos();
    }
}
