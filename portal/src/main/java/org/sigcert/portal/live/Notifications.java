package org.sigcert.portal.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.sigcert.portal.live.LiveEvent.LiveEventType;
import org.sigcert.portal.startup.Settings;

/** Carries events between all replicas through PostgreSQL. A topic is the id of a submission, a probe or a check. */
@ApplicationScoped
public class Notifications {
    private static final Logger LOG = Logger.getLogger(Notifications.class);
    private static final String CHANNEL = "sigcert";
    private static final int POLL_MILLIS = 5000;

    private final EntityManager database;
    private final ObjectMapper json;
    private final Settings settings;
    private final List<Subscriber> subscribers = new CopyOnWriteArrayList<>();
    private final CountDownLatch stopped = new CountDownLatch(1);

    Notifications(EntityManager database, ObjectMapper json, Settings settings) {
        this.database = database;
        this.json = json;
        this.settings = settings;
    }

    record Envelope(UUID topic, LiveEvent event) {}

    private record Subscriber(UUID topic, Consumer<LiveEvent> listener) {}

    /** Delivered when the current transaction commits, and not at all if it does not. */
    public void publish(UUID topic, LiveEvent event) {
        database.createNativeQuery("select 1 from pg_notify(?1, ?2)")
                .setParameter(1, CHANNEL)
                .setParameter(2, json.valueToTree(new Envelope(topic, event)).toString())
                .getSingleResult();
    }

    /** Tells whoever serves the topic to look at the database again. */
    public void wake(UUID topic) {
        publish(topic, LiveEvent.of(LiveEventType.PING));
    }

    /**
     * @param listener must not block
     * @return what ends the subscription
     */
    public Runnable subscribe(UUID topic, Consumer<LiveEvent> listener) {
        Subscriber subscriber = new Subscriber(topic, listener);
        subscribers.add(subscriber);
        return () -> subscribers.remove(subscriber);
    }

    void start(@Observes StartupEvent started) {
        Thread thread = new Thread(this::listenUntilStopped, "notifications");
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent stopping) {
        stopped.countDown();
    }

    private void listenUntilStopped() {
        try {
            do {
                listen();
            } while (!stopped.await(1, TimeUnit.SECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Holds a connection of its own, since one from the pool would go on listening after it was handed back. */
    private void listen() {
        try (Connection connection = settings.connectToDatabase();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + CHANNEL);
            subscribers.forEach(it -> it.listener().accept(LiveEvent.of(LiveEventType.READY)));
            while (stopped.getCount() > 0) {
                PGNotification[] arrived = connection.unwrap(PGConnection.class).getNotifications(POLL_MILLIS);
                if (arrived.length == 0) {
                    // Only a query shows that a quiet connection is still there.
                    statement.execute("select 1");
                }
                for (PGNotification notification : arrived) {
                    deliver(json.readValue(notification.getParameter(), Envelope.class));
                }
            }
        } catch (SQLException | JsonProcessingException | RuntimeException e) {
            if (stopped.getCount() > 0) {
                LOG.warnf("Live events are interrupted: %s", e.getMessage());
            }
        }
    }

    private void deliver(Envelope envelope) {
        subscribers.stream()
                .filter(it -> it.topic().equals(envelope.topic()))
                .forEach(it -> it.listener().accept(envelope.event()));
    }
}
