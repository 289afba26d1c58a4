package org.sigcert.portal.history;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.UUID;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;

/** Who did what, and when. An entry is written in the transaction of the deed, and is never changed. */
@ApplicationScoped
public class History {
    private final Caller caller;

    History(Caller caller) {
        this.caller = caller;
    }

    public record HistoryEntry(Instant at, String actor, String action, String detail) {}

    public void byCaller(UUID subject, String action, String detail) {
        add(subject, "user:" + caller.id(), caller.username(), action, detail);
    }

    public void byProbe(UUID probe, String name, UUID subject, String action, String detail) {
        add(subject, "probe:" + probe, "probe " + name, action, detail);
    }

    public void byPortal(UUID subject, String action, String detail) {
        add(subject, "portal", "the portal", action, detail);
    }

    private static void add(UUID subject, String actorId, String actor, String action, String detail) {
        HistoryRow row = new HistoryRow();
        row.at = Instant.now();
        row.subject = subject;
        row.actorId = actorId;
        row.actor = actor;
        row.action = action;
        row.detail = detail;
        row.persist();
    }

    /** Newest first. */
    public Page<HistoryEntry> of(UUID subject, Paging paging) {
        PanacheQuery<HistoryRow> rows = HistoryRow.find("subject", Sort.descending("id"), subject);
        return paging.of(rows, it -> new HistoryEntry(it.at, it.actor, it.action, it.detail));
    }
}
