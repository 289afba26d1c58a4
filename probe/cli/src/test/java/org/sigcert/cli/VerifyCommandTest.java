package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.evidence.Recorder;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.certificates.report.ReportContent;
import org.sigcert.certificates.report.ReportIssuer;
import org.sigcert.certificates.signing.DemoAuthority;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.Answers;

class VerifyCommandTest {
    @TempDir
    static Path folder;

    private static Path trust;
    private static Path report;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** A report on a suite of the catalog, from a campaign that was cancelled at once. */
    @BeforeAll
    static void issue() throws IOException {
        Suite suite = Catalog.require("en300899-4");
        Answers answers = suite.proforma().withDefaults(Answers.empty(suite.id()));
        Instant now = Instant.now();
        ByteArrayOutputStream journal = new ByteArrayOutputStream();
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        Recorder campaign =
                new Recorder(new Plan(suite, answers, List.of(), Duration.ofSeconds(1), true), now, journal, trace);
        assertThat(campaign.apply(new Event.Cancelled(0, "Cancelled."))).last().isInstanceOf(Action.Finished.class);
        ReportContent content = new ReportContent(
                "1",
                "Demo lab",
                new ReportContent.Product("Demo vendor", "Exchange", "1"),
                new ReportContent.Site("Bench", "Probe"),
                new ReportContent.Review("Demo reviewer", "", now),
                now,
                Octets.copyOf(journal.toByteArray()),
                Octets.copyOf(trace.toByteArray()));
        DemoAuthority authority = DemoAuthority.in(folder.resolve("keys"));
        trust = authority.trust();
        report = Files.write(
                folder.resolve("report.pdf"), new ReportIssuer(ReportSigner.from(authority.settings())).issue(content));
    }

    @Test
    void aTrueReportExits0AndSaysWhatItIs() {
        assertThat(verify(report, trust)).isZero();
        assertThat(out.toString())
                .contains(
                        "All follow from the evidence", "NOT_RUN", "demo key", "simulator", "report.pdf is verified.");
    }

    @Test
    void anotherLabsAnchorExits1() {
        assertThat(verify(report, DemoAuthority.in(folder.resolve("other")).trust()))
                .isEqualTo(1);
        assertThat(out.toString()).contains("FAILED", "does not vouch", "is NOT verified.");
    }

    @Test
    void aFileThatIsNoPdfExits1() {
        assertThat(verify(trust, trust)).isEqualTo(1);
        assertThat(out.toString()).contains("not a PDF");
    }

    @Test
    void aMissingReportOrAnUnusableTrustFileExits2() {
        assertThat(verify(folder.resolve("absent.pdf"), trust)).isEqualTo(2);
        assertThat(verify(report, report)).isEqualTo(2);
        assertThat(err.toString())
                .contains("absent.pdf: There is no such file.", "report.pdf: Expected one or more certificates");
    }

    private int verify(Path pdf, Path anchors) {
        return Main.execute(
                new PrintWriter(out), new PrintWriter(err), "verify", pdf.toString(), "--trust", anchors.toString());
    }
}
