package org.sigcert.portal.submissions;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.live.LiveEvent;
import org.sigcert.portal.live.LiveEvent.LiveEventType;
import org.sigcert.portal.live.Notifications;

/** Streams a submission's live events to a browser. */
@Path("/submissions")
public class EventResource {
    /** Keeps proxies from closing a quiet stream. */
    private static final Duration PING = Duration.ofSeconds(20);

    /** The browser connects again by itself, and so shows again that it still may. */
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    private final Submissions submissions;
    private final Notifications notifications;

    EventResource(Submissions submissions, Notifications notifications) {
        this.submissions = submissions;
        this.notifications = notifications;
    }

    @GET
    @Path("/{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public Multi<LiveEvent> followSubmission(UUID id) {
        QuarkusTransaction.requiringNew().run(() -> submissions.seen(id));
        Multi<LiveEvent> changes = Multi.createFrom().emitter(emitter -> {
            emitter.onTermination(notifications.subscribe(id, emitter::emit));
            emitter.emit(LiveEvent.of(LiveEventType.READY));
        });
        Multi<LiveEvent> pings = Multi.createFrom()
                .ticks()
                .startingAfter(PING)
                .every(PING)
                .map(tick -> LiveEvent.of(LiveEventType.PING));
        return Multi.createBy().merging().streams(changes, pings).select().first(LIFETIME);
    }
}
