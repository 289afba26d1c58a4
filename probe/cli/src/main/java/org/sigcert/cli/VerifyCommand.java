package org.sigcert.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.sigcert.certificates.verify.ReportVerifier;
import org.sigcert.certificates.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = {
            "Checks a report's signatures offline, re-judges its evidence, and proofreads its pages.",
            "Exits 0 only if both hold, and otherwise 1. A true report of a product that does not conform exits 0 too."
        })
final class VerifyCommand implements Callable<Integer> {
    static final int LARGEST_REPORT = 256 << 20;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "REPORT.pdf", description = "A signed report, certificate or system report.")
    Path report;

    @Option(
            names = "--trust",
            required = true,
            paramLabel = "FILE",
            description = "The root certificates of the lab and of its timestamp authority, as PEM or DER.")
    Path trust;

    @Override
    public Integer call() {
        ReportVerifier verifier = UserFiles.read(trust, ReportVerifier::trusting);
        Verification verification = UserFiles.read(report, LARGEST_REPORT, verifier::verify);
        PrintWriter out = spec.commandLine().getOut();
        for (Verification.Check check : verification.checks()) {
            out.printf("%-12s %s: %s%n", word(check.status()), check.subject(), check.detail());
        }
        out.println(report + (verification.holds() ? " is verified." : " is NOT verified."));
        return verification.holds() ? 0 : 1;
    }

    private static String word(Verification.Status status) {
        return switch (status) {
            case PASSED -> "ok";
            case FAILED -> "FAILED";
            case NOT_CHECKED -> "not checked";
            case NOTE -> "note";
        };
    }
}
