package org.sigcert.links.sip;

import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipFraming;
import org.sigcert.codecs.sip.SipMessages;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.links.Indication;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Layer;
import org.sigcert.links.layer.LayerContext;

/**
 * Carries SIP messages as they are, and hides their retransmission in both directions. All goes to the one peer,
 * whatever a message's own addresses say. Dialogs are the user's business.
 */
final class SipLink implements Layer {
    private final LayerContext context;
    private final SipTimers timers;
    private final Pings pings;
    private final Clients clients;
    private final Servers servers;
    private boolean heardNoise;

    SipLink(LayerContext context, SipTimers timers) {
        this.context = context;
        this.timers = timers;
        this.pings = new Pings(context, timers);
        this.clients = new Clients(context, timers, pings);
        this.servers = new Servers(context, timers);
    }

    @Override
    public void start() {
        pings.start();
    }

    @Override
    public void read(Octets pdu) {
        if (!SipFraming.isKeepAlive(pdu)) {
            Envelope.of(pdu).ifPresentOrElse(this::read, () -> unreadable(pdu));
        }
    }

    private void unreadable(Octets pdu) {
        heardNoise = true;
        if (pings.alive()) {
            context.received(0, pdu);
        }
    }

    private void read(Envelope envelope) {
        boolean request = envelope.status() == 0;
        if (request && pings.concerns(envelope)) {
            // Our own ping, sent back by an echo.
            heardNoise = true;
            return;
        }
        pings.heard();
        if (pings.concerns(envelope)) {
            pings.answered(envelope);
        } else if (envelope.is(SipMethod.OPTIONS) && envelope.toTag().isEmpty() && envelope.wellFormed()) {
            context.write(
                    SipMessages.response(envelope.message(), 200, context.ends().token())
                            .encode());
        } else if (request ? servers.received(envelope) : clients.received(envelope)) {
            context.received(0, envelope.octets());
        }
    }

    @Override
    public void send(int endpoint, Octets message) {
        if (!carries(endpoint)) {
            context.indicate(endpoint, Indication.RELEASED);
            return;
        }
        context.write(message);
        Envelope.of(message).ifPresent(envelope -> {
            if (envelope.status() == 0) {
                clients.sent(envelope);
            } else {
                servers.sent(envelope);
            }
        });
        clients.reportIfAllDelivered();
    }

    @Override
    public void establish(int endpoint) {
        context.indicate(endpoint, carries(endpoint) ? Indication.ESTABLISH_CONFIRMED : Indication.RELEASED);
    }

    @Override
    public void release(int endpoint) {
        context.indicate(endpoint, Indication.RELEASE_CONFIRMED);
    }

    private boolean carries(int endpoint) {
        return endpoint == 0 && pings.alive();
    }

    @Override
    public List<Step> steps() {
        if (pings.alive()) {
            return List.of(new Step(
                    "sip",
                    true,
                    timers.heartbeat().isPresent()
                            ? "the far end speaks SIP"
                            : "taken to be up, since the heartbeat is off"));
        }
        return List.of(
                new Step(
                        "sip",
                        false,
                        heardNoise
                                ? "the far end sends something, but it is not an answer in SIP; check the port"
                                : "no answer to OPTIONS; check the port, and that the equipment takes "
                                        + context.ends().local()
                                        + " as a peer and answers from the port that we write to; set heartbeat=off if it ignores OPTIONS"));
    }
}
