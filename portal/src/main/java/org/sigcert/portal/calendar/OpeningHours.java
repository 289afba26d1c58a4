package org.sigcert.portal.calendar;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * When a bench can be booked, by the lab's own clocks, so that the hours follow its daylight-saving changes.
 *
 * @param periods none for a bench that is always open
 */
public record OpeningHours(
        @NotBlank @Size(max = 100) String timeZone,
        @NotNull @Size(max = 28) List<@NotNull @Valid OpenPeriod> periods) {
    public static final OpeningHours ALWAYS = new OpeningHours("UTC", List.of());

    private static final String TIME = "([01]\\d|2[0-3]):[0-5]\\d";
    private static final String NO_TIME = "must have times like 08:30";

    /** @param closes if it is not after {@code opens}, on the next day */
    public record OpenPeriod(
            @NotNull DayOfWeek day,

            @NotNull @Pattern(regexp = TIME, message = NO_TIME)
            String opens,

            @NotNull @Pattern(regexp = TIME, message = NO_TIME)
            String closes) {
        private Span on(LocalDate date, ZoneId zone) {
            LocalTime from = LocalTime.parse(opens);
            LocalTime to = LocalTime.parse(closes);
            return new Span(
                    date.atTime(from).atZone(zone).toInstant(),
                    date.plusDays(to.isAfter(from) ? 0 : 1)
                            .atTime(to)
                            .atZone(zone)
                            .toInstant());
        }
    }

    /** The parts of a span in which the bench is closed. */
    public List<Span> closedWithin(Span span) {
        if (periods.isEmpty() || !span.start().isBefore(span.end())) {
            return List.of();
        }
        List<Span> closed = new ArrayList<>();
        Instant reached = span.start();
        for (Span open : openAround(span)) {
            if (open.start().isAfter(reached) && open.start().isBefore(span.end())) {
                closed.add(new Span(reached, open.start()));
            }
            if (open.start().isBefore(span.end()) && open.end().isAfter(reached)) {
                reached = open.end();
            }
        }
        if (reached.isBefore(span.end())) {
            closed.add(new Span(reached, span.end()));
        }
        return closed;
    }

    private List<Span> openAround(Span span) {
        ZoneId zone = ZoneId.of(timeZone);
        return LocalDate.ofInstant(span.start(), zone)
                .minusDays(1)
                .datesUntil(LocalDate.ofInstant(span.end(), zone).plusDays(1))
                .flatMap(date -> periods.stream()
                        .filter(it -> it.day() == date.getDayOfWeek())
                        .map(it -> it.on(date, zone)))
                // The hour that the clocks skip can swallow a short period.
                .filter(it -> it.start().isBefore(it.end()))
                .sorted(Comparator.comparing(Span::start))
                .toList();
    }
}
