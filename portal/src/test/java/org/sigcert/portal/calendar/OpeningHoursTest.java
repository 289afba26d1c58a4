package org.sigcert.portal.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpeningHoursTest {
    private static OpeningHours london(DayOfWeek day, String opens, String closes) {
        return new OpeningHours("Europe/London", List.of(new OpeningHours.OpenPeriod(day, opens, closes)));
    }

    private static Span span(String start, String end) {
        return new Span(Instant.parse(start + ":00Z"), Instant.parse(end + ":00Z"));
    }

    @Test
    void theHoursFollowTheLabsClocksIntoSummerTime() {
        assertThat(london(DayOfWeek.MONDAY, "09:00", "17:00")
                        .closedWithin(span("2027-03-22T00:00", "2027-03-30T00:00")))
                .containsExactly(
                        span("2027-03-22T00:00", "2027-03-22T09:00"),
                        span("2027-03-22T17:00", "2027-03-29T08:00"),
                        span("2027-03-29T16:00", "2027-03-30T00:00"));
    }

    @Test
    void theDayOnWhichTheClocksGoBackIsOpenForTwentyFiveHours() {
        assertThat(london(DayOfWeek.SUNDAY, "00:00", "00:00")
                        .closedWithin(span("2027-10-30T22:00", "2027-11-01T01:00")))
                .containsExactly(
                        span("2027-10-30T22:00", "2027-10-30T23:00"), span("2027-11-01T00:00", "2027-11-01T01:00"));
    }

    @Test
    void aNightShiftReachesIntoTheNextDayAndASlotMayFillIt() {
        OpeningHours nights = london(DayOfWeek.MONDAY, "22:00", "06:00");

        assertThat(nights.closedWithin(span("2027-01-04T22:00", "2027-01-05T06:00")))
                .isEmpty();
        assertThat(nights.closedWithin(span("2027-01-05T05:00", "2027-01-05T06:01")))
                .containsExactly(span("2027-01-05T06:00", "2027-01-05T06:01"));
    }
}
