package org.sigcert.benchmarks.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.benchmarks.Child;
import org.sigcert.benchmarks.Samples;
import org.sigcert.benchmarks.Sheet;
import org.sigcert.benchmarks.Stopwatch;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.benchmarks.campaigns.Recorded;
import org.sigcert.benchmarks.campaigns.VirtualRun;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.certificates.claims.Imprint;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.log.LogChain;
import org.sigcert.certificates.report.ReportContent;
import org.sigcert.certificates.report.ReportIssuer;
import org.sigcert.certificates.signing.DemoAuthority;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.codecs.message.Octets;

/** {@code verify} on the report of the largest suite, each time in a new process. */
public final class Verifying {
    private Verifying() {}

    public static void measure(Workshop shop, Sheet sheet) throws IOException, InterruptedException {
        Path folder = shop.folder("verify");
        Recorded campaign =
                VirtualRun.of(Catalog.require("en300443-3"), List.of(), 1).record(folder);
        DemoAuthority authority = DemoAuthority.in(folder.resolve("keys"));
        Path report = Files.write(
                folder.resolve("report.pdf"),
                new ReportIssuer(ReportSigner.from(authority.settings())).issue(content(folder)));
        Samples seconds = new Samples();
        for (int i = 0; i < shop.size(5, 1); i++) {
            long start = System.nanoTime();
            Child.start(shop.sigcert("verify", report, "--trust", authority.trust()), folder.resolve("verify.log"))
                    .output();
            seconds.add(Stopwatch.secondsSince(start));
        }
        sheet.figure(
                campaign.result().cases().size() + " cases, " + campaign.casesRun() + " of them run; the median of "
                        + seconds.count(),
                Sheet.of(seconds.median(), "s"));
        sheet.check("the slowest, under 5 s", Sheet.of(seconds.percentile(100), "s"), seconds.percentile(100) < 5);
    }

    private static ReportContent content(Path folder) throws IOException {
        byte[] journal = Files.readAllBytes(folder.resolve(EvidenceFolder.JOURNAL));
        byte[] trace = Files.readAllBytes(folder.resolve(EvidenceFolder.TRACE));
        Particulars particulars = new Particulars(
                new Imprint(
                        "SC-BENCHMARK", "Sigcert demo lab", "Demo signer", Instant.now(), "https://lab.example/check"),
                new Particulars.Product("Demo vendor", "Reference simulator", "1.0"),
                new Particulars.Site("Virtual bench", "Virtual probe"),
                new Particulars.Review(
                        "Demo staff", "Made by a benchmark, without a review.", Instant.now(), List.of()),
                LogChain.EMPTY);
        Map<String, String> digests =
                Map.of(EvidenceFolder.JOURNAL, Wire.sha256(journal), EvidenceFolder.TRACE, Wire.sha256(trace));
        return new ReportContent(
                particulars,
                Octets.copyOf(journal),
                Octets.copyOf(trace),
                ProbeKey.generate().seal(UUID.randomUUID(), digests),
                List.of());
    }
}
