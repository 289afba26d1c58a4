package org.sigcert.portal.calendar;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.sigcert.portal.api.Refusal;

/** A stretch of time that includes its start and not its end. */
public record Span(Instant start, Instant end) {
    private static final DateTimeFormatter WORDS = DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm", Locale.ENGLISH);

    public String inWords(ZoneId zone) {
        return WORDS.format(start.atZone(zone)) + " to " + WORDS.format(end.atZone(zone)) + " (" + zone + ")";
    }

    /** The zone that a field of a request names. */
    public static ZoneId zone(String field, String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw Refusal.badField(field, "\"" + name + "\" is not a time zone. Write one like Europe/Paris.");
        }
    }
}
