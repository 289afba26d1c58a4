package org.sigcert.certificates.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.evidence.Recorder;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Imprint;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;

/** Runs the sample suite against scripted equipment, and makes reports of it. */
public final class SampleReports {
    static final Instant START = Instant.parse("2026-03-02T09:30:00Z");
    static final ProbeKey PROBE_KEY = ProbeKey.generate();
    private static final long LATENCY_MICROS = 2000;

    private SampleReports() {}

    public static ReportContent conforming() {
        return campaign(true, false, "");
    }

    /** Simulated equipment that lacks a mandatory capability, and answers wrongly in both runs of CLEAR_02. */
    public static ReportContent failing() {
        return campaign(false, true, "CLEAR_02");
    }

    /** Real equipment whose only fault is CLEAR_02, which the reviewer overruled to PASS. */
    public static ReportContent overruled() {
        return overruling(campaign(true, false, "CLEAR_02"), Verdict.FAIL, Verdict.PASS);
    }

    public static ReportContent overruling(ReportContent content, Verdict original, Verdict verdict) {
        Overruling overruling =
                new Overruling("CLEAR_02", original, verdict, "The cable was loose.", "Demo reviewer", START);
        return with(content, particulars(List.of(overruling)));
    }

    static ReportContent with(ReportContent content, Particulars particulars) {
        return new ReportContent(particulars, content.journal(), content.trace(), content.seal(), content.earlier());
    }

    public static Imprint imprint(String number) {
        return new Imprint(
                number, "Demo lab", "Demo signer", START.plusSeconds(3660), "https://lab.example/check/" + number);
    }

    public static ReportIssuer issuer(ReportSigner signer) {
        return new ReportIssuer(signer, SampleSuite::find);
    }

    public static byte[] issue(ReportContent content, ReportSigner signer) {
        return issuer(signer).issue(content);
    }

    private static Particulars particulars(List<Overruling> overrulings) {
        return new Particulars(
                imprint("2026-0042"),
                new Particulars.Product("Demo vendor", "Sample exchange", "1.2"),
                new Particulars.Site("Bench 1", "Probe 1"),
                new Particulars.Review("Demo reviewer", "", START.plusSeconds(3600), overrulings),
                new Particulars.LogHead(7, "ab".repeat(32)));
    }

    private static ReportContent campaign(boolean basic, boolean simulated, String wrongIn) {
        Answers answers = Answers.empty("sample").with(SampleSuite.BASIC.id(), new Answer.YesNo(basic));
        Plan plan = new Plan(
                SampleSuite.SUITE,
                SampleSuite.SUITE.proforma().withDefaults(answers),
                List.of(),
                Duration.ofMillis(200),
                simulated);
        ByteArrayOutputStream journal = new ByteArrayOutputStream();
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        try {
            drive(new Recorder(plan, START, journal, trace), wrongIn);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        EvidenceSeal seal = PROBE_KEY.seal(
                new UUID(0, 1),
                Map.of(
                        "journal.jsonl",
                        Wire.sha256(journal.toByteArray()),
                        "trace.pcapng",
                        Wire.sha256(trace.toByteArray())));
        return new ReportContent(
                particulars(List.of()),
                Octets.copyOf(journal.toByteArray()),
                Octets.copyOf(trace.toByteArray()),
                seal,
                List.of());
    }

    private static void drive(Recorder campaign, String wrongIn) {
        Deque<Event> events = new ArrayDeque<>(List.of(new Event.Tick(0), new Event.LinkUp(0, "access")));
        long wake = 0;
        while (true) {
            Event event = events.isEmpty() ? new Event.Tick(wake) : events.remove();
            long soon = event.at() + LATENCY_MICROS;
            for (Action action : campaign.apply(event)) {
                if (action instanceof Action.Send send) {
                    Dss1Message reply =
                            send.caseId().equals(wrongIn) ? Dss1Message.CONNECT : Dss1Message.RELEASE_COMPLETE;
                    events.add(new Event.Signalled(soon, send.link(), send.endpoint(), Signal.DELIVERED));
                    events.add(new Event.Received(
                            soon,
                            send.link(),
                            send.endpoint(),
                            Message.of(reply).encode()));
                } else if (action instanceof Action.Ask ask) {
                    events.add(new Event.Replied(soon, ask.prompt().id(), Reply.DONE, true));
                } else if (action instanceof Action.WakeAt due) {
                    wake = due.at();
                } else if (action instanceof Action.Finished) {
                    return;
                }
            }
        }
    }
}
