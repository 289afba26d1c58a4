package org.sigcert.certificates.verify;

import eu.europa.esig.dss.diagnostic.PDFRevisionWrapper;
import eu.europa.esig.dss.diagnostic.SignatureWrapper;
import eu.europa.esig.dss.diagnostic.jaxb.XmlObjectModification;
import java.io.IOException;
import java.security.cert.X509Certificate;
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
import org.sigcert.certificates.verify.Verification.Check;

/**
 * A PDF can be added to without breaking its signature. After a report's signature, only validation data and invisible
 * timestamps may follow, and the last of them must cover the whole file.
 */
final class LaterUpdates {
    private static final String SUBJECT = "Integrity";

    /** The signature, and the timestamp over the whole document. */
    private static final int RANGES_AS_ISSUED = 2;

    private LaterUpdates() {}

    /** @param covered the trust anchors, and the certificates that the file holds outside its last container */
    static Check check(byte[] pdf, SignatureWrapper signature, List<X509Certificate> covered) {
        // Only a range whose signature or timestamp was validated counts, and not any that the file claims.
        List<int[]> ranges = Stream.concat(
                        Stream.of(signature.getPDFRevision()),
                        signature.getTimestampList().stream()
                                .map(it -> it.getPDFRevision())
                                .filter(Objects::nonNull))
                .map(it -> it.getSignatureByteRange().stream()
                        .mapToInt(Number::intValue)
                        .toArray())
                .toList();
        int[] last = ranges.stream()
                .max(Comparator.comparingInt(range -> range[2] + range[3]))
                .orElseThrow();
        Optional<String> fault = uncovered(pdf.length - last[2] - last[3])
                .or(() -> changed(signature.getPDFRevision()))
                .or(() -> drawnOver(pdf));
        if (fault.isPresent()) {
            return Check.failed(SUBJECT, fault.get());
        }
        if (LastContainer.isIntact(Arrays.copyOfRange(pdf, last[0] + last[1], last[2]), covered)) {
            return Check.passed(SUBJECT, "Nothing was changed or added after signing.");
        }
        return ranges.stream().map(it -> it[2]).distinct().count() > RANGES_AS_ISSUED
                ? Check.notChecked(
                        SUBJECT,
                        "The document as issued is unchanged. Whether the unsigned parts of the timestamp that was added later are, cannot be told.")
                : Check.failed(
                        SUBJECT, "The space that holds the last signature or timestamp was changed after signing.");
    }

    private static Optional<String> uncovered(int added) {
        return added == 0
                ? Optional.empty()
                : Optional.of(
                        "Something was changed or added after signing: no signature or valid timestamp covers the last "
                                + (added == 1 ? "byte." : added + " bytes."));
    }

    private static Optional<String> drawnOver(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return hasVisibleAnnotation(document)
                    ? Optional.of("A visible field or annotation was added after signing.")
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.of("The file is damaged: " + e.getMessage());
        }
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
