package org.sigcert.links.sscop;

import static org.sigcert.links.Indication.DELAYED;
import static org.sigcert.links.Indication.DELIVERED;
import static org.sigcert.links.Indication.ESTABLISHED;
import static org.sigcert.links.Indication.ESTABLISH_CONFIRMED;
import static org.sigcert.links.Indication.RELEASED;
import static org.sigcert.links.Indication.RELEASE_CONFIRMED;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sscop.SscopPdu;
import org.sigcert.codecs.sscop.SscopType;
import org.sigcert.links.Indication;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Layer;
import org.sigcert.links.layer.LayerContext;

/**
 * Connection control, the same at both sides. The user's requests take effect in the order they were made: a reset or a
 * release waits until the messages before it are acknowledged, so that it cannot swallow them.
 */
final class Sscop implements Layer {
    private enum State {
        IDLE,
        CONNECTING,
        RESYNCHRONISING,
        RECOVERING,
        DISCONNECTING,
        READY
    }

    private sealed interface Request {}

    private record Send(Octets message) implements Request {}

    private enum Command implements Request {
        ESTABLISH,
        RELEASE
    }

    private static final int NONE = -1;

    private final LayerContext context;
    private final Timers timers;
    private final boolean listens;
    private final Handshake handshake;
    private final Deque<Request> requests = new ArrayDeque<>();
    private State state = State.IDLE;
    private @Nullable Transfer transfer;
    private int ourSequence;
    private int theirSequence = NONE;
    private boolean asked;
    private boolean up;
    private String obstacle = "nothing answers BGN: check the address, and that the equipment's signalling is running";

    Sscop(LayerContext context, Timers timers, boolean listens) {
        this.context = context;
        this.timers = timers;
        this.listens = listens;
        this.handshake = new Handshake(context, timers, this::unanswered);
        // A far end that outlived our predecessor would take the same N(SQ) for a repeat.
        this.ourSequence = (int) (context.scheduler().nanos() / 1_000_000);
    }

    @Override
    public void start() {
        if (!listens) {
            begin(State.CONNECTING, SscopType.BGN);
        }
    }

    @Override
    public void send(int endpoint, Octets message) {
        request(new Send(message));
    }

    @Override
    public void establish(int endpoint) {
        request(Command.ESTABLISH);
    }

    @Override
    public void release(int endpoint) {
        request(Command.RELEASE);
    }

    @Override
    public List<Step> steps() {
        String connection =
                state == State.READY ? "the connection is established" : "the connection is not established now";
        return List.of(new Step("sscop", up, up ? connection : obstacle));
    }

    @Override
    public void stop() {
        if (state != State.IDLE) {
            write(SscopPdu.end(false));
            released();
        }
    }

    private void request(Request request) {
        if (up) {
            requests.add(request);
            serveRequests();
        } else {
            indicate(request == Command.RELEASE ? RELEASE_CONFIRMED : RELEASED);
        }
    }

    private void serveRequests() {
        while (!requests.isEmpty() && serve(requests.element())) {
            requests.remove();
        }
    }

    /** False if the request has to wait. */
    private boolean serve(Request request) {
        if (transfer != null) {
            if (request instanceof Send send) {
                return transfer.send(send.message());
            }
            if (!transfer.allAcknowledged()) {
                return false;
            }
            if (request == Command.RELEASE) {
                enter(State.DISCONNECTING);
                handshake.start(SscopPdu.end(false), true);
            } else {
                asked = true;
                begin(State.RESYNCHRONISING, SscopType.RS);
            }
            return true;
        }
        if (state != State.IDLE) {
            return false;
        }
        if (request == Command.RELEASE) {
            indicate(RELEASE_CONFIRMED);
            return true;
        }
        asked = true;
        begin(State.CONNECTING, SscopType.BGN);
        return request == Command.ESTABLISH;
    }

    @Override
    public void read(Octets octets) {
        Optional<SscopPdu> pdu = SscopPdu.decode(octets);
        if (pdu.isEmpty()) {
            obstacle = "what arrives is not SSCOP: a datagram must be one PDU, without an AAL5 trailer";
            return;
        }
        dispatch(pdu.get());
        serveRequests();
    }

