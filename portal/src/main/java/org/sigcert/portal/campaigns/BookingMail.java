package org.sigcert.portal.campaigns;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.Objects;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.immutable.ImmutableStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.portal.calendar.Span;
import org.sigcert.portal.mail.Letter;
import org.sigcert.portal.mail.Outbox;
import org.sigcert.portal.startup.Settings;

/** Writes to whoever booked a campaign. */
@ApplicationScoped
public class BookingMail {
    private final Outbox outbox;
    private final Settings settings;

    BookingMail(Outbox outbox, Settings settings) {
        this.outbox = outbox;
        this.settings = settings;
    }

    public void tell(Campaign campaign, String subject, String text) {
        write(campaign, subject, text, null);
    }

    void booked(Campaign campaign) {
        String operator = campaign.wiring().upperTester().isPresent()
                ? ""
                : " Keep the page below open during the run: it asks you to operate the equipment.";
        write(campaign, "Booked", "The run starts by itself." + operator, calendarOf(campaign));
    }

    void moved(Campaign campaign, String by) {
        write(campaign, "Moved", "The slot was moved by " + by + ".", calendarOf(campaign));
    }

    void ended(Campaign campaign) {
        String note = Objects.requireNonNullElse(campaign.note, "");
        switch (campaign.state) {
            case CANCELLED -> write(campaign, "Cancelled", note, calendarOf(campaign));
            case FINISHED -> tell(campaign, "Finished", (tally(campaign) + " " + note).strip());
            default -> tell(campaign, "No result", note + " You can book again.");
        }
    }

    private static String tally(Campaign campaign) {
        long passed = campaign.result().orElseThrow().count(Verdict.PASS);
        return passed + " of " + campaign.selected + " cases passed."
                + (campaign.practice ? "" : " The lab reviews the run next.");
    }

    private void write(Campaign campaign, String subject, String text, @Nullable String calendar) {
        if (campaign.contact != null) {
            String slot = new Span(campaign.slotStart, campaign.slotEnd).inWords(ZoneId.of(campaign.contactZone));
            String body = """
                    %s

                    Run:   %s, %s
                    Bench: %s
                    Slot:  %s

                    %s
                    """.formatted(
                    text, campaign.title(), campaign.submission.suite, campaign.bench.name, slot, link(campaign));
            outbox.add(new Letter(campaign.contact, subject + ": " + campaign.title(), body, calendar));
        }
    }

    /** The same UID with a higher sequence number replaces the earlier entry in a calendar. */
    String calendarOf(Campaign campaign) {
        boolean cancelled = campaign.state == CampaignState.CANCELLED;
        VEvent event = new VEvent(
                campaign.slotStart, campaign.slotEnd, oneLine(campaign.title() + ", " + campaign.submission.suite));
        event.add(new Uid(campaign.id.toString()));
        event.add(new Sequence(campaign.revision + (cancelled ? 1 : 0)));
        event.add(cancelled ? ImmutableStatus.VEVENT_CANCELLED : ImmutableStatus.VEVENT_CONFIRMED);
        event.add(new Location(oneLine(settings.labName() + ", " + campaign.bench.name)));
        event.add(new Description(link(campaign)));
        Calendar calendar = new Calendar()
                .withProdId("-//Sigcert//Portal//EN")
                .withDefaults()
                .withComponent(event)
                .getFluentTarget();
        StringWriter text = new StringWriter();
        try {
            new CalendarOutputter(false).output(calendar, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    private String link(Campaign campaign) {
        return settings.publicUrl() + "/submissions/" + campaign.submission.id + "/runs/" + campaign.id;
    }
}
