package org.sigcert.portal.campaigns;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.calendar.Maintenance;
import org.sigcert.portal.calendar.Span;
import org.sigcert.portal.submissions.Submission;

/** Checks that a bench may be booked at a time. Whether it is free of other bookings, the database decides. */
final class Slots {
    /** A start this little in the past is a slow form or a slow clock, and means now. */
    private static final Duration LENIENCE = Duration.ofMinutes(5);

    private static final Duration HORIZON = Duration.ofDays(366);

    private Slots() {}

    /** @param bench locked, so that no maintenance can be planned meanwhile */
    static Span checked(LabBench bench, Submission submission, @Nullable Instant wanted, int minutes) {
        String suite = submission.suite;
        if (!bench.suites.contains(suite)) {
            throw Refusal.badField("benchId", "The bench " + bench.name + " does not offer " + suite + ".");
        }
        if (bench.probe.revoked) {
            throw Refusal.conflict("The bench " + bench.name + " is out of service: it has no probe.");
        }
        Instant start = checkedStart(wanted);
        Span slot = new Span(start, start.plus(Duration.ofMinutes(minutes)));
        // A start that is a little in the past means now.
        Instant begins = Collections.max(List.of(start, Instant.now()));
        if (bench.holderAt(begins)
                .filter(it -> !it.alias().equals(submission.owner().alias()))
                .isPresent()) {
            throw Refusal.conflict("The bench " + bench.name + " holds another vendor's equipment at that time.");
        }
        ZoneId zone = ZoneId.of(bench.hours().timeZone());
        List<Span> closed = bench.hours().closedWithin(slot);
        if (!closed.isEmpty()) {
            throw Refusal.conflict("The bench " + bench.name + " is closed from "
                    + closed.get(0).inWords(zone) + ".");
        }
        List<Maintenance> blocks = Maintenance.within(bench.id, slot);
        if (!blocks.isEmpty()) {
            throw Refusal.conflict("The bench " + bench.name + " is under maintenance from "
                    + blocks.get(0).span().inWords(zone) + ".");
        }
        return slot;
    }

    static Refusal taken(LabBench bench) {
        return Refusal.conflict("The bench " + bench.name + " is already booked for some of that time.");
    }

    private static Instant checkedStart(@Nullable Instant wanted) {
        Instant now = Instant.now();
        if (wanted != null && wanted.isBefore(now.minus(LENIENCE))) {
            throw Refusal.badField("start", "The start is in the past.");
        }
        if (wanted != null && wanted.isAfter(now.plus(HORIZON))) {
            throw Refusal.badField("start", "The start is more than a year away.");
        }
        return (wanted == null ? now : wanted).truncatedTo(ChronoUnit.SECONDS);
    }
}
