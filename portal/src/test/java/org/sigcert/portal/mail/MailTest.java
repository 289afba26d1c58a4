package org.sigcert.portal.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sigcert.portal.testing.MailServer;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;

@QuarkusTest
class MailTest extends PortalTest {
    @Inject
    Postman postman;

    private String address() {
        return scene.vendor()
                .get("/organisations/" + scene.organisation + "/members")
                .ok()
                .at("/0/email")
                .asText();
    }

    /** The scheduler's postman may hold a letter too, and the update waits for it. */
    private List<MimeMessage> delivered() throws Exception {
        do {
            Scene.sql("update outbox set due_at = now() - interval '1 minute' where recipient = '" + address() + "'");
            postman.deliver();
        } while (waiting("") > 0);
        return MailServer.lettersTo(address());
    }

    private long waiting(String condition) {
        return QuarkusTransaction.requiringNew()
                .call(() -> WaitingLetter.count("recipient = ?1" + condition, address()));
    }

    private static String part(MimeMessage letter, int number) throws Exception {
        try (InputStream in =
                ((Multipart) letter.getContent()).getBodyPart(number).getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n ", "");
        }
    }

    private static MimeMessage titled(List<MimeMessage> letters, String start) throws Exception {
        for (MimeMessage letter : letters) {
            if (letter.getSubject().startsWith(start)) {
                return letter;
            }
        }
        throw new AssertionError("No letter's subject starts with " + start);
    }

    @Test
    @Timeout(120)
    void bookingMovingAndCancellingEachSendTheSameCalendarEntry() throws Exception {
        String version = scene.vendor()
                .post("/products", Map.of("name", "Κόμβος; a,b\r\nBcc: x@test.invalid", "version", "1"))
                .ok()
                .at("/versions/0/id")
                .asText();
        ZonedDateTime start =
                LocalDate.now(ZoneOffset.UTC).plusDays(3).atTime(10, 0).atZone(ZoneId.of("Asia/Kolkata"));
        String id = scene.vendor()
                .post(
                        scene.submit(scene.draftOf(version)) + "/campaigns",
                        Map.of(
                                "benchId",
                                scene.benchId(),
                                "minutes",
                                30,
                                "start",
                                start.toInstant().toString(),
                                "timeZone",
                                "Asia/Kolkata"))
                .id();
        scene.staff()
                .put(
                        "/campaigns/" + id + "/slot",
                        Map.of(
                                "benchId",
                                scene.benchId(),
                                "minutes",
                                45,
                                "start",
                                start.plusHours(1).toInstant().toString()))
                .ok();
        assertThat(scene.vendor().get("/campaigns/" + id + "/booking.ics").text())
                .contains("T053000Z\r\n", "T061500Z\r\n");
        scene.vendor().post("/campaigns/" + id + "/cancel", null).ok();

        List<MimeMessage> letters = delivered();

        assertThat(letters).hasSize(3);
        MimeMessage booked = titled(letters, "Booked");
        assertThat(booked.getSubject()).isEqualTo("Booked: Κόμβος; a,b Bcc: x@test.invalid 1");
        assertThat(booked.getHeader("Bcc")).isNull();
        assertThat(part(booked, 0)).contains("10:00 to", "(Asia/Kolkata)", "/runs/" + id);
        assertThat(part(booked, 1)).contains("UID:" + id, "SEQUENCE:0", "T043000Z", "SUMMARY:Κόμβος\\; a\\,b Bcc");
        assertThat(part(titled(letters, "Moved"), 1)).contains("UID:" + id, "SEQUENCE:1", "STATUS:CONFIRMED");
        assertThat(part(titled(letters, "Cancelled"), 1)).contains("UID:" + id, "SEQUENCE:2", "STATUS:CANCELLED");
    }

    @Test
    @Timeout(120)
    void aLetterWaitsUntilTheMailServerTakesItAndThenArrivesOnce() throws Exception {
        Path refusal = Files.createFile(MailServer.refusalOf(address()));
        scene.book(scene.submitted(), Instant.now().plus(Duration.ofDays(1))).ok();
        while (waiting(" and failures > 0") == 0) {
            postman.deliver();
        }
        assertThat(MailServer.lettersTo(address())).isEmpty();

        Files.delete(refusal);

        assertThat(delivered()).hasSize(1);
    }
}
