package org.sigcert.portal.dispatch;

import io.quarkus.scheduler.Scheduled;
import io.quarkus.websockets.next.OnClose;
import io.quarkus.websockets.next.OnError;
import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.OnTextMessage;
import io.quarkus.websockets.next.WebSocket;
import io.quarkus.websockets.next.WebSocketConnection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.live.Notifications;

/** The socket that probes dial. */
@WebSocket(path = Wire.PATH)
class ProbeSocket {
    private static final Logger LOG = Logger.getLogger(ProbeSocket.class);

    private final Map<String, Conversation> conversations = new ConcurrentHashMap<>();
    private final Orders orders;
    private final Inbox inbox;
    private final Notifications notifications;

    ProbeSocket(Orders orders, Inbox inbox, Notifications notifications) {
        this.orders = orders;
        this.inbox = inbox;
        this.notifications = notifications;
    }

    @OnOpen
    void opened(WebSocketConnection socket) {
        ProbeDoor.probeOf(socket.handshakeRequest().header(Wire.CREDENTIAL_HEADER))
                .ifPresentOrElse(
                        probe -> conversations.put(
                                socket.id(), new Conversation(probe, socket, orders, inbox, notifications)),
                        socket::closeAndAwait);
    }

    @OnTextMessage
    void received(WebSocketConnection socket, String text) {
        Conversation conversation = conversations.get(socket.id());
        if (conversation != null) {
            conversation.hear(text);
        }
    }

    /** The probe dials again and repeats itself, so nothing is lost by hanging up. */
    @OnError
    void failed(WebSocketConnection socket, Exception failure) {
        if (socket.isOpen()) {
            LOG.error("A probe's message could not be handled", failure);
            socket.closeAndAwait();
        }
    }

    @OnClose
    void closed(WebSocketConnection socket) {
        Conversation conversation = conversations.remove(socket.id());
        if (conversation != null) {
            conversation.end();
        }
    }

    /** Slots begin and end without any notification. */
    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void tick() {
        conversations.values().forEach(Conversation::tick);
    }
}
