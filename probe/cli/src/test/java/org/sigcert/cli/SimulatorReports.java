package org.sigcert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.certificates.claims.Imprint;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.log.LogChain;
import org.sigcert.certificates.report.ReportContent;
import org.sigcert.codecs.message.Octets;
import org.sigcert.simulator.Options;

/** Signed reports of the simulators' campaigns, made without a portal. */
final class SimulatorReports {
    private SimulatorReports() {}

    /** Runs the suite in virtual time, and leaves its evidence in the folder. */
    static ReportContent of(String suite, List<String> faults, int lanes, Path folder) throws IOException {
        Campaigns campaigns = Campaigns.of(suite);
        Options options = campaigns.options();
        for (String fault : faults) {
            options = options.withFault(fault);
        }
        campaigns.inVirtualTime(options, plan -> plan.inLanes(lanes, true), folder);
        byte[] journal = Files.readAllBytes(folder.resolve(EvidenceFolder.JOURNAL));
        byte[] trace = Files.readAllBytes(folder.resolve(EvidenceFolder.TRACE));
        Particulars particulars = new Particulars(
                imprint("SC-2026-TEST-0000-0001"),
                new Particulars.Product("Demo vendor", "Reference simulator", "1.0"),
                new Particulars.Site("Virtual bench", "Virtual probe"),
                new Particulars.Review("Demo staff", "Made by a test, without a review.", Instant.now(), List.of()),
                LogChain.EMPTY);
        EvidenceSeal seal = ProbeKey.generate()
                .seal(
                        UUID.randomUUID(),
                        Map.of(EvidenceFolder.JOURNAL, Wire.sha256(journal), EvidenceFolder.TRACE, Wire.sha256(trace)));
        return new ReportContent(particulars, Octets.copyOf(journal), Octets.copyOf(trace), seal, List.of());
    }

    static Imprint imprint(String number) {
        return new Imprint(
                number, "Sigcert demo lab", "Demo signer", Instant.now(), "https://lab.example/check/" + number);
    }
}
