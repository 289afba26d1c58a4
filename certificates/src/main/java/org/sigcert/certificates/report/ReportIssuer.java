package org.sigcert.certificates.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.evidence.Rejudge;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.certificates.claims.Attestation;
import org.sigcert.certificates.claims.ClaimsJson;
import org.sigcert.certificates.claims.Imprint;
import org.sigcert.certificates.claims.ReportFacts;
import org.sigcert.certificates.claims.Statement;
import org.sigcert.certificates.print.PrintedPage;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.Item;

/** Makes signed reports, certificates and system reports, each as PDF/A-3 with what it rests on attached. Thread-safe. */
public final class ReportIssuer {
    private final ReportSigner signer;
    private final Function<String, Optional<Suite>> suites;

    public ReportIssuer(ReportSigner signer) {
        this(signer, Catalog::find);
    }

    ReportIssuer(ReportSigner signer, Function<String, Optional<Suite>> suites) {
        this.signer = signer;
        this.suites = suites;
    }

    /**
     * Judges the evidence anew and gives the protocol conformance test report.
     *
     * @throws BadEvidence if the probe did not sign the evidence, or no verdicts follow from it
     * @throws org.sigcert.certificates.signing.SigningFailed if it cannot be signed
     */
    public byte[] issue(ReportContent content) {
        content.seal().requireCovers(content.journal(), content.trace());
        Rejudged campaign = Rejudge.of(content.journal(), content.trace(), suites);
        Plan plan = campaign.plan();
        Suite suite = plan.suite();
        Statement statement = new Statement(
                new ReportFacts(
                        ReportFacts.FORMAT,
                        content.particulars(),
                        suite.standard(),
                        suite.title(),
                        suite.disclaimer().orElse(""),
                        plan.simulated(),
                        content.earlier().size()),
                campaign.result());
        statement.misquotedCase().ifPresent(it -> {
            throw new BadEvidence("It does not give " + it + " the verdict that was overruled.");
        });
        EvidenceFiles files = EvidenceFiles.of(content, plan, statement);
        return finish(
                manuscript(content, campaign, statement, files),
                files.attachments(),
                statement.imprint(),
                pages -> Proofreading.ofReport(pages, statement, Optional.of(plan)));
    }

    /** @throws IllegalArgumentException unless the report's outcome is CONFORMS */
    public byte[] certify(Imprint imprint, byte[] report) {
        return attest(Attestation.Kind.CERTIFICATE, imprint, List.of(report), List.of());
    }

    /** The system report over the reports of one version of a product. */
    public byte[] sumUp(Imprint imprint, List<byte[]> reports, List<String> unreportedSuites) {
        return attest(Attestation.Kind.SYSTEM_REPORT, imprint, reports, unreportedSuites);
    }

    private byte[] attest(Attestation.Kind kind, Imprint imprint, List<byte[]> reports, List<String> unreportedSuites) {
        List<Statement> statements =
                reports.stream().map(it -> EvidenceFiles.in(it).statement()).toList();
        List<String> numbers =
                statements.stream().map(it -> it.imprint().number()).toList();
        Attestation attestation = new Attestation(Attestation.FORMAT, kind, imprint, numbers, unreportedSuites);
        attestation.objection(statements).ifPresent(it -> {
            throw new IllegalArgumentException(it);
        });
        List<Attachment> attachments = new ArrayList<>();
        attachments.add(new Attachment(
                Attestation.FILE, "application/json", "The identification", ClaimsJson.write(attestation)));
        for (int i = 0; i < reports.size(); i++) {
            attachments.add(new Attachment(
                    Attestation.fileOf(numbers.get(i)),
                    "application/pdf",
                    "A signed report, with its evidence",
                    Octets.copyOf(reports.get(i))));
        }
        return finish(
                new AttestationPages(attestation, statements).manuscript(signer.isDemo()),
                attachments,
                imprint,
                pages -> Proofreading.ofAttestation(pages, attestation, statements));
    }

    /** An issued document cannot be mended, so one that {@code verify} would find fault with is never signed. */
    private byte[] finish(
            Manuscript manuscript,
            List<Attachment> attachments,
            Imprint imprint,
            Function<List<PrintedPage>, List<String>> proofreading) {
        try (PDDocument document = Loader.loadPDF(Typesetter.set(manuscript))) {
            List<String> misprints = proofreading.apply(PrintedPage.allOf(document));
            if (!misprints.isEmpty()) {
                throw new BadEvidence("It cannot be typeset faithfully: " + misprints.get(0) + ".");
            }
            Attachment.attach(attachments, document, imprint.issuedAt());
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return signer.sign(out.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Manuscript manuscript(ReportContent content, Rejudged campaign, Statement statement, EvidenceFiles files) {
        Summary summary = new Summary(statement);
        Manuscript report = summary.firstPage(signer.isDemo());
        Identification.write(report.section("Identification"), statement, campaign, content.seal());
        summary.status(report.section(Summary.STATUS));
        summary.staticReview(report.section(Summary.STATIC_REVIEW));
        VerdictTables verdicts = new VerdictTables(statement);
        verdicts.overrulings(report.section(VerdictTables.OVERRULINGS));
        verdicts.cases(report.section(VerdictTables.CASES), campaign.plan().suite());
        new Failures(campaign, report.section("Failures")).write();
        Manuscript.Chapter attempts = report.section(VerdictTables.ATTEMPTS);
        verdicts.runs(attempts);
        content.earlier().forEach(it -> CampaignTables.earlierCampaign(attempts, it));
        CampaignTables.operatorAnswers(report.section("Answers given by a person"), campaign.operatorAnswers());
        Annexes annexes = new Annexes(campaign.plan());
        for (Item.Part part : List.of(Item.Part.PICS, Item.Part.PIXIT)) {
            annexes.answers(report.annex(Annexes.title(part)), part);
        }
        annexes.readings(report.annex("Readings of the specification"));
        annexes.labDefined(report.annex("What is lab-defined"));
        Annexes.evidence(report.annex("Evidence and signature"), files, signer);
        return report;
    }
}
