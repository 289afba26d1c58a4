package org.sigcert.certificates.verify;

import eu.europa.esig.dss.diagnostic.SignatureWrapper;
import eu.europa.esig.dss.enumerations.Indication;
import eu.europa.esig.dss.enumerations.Level;
import eu.europa.esig.dss.enumerations.SubIndication;
import eu.europa.esig.dss.jaxb.object.Message;
import eu.europa.esig.dss.model.InMemoryDocument;
import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.pades.validation.PDFDocumentValidator;
import eu.europa.esig.dss.pdf.ServiceLoaderPdfObjFactory;
import eu.europa.esig.dss.pdf.modifications.DefaultPdfDifferencesFinder;
import eu.europa.esig.dss.policy.EtsiValidationPolicy;
import eu.europa.esig.dss.policy.ValidationPolicyFacade;
import eu.europa.esig.dss.policy.jaxb.BasicSignatureConstraints;
import eu.europa.esig.dss.policy.jaxb.CertificateConstraints;
import eu.europa.esig.dss.simplereport.SimpleReport;
import eu.europa.esig.dss.simplereport.jaxb.XmlTimestamp;
import eu.europa.esig.dss.spi.signature.AdvancedSignature;
import eu.europa.esig.dss.spi.validation.CommonCertificateVerifier;
import eu.europa.esig.dss.spi.x509.CommonTrustedCertificateSource;
import eu.europa.esig.dss.validation.reports.Reports;
import jakarta.xml.bind.JAXBException;
import java.io.IOException;
import java.io.InputStream;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.sigcert.certificates.signing.DemoAuthority;
import org.sigcert.certificates.verify.Verification.Check;
import org.xml.sax.SAXException;

/** Validates a PDF's one signature and its timestamps, offline. */
final class SignatureChecks {
    static final String SIGNATURE = "Signature";
    private static final String TIMESTAMPS = "Timestamps";

    private SignatureChecks() {}

    static List<Check> of(byte[] pdf, List<X509Certificate> anchors, Instant now) {
        PDFDocumentValidator validator = validator(pdf, anchors, now);
        List<AdvancedSignature> signatures = validator.getSignatures();
        if (signatures.size() != 1) {
            return List.of(Check.failed(
                    SIGNATURE,
                    signatures.isEmpty()
                            ? "The file has no signature that can be read."
                            : "A report has one signature, but this file has " + signatures.size() + "."));
        }
        AdvancedSignature signature = signatures.get(0);
        boolean longTerm = !signature.getAllTimestamps().isEmpty();
        Reports reports = validator.validateDocument(policy(longTerm));
        SimpleReport report = reports.getSimpleReport();
        String id = report.getFirstSignatureId();
        if (report.getIndication(id) != Indication.TOTAL_PASSED) {
            return List.of(Check.failed(SIGNATURE, refusal(report, id)));
        }
        X509Certificate signer = signature.getSigningCertificateToken().getCertificate();
        SignatureWrapper details = reports.getDiagnosticData().getSignatureById(id);
        List<Check> checks = new ArrayList<>();
        checks.add(Check.passed(
                SIGNATURE, "Valid, by " + signer.getSubjectX500Principal().getName() + "."));
        if (DemoAuthority.issued(signer)) {
            checks.add(Check.note("Demo", "That is a demo key. The report certifies nothing."));
        }
        checks.add(
                longTerm
                        ? timestamps(report, id)
                        : Check.notChecked(
                                TIMESTAMPS,
                                "The signature has none, so the time of signing is the signer's word,"
                                        + " and whether the certificate was revoked is unknown."));
        List<X509Certificate> covered = new ArrayList<>(anchors);
        // A document timestamp covers the signature, and so the timestamp that the signature holds.
        if (!signature.getDocumentTimestamps().isEmpty()) {
            signature
                    .getSignatureTimestamps()
                    .forEach(timestamp -> timestamp.getCertificates().forEach(it -> covered.add(it.getCertificate())));
        }
        checks.add(LaterUpdates.check(pdf, details, covered));
        return checks;
    }

