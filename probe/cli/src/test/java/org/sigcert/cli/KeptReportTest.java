package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.certificates.report.ReportContent;
import org.sigcert.certificates.report.ReportIssuer;
import org.sigcert.certificates.signing.DemoAuthority;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.certificates.verify.ReportVerifier;
import org.sigcert.certificates.verify.Verification;
import org.sigcert.certificates.verify.Verification.Check;
import org.sigcert.certificates.verify.Verification.Status;

/** Verifies a report that an earlier release signed. docs/verifying.md says when and how to make it anew. */
class KeptReportTest {
    private static final Path KEPT =
            Path.of(System.getProperty("sigcert.root"), "probe/cli/src/test/resources/kept-report");
    private static final String SUITE = "en300899-4";

    @BeforeAll
    static void renewIfAsked(@TempDir Path folder) throws IOException {
        if (Boolean.getBoolean("sigcert.renewKeptReport")) {
            DemoAuthority keys = DemoAuthority.in(folder.resolve("keys"));
            ReportContent content = SimulatorReports.of(SUITE, List.of("wrong-release-cause"), 1, folder);
            Files.write(
                    Files.createDirectories(KEPT).resolve("report.pdf"),
                    new ReportIssuer(ReportSigner.from(keys.settings())).issue(content));
            Files.write(KEPT.resolve("trust.pem"), Files.readAllBytes(keys.trust()));
        }
    }

    @Test
    void allThatNeedsNoSuiteHoldsAndTheVerdictsAreNeverCalledWrong() throws IOException {
        byte[] report = Files.readAllBytes(KEPT.resolve("report.pdf"));
        String digest = EvidenceFiles.in(report).statement().result().suiteDigest();

        Verification verification = ReportVerifier.trusting(Files.readAllBytes(KEPT.resolve("trust.pem")))
                .verify(report);

        Map<String, Check> checks = verification.checks().stream().collect(Collectors.toMap(Check::subject, it -> it));
        assertThat(List.of("Signature", "Timestamps", "Integrity", "Probe's signature", "Printed pages"))
                .allSatisfy(it -> assertThat(checks.get(it).status())
                        .as("%s", checks.get(it))
                        .isEqualTo(Status.PASSED));
        assertThat(checks.get("Suite").detail()).contains(digest, SuiteDigest.of(Catalog.require(SUITE)));
        assertThat(checks.get("Verdicts").detail()).contains("DOES_NOT_CONFORM");
        if (verification.holds() || digest.equals(SuiteDigest.of(Catalog.require(SUITE)))) {
            assertThat(checks.get("Verdicts").status()).isEqualTo(Status.PASSED);
        } else {
            assertThat(checks.get("Verdicts").detail()).contains("neither right nor wrong");
        }
    }
}
