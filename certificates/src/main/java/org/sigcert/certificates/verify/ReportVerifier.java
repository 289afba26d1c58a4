package org.sigcert.certificates.verify;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.certificates.claims.Attestation;
import org.sigcert.certificates.claims.ClaimsJson;
import org.sigcert.certificates.claims.Statement;
import org.sigcert.certificates.report.Attachment;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.certificates.report.Proofreading;
import org.sigcert.certificates.verify.Verification.Check;
import org.sigcert.forms.BadInput;

/** Checks a document offline: its signature, that nothing came after it, and that what it prints follows from its evidence. */
public final class ReportVerifier {
    private static final byte[] PDF_MAGIC = "%PDF-".getBytes(StandardCharsets.US_ASCII);

    private final List<X509Certificate> anchors;
    private final Function<String, Optional<Suite>> suites;

    ReportVerifier(byte[] trustFile, Function<String, Optional<Suite>> suites) {
        this.anchors = certificates(trustFile);
        this.suites = suites;
    }

    /**
     * @param trustFile the certificates of the signer's and the timestamp authority's roots, as PEM or DER
     * @throws BadInput if it holds no certificate
     */
    public static ReportVerifier trusting(byte[] trustFile) {
        return new ReportVerifier(trustFile, Catalog::find);
    }

    /** Whatever the bytes are, the answer is a verification and not an exception. */
    public Verification verify(byte[] pdf) {
        return verify(pdf, Instant.now());
    }

    Verification verify(byte[] pdf, Instant now) {
        return verify(pdf, now, true);
    }

    private Verification verify(byte[] pdf, Instant now, boolean mayAttest) {
        // The two halves take about as long. What is found of the contents counts only if the signature holds.
        CompletableFuture<List<Check>> contents =
                CompletableFuture.supplyAsync(() -> contents(pdf, now, mayAttest), ReportVerifier::inBackground);
        List<Check> checks = new ArrayList<>(signature(pdf, now));
        if (!new Verification(checks).holds()) {
            checks.add(Check.notChecked(
                    EvidenceChecks.VERDICTS, "Evidence in a file that fails these checks proves nothing."));
            return new Verification(checks);
        }
        checks.addAll(contents.join());
        return new Verification(checks);
    }

    private static void inBackground(Runnable task) {
        Thread thread = new Thread(task, "verify-contents");
        thread.setDaemon(true);
        thread.start();
    }

    private List<Check> contents(byte[] pdf, Instant now, boolean mayAttest) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return mayAttest && Attachment.isIn(document, Attestation.FILE)
                    ? attested(document, now)
                    : ReportChecks.of(document, suites);
        } catch (IOException | RuntimeException e) {
            // Whoever holds the key can sign any damage, and each parser has its own exceptions for that.
            return List.of(Check.failed(
                    EvidenceChecks.VERDICTS, "The pages or the attachments cannot be used. " + e.getMessage()));
        }
    }

    /** A certificate or a system report is as good as the reports in it. */
    private List<Check> attested(PDDocument document, Instant now) throws IOException {
        Attestation attestation = ClaimsJson.read(
                Attestation.FILE, Attachment.read(document, Attestation.FILE), Attestation.class, Attestation.FORMAT);
        List<Check> checks = new ArrayList<>();
        List<Statement> statements = new ArrayList<>();
        for (String number : attestation.reports()) {
            byte[] report =
                    Attachment.read(document, Attestation.fileOf(number)).toByteArray();
            verify(report, now, false)
                    .checks()
                    .forEach(it -> checks.add(new Check(number + ", " + it.subject(), it.status(), it.detail())));
            if (!new Verification(checks).holds()) {
                return checks;
            }
            statements.add(EvidenceFiles.in(report).statement());
        }
        Optional<String> objection = attestation.objection(statements);
        checks.add(
                objection.isPresent()
                        ? Check.failed("Attached reports", objection.get())
                        : ReportChecks.pages(
                                document,
                                pages -> Proofreading.ofAttestation(pages, attestation, statements),
                                "They say what the attached reports say, and nothing else."));
        return checks;
    }

    private List<Check> signature(byte[] pdf, Instant now) {
        if (!Arrays.equals(Arrays.copyOf(pdf, PDF_MAGIC.length), PDF_MAGIC)) {
            return List.of(Check.failed(SignatureChecks.SIGNATURE, "The file is not a PDF."));
        }
        try {
            return SignatureChecks.of(pdf, anchors, now);
        } catch (RuntimeException e) {
            // The PDF, CMS and X.509 parsers each throw their own exceptions at damaged input.
            return List.of(
                    Check.failed(SignatureChecks.SIGNATURE, "The file is damaged or was changed: " + e.getMessage()));
        }
    }

    private static List<X509Certificate> certificates(byte[] file) {
        try {
            List<X509Certificate> found =
                    CertificateFactory.getInstance("X.509")
                            .generateCertificates(new ByteArrayInputStream(unmarked(file)))
                            .stream()
                            .map(X509Certificate.class::cast)
                            .toList();
            if (found.isEmpty()) {
                throw new CertificateException("empty");
            }
            return found;
        } catch (CertificateException e) {
            throw new BadInput("Expected one or more certificates, as PEM or DER.", e);
        }
    }

    /** PEM is ASCII, whatever an editor wrapped it in. */
    private static byte[] unmarked(byte[] file) {
        String ascii = new String(file, StandardCharsets.ISO_8859_1).replaceAll("[^\\t\\r\\n -~]", "");
        return ascii.contains("-----BEGIN") ? ascii.getBytes(StandardCharsets.US_ASCII) : file;
    }
}
