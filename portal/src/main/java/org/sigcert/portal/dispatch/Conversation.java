package org.sigcert.portal.dispatch;

import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.live.Notifications;

/** One open socket. It remembers only what it has already said; all that matters is in the database. */
final class Conversation {
    private static final Logger LOG = Logger.getLogger(Conversation.class);

    private final UUID probe;
    private final WebSocketConnection socket;
    private final Orders orders;
    private final Inbox inbox;
    private final Runnable unsubscribe;
    private final AtomicBoolean lookPending = new AtomicBoolean();
    private volatile Instant heardAt = Instant.now();
    private volatile Instant heartbeatAt = Instant.now();
    private @Nullable Line line;
    private Set<Object> said = Set.of();

    Conversation(UUID probe, WebSocketConnection socket, Orders orders, Inbox inbox, Notifications notifications) {
        this.probe = probe;
        this.socket = socket;
        this.orders = orders;
        this.inbox = inbox;
        this.unsubscribe = notifications.subscribe(probe, event -> lookSoon());
    }

    synchronized void hear(String text) {
        heardAt = Instant.MAX;
        try {
            FromProbe message = Wire.read(text, FromProbe.class);
            if (line != null) {
                inbox.take(line, message).ifPresent(this::say);
            } else if (message instanceof FromProbe.Hello hello) {
                greet(hello);
            } else {
                say(new FromPortal.Dismissed("A probe must say Hello first.", true));
            }
        } catch (IllegalArgumentException e) {
            say(new FromPortal.Dismissed(String.valueOf(e.getMessage()), false));
        } finally {
            heardAt = Instant.now();
        }
    }

    private void greet(FromProbe.Hello hello) {
        Line opened = new Line(probe, hello.instance(), UUID.randomUUID());
        FromPortal answer = orders.admit(opened, hello);
        say(answer);
        if (answer instanceof FromPortal.Welcome) {
            line = opened;
            lookSoon();
        }
    }

    void tick() {
        Instant now = Instant.now();
        if (heardAt.isBefore(now.minus(Wire.PATIENCE))) {
            hangUp();
        } else if (heartbeatAt.isBefore(now.minus(Wire.HEARTBEAT))) {
            heartbeatAt = now;
            say(new FromPortal.Heartbeat());
        }
        lookSoon();
    }

    synchronized void end() {
        unsubscribe.run();
        if (line != null) {
            orders.release(line);
            line = null;
        }
    }

    private void lookSoon() {
        if (lookPending.compareAndSet(false, true)) {
            Infrastructure.getDefaultWorkerPool().execute(this::look);
        }
    }

    /** Says whatever stands in the database for this probe and has not been said on this connection. */
    private synchronized void look() {
        lookPending.set(false);
        if (line == null || socket.isClosed()) {
            return;
        }
        try {
            Set<Object> standing = new HashSet<>();
            for (FromPortal order : orders.standing(line)) {
                // The time left in a job changes from one look to the next.
                Object key = order instanceof FromPortal.Run run ? run.job() : order;
                if (standing.add(key) && !said.contains(key)) {
                    say(order);
                }
            }
            said = standing;
        } catch (RuntimeException e) {
            LOG.warnf("The orders of probe %s cannot be read, and will be tried again: %s", probe, e.toString());
        }
    }

    private void say(FromPortal message) {
        socket.sendText(Wire.write(message))
                .subscribe()
                .with(
                        sent -> {
                            if (message instanceof FromPortal.Dismissed) {
                                hangUp();
                            }
                        },
                        failure -> hangUp());
    }

    private void hangUp() {
        socket.close().subscribe().with(closed -> {}, failure -> LOG.debug("The socket was already closed", failure));
    }
}
