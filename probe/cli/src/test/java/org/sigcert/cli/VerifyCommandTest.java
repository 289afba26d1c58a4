package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.certificates.report.ReportContent;
import org.sigcert.certificates.report.ReportIssuer;
import org.sigcert.certificates.signing.DemoAuthority;
import org.sigcert.certificates.signing.ReportSigner;

class VerifyCommandTest {
    @TempDir
    static Path folder;

    private static Path trust;
    private static Path report;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** The largest suite, in 30 lanes, with failures and so with runs that were set aside. */
    @BeforeAll
    static void issue() throws IOException {
        ReportContent content =
                SimulatorReports.of("en300443-3", List.of("bare-restart-acknowledge", "no-retransmission"), 30, folder);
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
                        "All follow from the evidence",
                        "Outcome: DOES_NOT_CONFORM",
                        "demo key",
                        "simulator",
                        "report.pdf is verified.");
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
