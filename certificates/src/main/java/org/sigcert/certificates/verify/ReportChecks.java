package org.sigcert.certificates.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.claims.Statement;
import org.sigcert.certificates.print.Misprint;
import org.sigcert.certificates.print.PrintedPage;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.certificates.report.Proofreading;
import org.sigcert.certificates.verify.Verification.Check;

/** Checks the contents of a report whose signature holds: from the probe's signature to the printed pages. */
final class ReportChecks {
    static final String PAGES = "Printed pages";
    private static final String PROBE = "Probe's signature";

    private ReportChecks() {}

    interface Reading {
        List<String> differences(List<PrintedPage> pages);
    }

    static List<Check> of(PDDocument document, Function<String, Optional<Suite>> suites) throws IOException {
        EvidenceFiles files = EvidenceFiles.in(document);
        Statement statement = files.statement();
        List<Check> checks = new ArrayList<>();
        checks.add(seal(files));
        EvidenceChecks.Judged judged = EvidenceChecks.of(statement, files, suites);
        checks.addAll(judged.checks());
        checks.add(pages(
                document,
                pages -> Proofreading.ofReport(pages, statement, judged.plan()),
                "The first page, the conformance status and the tables of verdicts"
                        + (judged.plan().isPresent() ? " and answers" : "") + " say what the attachments say."));
        statement
                .misquotedCase()
                .ifPresent(it -> checks.add(
                        Check.failed("Overruled", "The overruling of " + it + " misquotes the case's verdict.")));
        for (Overruling it : Overruling.standing(statement.overrulings()).values()) {
            checks.add(Check.note(
                    "Overruled",
                    it.caseId() + " is " + it.original() + " by the evidence. That it should be " + it.verdict()
                            + " is the opinion of " + it.reviewer() + ", and is not checked: " + it.reason()));
        }
        if (new Verification(checks).holds()) {
            checks.add(Check.note("Outcome", outcome(statement)));
        }
        return checks;
    }

    private static String outcome(Statement statement) {
        Particulars.Product product = statement.particulars().product();
        boolean overruled = !Overruling.standing(statement.overrulings()).isEmpty();
        return statement.outcome()
                + (overruled
                        ? " after the overruling, and " + statement.result().outcome() + " by the evidence alone"
                        : "")
                + ", for " + product.name() + ", version " + product.version() + ", in report "
                + statement.imprint().number() + ".";
    }

    private static Check seal(EvidenceFiles files) {
        try {
            EvidenceSeal seal = EvidenceSeal.read(files.seal());
            seal.requireCovers(files.journal(), files.trace());
            return Check.passed(
                    PROBE,
                    "The journal and the trace are those signed with the key " + ProbeKey.fingerprint(seal.publicKey())
                            + ".");
        } catch (BadEvidence e) {
            return Check.failed(PROBE, String.valueOf(e.getMessage()));
        }
    }

    static Check pages(PDDocument document, Reading reading, String ifAlike) throws IOException {
        List<String> differences;
        try {
            differences = reading.differences(PrintedPage.allOf(document));
        } catch (Misprint e) {
            differences = List.of(String.valueOf(e.getMessage()));
        }
        return differences.isEmpty()
                ? Check.passed(PAGES, ifAlike)
                : Check.failed(PAGES, "The pages do not show what is attached: " + EvidenceChecks.listed(differences));
    }
}