    private void dispatch(SscopPdu pdu) {
        switch (pdu.type()) {
            case BGN -> offered(pdu, SscopType.BGAK);
            case RS -> resetByPeer(pdu, SscopType.RSAK);
            case ER -> resetByPeer(pdu, SscopType.ERAK);
            case BGAK -> acknowledged(pdu, State.CONNECTING);
            case RSAK -> acknowledged(pdu, State.RESYNCHRONISING);
            case ERAK -> acknowledged(pdu, State.RECOVERING);
            case END -> ended();
            case ENDAK, BGREJ -> declined(pdu.type());
            case SD, POLL, STAT, USTAT -> transferred(pdu);
            // Signalling at the UNI has no use for unassured data.
            case UD, MD -> {}
        }
    }

    private void offered(SscopPdu pdu, SscopType acknowledgement) {
        // A peer that has gone on to transfer data has no reason to repeat itself, so it has started afresh.
        boolean repeat = pdu.sequence() == theirSequence
                && state != State.IDLE
                && (transfer == null || !transfer.peerIsTransferring());
        if (repeat) {
            indicate(DELAYED);
        }
        if (!repeat || state != State.CONNECTING) {
            write(SscopPdu.control(acknowledgement, 0, Receiver.WINDOW));
        }
        if (!repeat) {
            if (state == State.DISCONNECTING) {
                indicate(RELEASE_CONFIRMED);
            }
            theirSequence = pdu.sequence();
            established(pdu.credit());
        }
    }

    private void resetByPeer(SscopPdu pdu, SscopType acknowledgement) {
        boolean outranked = state == State.RESYNCHRONISING && pdu.type() == SscopType.ER;
        if (state == State.IDLE) {
            notConnected();
        } else if (state != State.CONNECTING && state != State.DISCONNECTING && !outranked) {
            offered(pdu, acknowledgement);
        }
    }

    private void acknowledged(SscopPdu pdu, State awaiting) {
        if (state == awaiting) {
            established(pdu.credit());
        } else if (state == State.IDLE) {
            notConnected();
        }
    }

    private void ended() {
        // While we connect, an END is a repeat of the one that ended the previous connection.
        if (state != State.CONNECTING) {
            write(SscopPdu.control(SscopType.ENDAK, 0, 0));
        }
        if (state != State.IDLE && state != State.CONNECTING) {
            released();
        } else if (up) {
            indicate(DELAYED);
        }
    }

    private void declined(SscopType type) {
        if (state == State.IDLE || (state == State.CONNECTING && type == SscopType.ENDAK)) {
            return;
        }
        if (up) {
            released();
        } else {
            obstacle = "the far end refuses the connection with BGREJ";
            handshake.replace(SscopPdu.control(SscopType.BGN, ++ourSequence, Receiver.WINDOW));
        }
    }

    private void transferred(SscopPdu pdu) {
        Transfer current = transfer;
        if (current == null) {
            if (state == State.IDLE) {
                notConnected();
            }
            return;
        }
        boolean waiting = !current.allAcknowledged();
        if (!current.read(pdu)) {
            begin(State.RECOVERING, SscopType.ER);
        } else if (waiting && current.allAcknowledged() && requests.stream().noneMatch(Send.class::isInstance)) {
            indicate(DELIVERED);
        }
    }

    /** The far end believes in a connection that we do not have. */
    private void notConnected() {
        write(SscopPdu.end(true));
        if (!up) {
            begin(State.CONNECTING, SscopType.BGN);
        }
    }

    private void begin(State next, SscopType type) {
        enter(next);
        handshake.start(SscopPdu.control(type, ++ourSequence, Receiver.WINDOW), up);
    }

    private void established(int credit) {
        enter(State.READY);
        transfer = new Transfer(context, timers, credit, this::unanswered);
        indicate(asked ? ESTABLISH_CONFIRMED : ESTABLISHED);
        asked = false;
        up = true;
        context.up();
    }

    private void released() {
        if (state == State.DISCONNECTING) {
            indicate(RELEASE_CONFIRMED);
        } else if (up) {
            indicate(RELEASED);
            requests.removeIf(request -> request != Command.RELEASE);
        }
        asked = false;
        enter(State.IDLE);
    }

    private void unanswered() {
        write(SscopPdu.end(true));
        released();
        requests.forEach(request -> indicate(request == Command.RELEASE ? RELEASE_CONFIRMED : RELEASED));
        requests.clear();
        context.restart("the far end stopped answering SSCOP");
    }

    private void enter(State next) {
        handshake.stop();
        if (transfer != null) {
            transfer.stop();
            transfer = null;
        }
        state = next;
    }

    private void indicate(Indication indication) {
        context.indicate(0, indication);
    }

    private void write(SscopPdu pdu) {
        context.write(pdu.encode());
    }
}
