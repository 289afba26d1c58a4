package org.sigcert.certificates.verify;

import eu.europa.esig.dss.diagnostic.PDFRevisionWrapper;
import eu.europa.esig.dss.diagnostic.SignatureWrapper;
import eu.europa.esig.dss.diagnostic.jaxb.XmlObjectModification;
import eu.europa.esig.dss.model.x509.CertificateToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.x509.Certificate;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.sigcert.certificates.verify.Verification.Check;
import org.sigcert.codecs.message.Octets;

/**
 * A PDF can be added to without breaking its signature. After a report's signature, only validation data and invisible
 * timestamps may follow, and the last of them must cover the whole file.
 */
final class LaterUpdates {
    private static final String SUBJECT = "Integrity";

    private LaterUpdates() {}

    static Check check(byte[] pdf, SignatureWrapper signature, List<CertificateToken> certificates) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return uncovered(pdf, document, signature)
                    .or(() -> changed(signature.getPDFRevision()))
                    .or(() -> alteredCopy(certificates))
                    .map(it -> Check.failed(SUBJECT, it))
                    .orElse(
                            hasVisibleAnnotation(document)
                                    ? Check.failed(SUBJECT, "A visible field or annotation was added after signing.")
                                    : Check.passed(SUBJECT, "Nothing was changed or added after signing."));
        } catch (IOException e) {
            return Check.failed(SUBJECT, "The file is damaged: " + e.getMessage());
        }
    }

    private static Optional<String> uncovered(byte[] pdf, PDDocument document, SignatureWrapper signature)
            throws IOException {
        // Only a range whose signature or timestamp was validated counts, and not any that the file claims.
        int[] last = Stream.concat(
                        Stream.of(signature.getPDFRevision()),
                        signature.getTimestampList().stream()
                                .map(it -> it.getPDFRevision())
                                .filter(Objects::nonNull))
                .map(it -> it.getSignatureByteRange().stream()
                        .mapToInt(Number::intValue)
                        .toArray())
                .max(Comparator.comparingInt(range -> range[2] + range[3]))
                .orElseThrow();
        int added = pdf.length - last[2] - last[3];
        if (added != 0) {
            return Optional.of(
                    "Something was changed or added after signing: no signature or valid timestamp covers the last "
                            + (added == 1 ? "byte." : added + " bytes."));
        }
        for (PDSignature seal : document.getSignatureDictionaries()) {
            if (Arrays.equals(seal.getByteRange(), last) && !isPaddedWithZeros(seal.getContents())) {
                return Optional.of("The space that holds the last signature or timestamp was changed.");
            }
        }
        return Optional.empty();
    }

    private static boolean isPaddedWithZeros(byte[] contents) throws IOException {
        ByteArrayInputStream rest = new ByteArrayInputStream(contents);
        try (ASN1InputStream token = new ASN1InputStream(rest)) {
            token.readObject();
            byte[] padding = rest.readAllBytes();
            return Arrays.equals(padding, new byte[padding.length]);
        }
    }

    /** Nothing covers the certificates in the last signature or timestamp, but they have twins to be held against. */
    private static Optional<String> alteredCopy(List<CertificateToken> certificates) {
        List<CertificateToken> distinct = certificates.stream().distinct().toList();
        long signatures = distinct.stream()
                .map(it -> Octets.copyOf(it.getSignature()))
                .distinct()
                .count();
        long bodies = distinct.stream().map(LaterUpdates::signedPart).distinct().count();
        return signatures == distinct.size() && bodies == distinct.size()
                ? Optional.empty()
                : Optional.of("A copy of a certificate was changed after signing.");
    }

    private static TBSCertificate signedPart(CertificateToken certificate) {
        return Certificate.getInstance(certificate.getEncoded()).getTBSCertificate();
    }

    private static Optional<String> changed(PDFRevisionWrapper revision) {
        return Stream.of(
                        revision.getPdfUndefinedChanges(),
                        revision.getPdfAnnotationChanges(),
                        revision.getPdfSignatureOrFormFillChanges())
                .flatMap(List::stream)
                .map(XmlObjectModification::getValue)
                .findFirst()
                .map(it -> "The document was changed after signing, at " + it + ".");
    }

    /** A report's only annotations that take up room are the links of its contents, which draw nothing. */
    private static boolean hasVisibleAnnotation(PDDocument document) throws IOException {
        for (PDPage page : document.getPages()) {
            for (PDAnnotation annotation : page.getAnnotations()) {
                PDRectangle area = annotation.getRectangle();
                boolean plainLink = annotation instanceof PDAnnotationLink && annotation.getAppearance() == null;
                if (!plainLink && area != null && (area.getWidth() != 0 || area.getHeight() != 0)) {
                    return true;
                }
            }
        }
        return false;
    }
}
