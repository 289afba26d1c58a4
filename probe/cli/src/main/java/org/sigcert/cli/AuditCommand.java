package org.sigcert.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.certificates.claims.Particulars.LogHead;
import org.sigcert.certificates.log.LogChain;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.forms.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "audit",
        description = {
            "Checks the hash chain of an exported audit log, offline.",
            "Exits 0 if it is unbroken and holds the head that each report carries, and otherwise 1."
        })
final class AuditCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "LOG.jsonl", description = "The log, as the portal exports it.")
    Path log;

    @Option(
            names = "--report",
            paramLabel = "REPORT.pdf",
            description = "A report that the log must agree with. May be repeated.")
    List<Path> reports = new ArrayList<>();

    @Override
    public Integer call() {
        Map<String, LogHead> heads = new LinkedHashMap<>();
        for (Path report : reports) {
            heads.put(report.toString(), UserFiles.read(report, VerifyCommand.LARGEST_REPORT, AuditCommand::headIn));
        }
        LogChain chain = new LogChain(heads);
        try (BufferedReader lines = open(log)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!line.isBlank()) {
                    chain.add(line.startsWith("\uFEFF") ? line.substring(1) : line);
                }
            }
        } catch (IOException e) {
            throw UserFiles.unusable(log, e);
        }
        PrintWriter out = spec.commandLine().getOut();
        Optional<String> fault =
                chain.fault().or(() -> chain.head().number() == 0 ? Optional.of("It has no entry.") : Optional.empty());
        if (fault.isPresent()) {
            out.println(log + " is NOT intact. " + fault.get());
            return 1;
        }
        out.println(log + " is intact up to entry " + chain.head().number() + ", whose hash is "
                + chain.head().hash() + ".");
        if (chain.withheld() > 0) {
            out.println("The contents of " + chain.withheld()
                    + " entries are withheld, so only their places were checked.");
        }
        heads.forEach((report, head) ->
                out.println("Nothing up to entry " + head.number() + " has changed since " + report + " was issued."));
        if (heads.isEmpty()) {
            out.println("A log that was rewritten as a whole shows only against a report: add --report.");
        }
        return 0;
    }

    /** PowerShell saves what it is piped as UTF-16, with a byte-order mark. */
    private static BufferedReader open(Path file) throws IOException {
        boolean wide;
        try (InputStream in = Files.newInputStream(file)) {
            wide = in.read() >= 0xfe;
        }
        return new BufferedReader(new InputStreamReader(
                Files.newInputStream(file), wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }

    private static LogHead headIn(byte[] report) {
        try {
            return EvidenceFiles.in(report).statement().particulars().logHead();
        } catch (BadEvidence e) {
            throw new BadInput("This is not a report. " + e.getMessage(), e);
        }
    }
}
