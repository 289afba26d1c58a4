package org.sigcert.certificates.report;

import java.util.List;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.certificates.claims.Attestation;
import org.sigcert.certificates.claims.Imprint;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.claims.Statement;

/** The pages of a certificate or a system report. They say nothing that the attachments do not. */
final class AttestationPages {
    private final Attestation attestation;
    private final Imprint imprint;
    private final List<Statement> reports;
    private final Particulars.Product product;

    AttestationPages(Attestation attestation, List<Statement> reports) {
        this.attestation = attestation;
        this.imprint = attestation.imprint();
        this.reports = reports;
        this.product = reports.get(reports.size() - 1).particulars().product();
    }

    Manuscript manuscript(boolean demo) {
        boolean certificate = attestation.kind() == Attestation.Kind.CERTIFICATE;
        String title = certificate ? "Certificate of conformance" : "System conformance test report";
        Manuscript manuscript = new Manuscript(
                title + " " + imprint.number(),
                demo,
                reports.stream().anyMatch(it -> it.facts().simulated()));
        Block page = manuscript.cover().styled(certificate ? "certificate" + (isWordy() ? " wordy" : "") : "system");
        page.add("div", "lab").text(imprint.lab());
        page.add("h1").text(title);
        page.add("div", "number").text((certificate ? "Certificate " : "System report ") + imprint.number());
        if (certificate) {
            certificate(page, reports.get(0));
        } else {
            systemReport(page);
        }
        page.paragraph(Wording.DISCLAIMER).styled("quiet");
        page.paragraph("What this document rests on is attached to the PDF, evidence and all. To check it offline:")
                .styled("quiet")
                .add("span", "code command")
                .text("sigcert verify FILE.pdf --trust FILE");
        CheckCode.write(page, imprint);
        return manuscript;
    }

    /** Long names are set smaller, so that a certificate keeps to one page. */
    private boolean isWordy() {
        return Printable.of(imprint.lab() + product.name() + product.version() + product.client())
                        .length()
                > 160;
    }

    private void certificate(Block page, Statement report) {
        page.add("div", "product").text(product.name());
        page.add("div", "maker").text("Version " + product.version());
        page.add("div", "maker").text("submitted by " + product.client());
        page.add("div", "finding").text(new Summary(report).sentence());
        new Summary(report).disclaimer().ifPresent(it -> page.paragraph(it).styled("strong"));
        Table.Facts facts = Table.facts(page)
                .add("Test suite", report.facts().suiteTitle())
                .code("Suite digest", report.result().suiteDigest())
                .add("Result", Wording.dynamicSummary(report.result()) + " " + Wording.staticSummary(report.result()))
                .add("Test report", report.imprint().number());
        if (report.facts().otherCampaigns() > 0) {
            facts.add(
                    "Other attempts",
                    "The test report lists " + Wording.count(report.facts().otherCampaigns(), "other campaign")
                            + " of this version.");
        }
        facts.add("Reviewed by", report.particulars().review().reviewer())
                .add("Signed by", imprint.signatory())
                .add("Issued", Wording.of(imprint.issuedAt()));
    }

    private void systemReport(Block page) {
        Table.facts(page)
                .add("Product", product.name())
                .add("Version", product.version())
                .add("Client", product.client())
                .add("Issued", Wording.of(imprint.issuedAt()) + ", by " + imprint.signatory());
        long conforming =
                reports.stream().filter(it -> it.outcome() == Outcome.CONFORMS).count();
        page.paragraph("This version had " + Wording.count(reports.size(), "valid test report")
                        + " at the time of issue. Conformance is stated by " + (conforming == 0 ? "none" : conforming)
                        + " of them. Nothing is said of any other standard.")
                .styled("strong");
        for (Statement report : reports) {
            Block part = page.add("div", "part");
            part.add("h3")
                    .text(report.facts().standard() + ": " + report.facts().suiteTitle());
            part.add("div", "quiet")
                    .text("Report " + report.imprint().number() + " of "
                            + Wording.of(report.imprint().issuedAt())
                            + (report.facts().simulated() ? ", on a simulator" : ""));
            new Summary(report).outcome(part);
        }
        if (!attestation.unreportedSuites().isEmpty()) {
            page.add("h3").text("Tested, but without a valid report");
            attestation.unreportedSuites().forEach(page::paragraph);
        }
    }
}
