package org.sigcert.portal.history;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.List;
import java.util.function.Consumer;
import org.sigcert.certificates.claims.Particulars.LogHead;
import org.sigcert.certificates.log.LogChain;
import org.sigcert.certificates.log.LogEntry;

/** The history of everything, in the order of the hash chain that the database keeps over it. */
public final class AuditLog {
    private static final int BATCH = 5000;

    private AuditLog() {}

    public static LogHead head() {
        return Panache.getSession()
                .createNativeQuery(
                        "select number, encode(hash, 'hex') from history_link order by number desc limit 1",
                        Object[].class)
                .uniqueResultOptional()
                .map(it -> new LogHead((Long) it[0], (String) it[1]))
                .orElse(LogChain.EMPTY);
    }

    /**
     * Reads a batch at a time, each in a transaction of its own.
     *
     * @param whole false withholds the contents of what is not about a submission with a report
     */
    static void forEach(boolean whole, Consumer<LogEntry> reader) {
        List<LogEntry> batch = after(0, whole);
        while (!batch.isEmpty()) {
            batch.forEach(reader);
            batch = after(batch.get(batch.size() - 1).number(), whole);
        }
    }

    static boolean hasUnchainedEntry() {
        return QuarkusTransaction.requiringNew()
                .call(() -> Panache.getSession()
                        .createNativeQuery(
                                "select exists (select from history h where not exists (select from history_link where history_id = h.id))",
                                Boolean.class)
                        .getSingleResult());
    }

    private static List<LogEntry> after(long number, boolean whole) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Panache.getSession()
                        .createNativeQuery("""
                        select l.number, encode(l.digest, 'hex') as digest, encode(l.hash, 'hex') as hash,
                               cast(extract(epoch from h.at) * 1000000 as bigint) as at, cast(h.subject as text) as subject,
                               h.actor_id, h.actor, h.action, h.detail
                        from history_link l
                        left join history h on h.id = l.history_id and (?2 or h.subject in (select submission_id from report))
                        where l.number > ?1 order by l.number""", Object[].class)
                        .setParameter(1, number)
                        .setParameter(2, whole)
                        .setMaxResults(BATCH)
                        .list()
                        .stream()
                        .map(AuditLog::entry)
                        .toList());
    }

    private static LogEntry entry(Object[] row) {
        LogEntry.Contents contents = row[3] == null
                ? null
                : new LogEntry.Contents(
                        (Long) row[3], (String) row[4], (String) row[5], (String) row[6], (String) row[7], (String)
                                row[8]);
        return new LogEntry((Long) row[0], (String) row[1], (String) row[2], contents);
    }
}