    private static PDFDocumentValidator validator(byte[] pdf, List<X509Certificate> anchors, Instant now) {
        CommonTrustedCertificateSource trusted = new CommonTrustedCertificateSource();
        anchors.forEach(it -> trusted.addCertificate(new CertificateToken(it)));
        CommonCertificateVerifier offline = new CommonCertificateVerifier();
        offline.setAIASource(null);
        offline.setTrustedCertSources(trusted);
        // Comparing the objects shows more than comparing pictures of the pages, and is quicker.
        DefaultPdfDifferencesFinder differences = new DefaultPdfDifferencesFinder();
        differences.setMaximalPagesAmountForVisualComparison(0);
        ServiceLoaderPdfObjFactory reader = new ServiceLoaderPdfObjFactory();
        reader.setPdfDifferencesFinder(differences);
        PDFDocumentValidator validator = new PDFDocumentValidator(new InMemoryDocument(pdf));
        validator.setPdfObjFactory(reader);
        validator.setCertificateVerifier(offline);
        validator.setValidationTime(Date.from(now));
        validator.setLocale(Locale.ENGLISH);
        validator.setEnableEtsiValidationReport(false);
        return validator;
    }

    /** DSS's stock policy. Only a long-term signature carries the revocation data that it asks for. */
    private static EtsiValidationPolicy policy(boolean longTerm) {
        EtsiValidationPolicy policy = stockPolicy();
        BasicSignatureConstraints rules = policy.getSignatureConstraints().getBasicSignatureConstraints();
        if (!longTerm) {
            for (CertificateConstraints certificate :
                    List.of(rules.getSigningCertificate(), rules.getCACertificate())) {
                certificate.getRevocationDataAvailable().setLevel(Level.WARN);
                certificate.getAcceptableRevocationDataFound().setLevel(Level.WARN);
            }
        }
        return policy;
    }

    /** DSS would first hold its own file against its own schema, which takes longer than the validation. */
    private static EtsiValidationPolicy stockPolicy() {
        try (InputStream in = EtsiValidationPolicy.class.getResourceAsStream("/policy/constraint.xml")) {
            return new EtsiValidationPolicy(ValidationPolicyFacade.newFacade().unmarshall(in, false));
        } catch (IOException | JAXBException | XMLStreamException | SAXException e) {
            throw new IllegalStateException("DSS's validation policy cannot be read", e);
        }
    }

    private static Check timestamps(SimpleReport report, String signature) {
        for (XmlTimestamp timestamp : report.getSignatureTimestamps(signature)) {
            if (timestamp.getIndication() != Indication.PASSED) {
                return Check.failed(
                        TIMESTAMPS,
                        cause(
                                timestamp.getSubIndication(),
                                named("the timestamp authority", timestamp.getProducedBy())));
            }
        }
        Instant time = report.getBestSignatureTime(signature).toInstant().truncatedTo(ChronoUnit.SECONDS);
        return Check.passed(
                TIMESTAMPS,
                "The signature existed at " + time + ", and the revocation data in the file clears its certificate.");
    }

    private static String refusal(SimpleReport report, String id) {
        SubIndication why = report.getSubIndication(id);
        String cause = cause(why, named("the signer", report.getSignedBy(id)));
        if (why != SubIndication.FORMAT_FAILURE) {
            return cause;
        }
        return cause
                + report.getAdESValidationErrors(id).stream()
                        .map(Message::getValue)
                        .findFirst()
                        .map(it -> " " + it)
                        .orElse("");
    }

    private static String named(String role, @Nullable String name) {
        return name == null ? role : role + " " + name;
    }

    private static String cause(SubIndication why, String who) {
        return switch (why) {
            case HASH_FAILURE, SIG_CRYPTO_FAILURE -> "The file was changed after " + who + " signed it.";
            case FORMAT_FAILURE -> "The file was changed after signing, or is damaged.";
            case NO_CERTIFICATE_CHAIN_FOUND, NO_CERTIFICATE_CHAIN_FOUND_NO_POE ->
                "The trust file does not vouch for " + who + ".";
            case REVOKED, REVOKED_NO_POE, REVOKED_CA_NO_POE -> "The certificate of " + who + " was revoked.";
            case EXPIRED, OUT_OF_BOUNDS_NO_POE, OUT_OF_BOUNDS_NOT_REVOKED ->
                "The certificate of " + who + " has expired, and no valid timestamp shows that it signed in time.";
            default -> "The signature of " + who + " cannot be validated (" + why + ").";
        };
    }
}
