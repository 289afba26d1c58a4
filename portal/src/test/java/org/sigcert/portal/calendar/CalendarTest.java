package org.sigcert.portal.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.PortalTest;

@QuarkusTest
class CalendarTest extends PortalTest {
    private final ZonedDateTime day = LocalDate.now(ZoneOffset.UTC).plusDays(3).atStartOfDay(ZoneId.of("Asia/Kolkata"));

    private Instant at(int hour) {
        return day.withHour(hour).toInstant();
    }

    private String bench() {
        return "/benches/" + scene.benchId();
    }

    private Map<String, Object> hours(String zone, String opens) {
        return Map.of(
                "timeZone",
                zone,
                "periods",
                List.of(Map.of("day", day.getDayOfWeek(), "opens", opens, "closes", "17:00")));
    }

    private Answered maintain(int from, int to) {
        return scene.staff()
                .post(
                        bench() + "/maintenance",
                        Map.of("start", at(from).toString(), "end", at(to).toString(), "reason", "New cable"));
    }

    private Answered move(String campaign, Instant start) {
        return scene.vendor()
                .put(
                        "/campaigns/" + campaign + "/slot",
                        Map.of("benchId", scene.benchId(), "start", start.toString(), "minutes", 30));
    }

    @Test
    void aSlotMustLieWithinTheOpeningHoursWhichOutlastAChangeOfTheBench() {
        assertThat(scene.staff()
                        .put(bench() + "/opening-hours", hours("Mars", "09:00"))
                        .refused(400))
                .contains("time zone");
        assertThat(scene.staff()
                        .put(bench() + "/opening-hours", hours("UTC", "9am"))
                        .refused(400))
                .contains("08:30");
        scene.staff()
                .put(bench() + "/opening-hours", hours("Asia/Kolkata", "09:00"))
                .ok();
        scene.staff().put(bench(), scene.benchInput()).ok();
        String submission = scene.submitted();

        assertThat(scene.book(submission, at(17).minusSeconds(600)).refused(409))
                .contains("closed from", "17:00");
        String campaign = scene.book(submission, at(9)).id();
        assertThat(move(campaign, at(8)).refused(409)).contains("closed");
        assertThat(scene.vendor()
                        .get(bench() + "/busy?from=" + at(0) + "&to=" + at(23))
                        .ok()
                        .findValuesAsText("kind"))
                .containsExactly("CLOSED", "BOOKED", "CLOSED");
    }

    @Test
    void maintenanceAndBookingsKeepOutOfEachOthersWay() {
        scene.book(scene.submitted(), at(9)).ok();
        assertThat(maintain(8, 12).refused(409)).contains("move or cancel", "Exchange");
        assertThat(maintain(12, 10).refused(400)).contains("after the start");
        String block = maintain(10, 12).id();
        String submission = scene.submitted();

        assertThat(scene.book(submission, at(11)).refused(409)).contains("maintenance");
        scene.staff().call("DELETE", bench() + "/maintenance/" + block, null);
        scene.book(submission, at(11)).ok();
    }

    @Test
    void aMoveMayOverlapItsOwnSlotAndKeepsItIfTheNewOneIsTaken() {
        String campaign = scene.book(scene.submitted(), at(9)).id();
        scene.book(scene.submitted(), at(10)).ok();

        move(campaign, at(9).plusSeconds(600)).ok();

        assertThat(move(campaign, at(10)).refused(409)).contains("already booked");
        assertThat(scene.campaign(UUID.fromString(campaign)).get("slotStart").asText())
                .isEqualTo(at(9).plusSeconds(600).toString());
    }

    @Test
    void ofMovesAndBookingsForOneSlotExactlyOneWins() {
        List<Supplier<Answered>> rivals = new ArrayList<>();
        for (int hour = 1; hour <= 4; hour++) {
            String campaign = scene.book(scene.submitted(), at(hour)).id();
            String submission = scene.submitted();
            rivals.add(() -> move(campaign, at(12)));
            rivals.add(() -> scene.book(submission, at(12)));
        }

        List<Integer> statuses = rivals.stream()
                .map(it -> CompletableFuture.supplyAsync(it, task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(it -> it.join().status)
                .toList();

        assertThat(statuses).filteredOn(it -> it != 409).singleElement().isIn(200, 201);
    }
}
