package org.sigcert.certificates.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.sigcert.certificates.signing.ReportSigner;

/** What a dishonest lab could make: an issued document, altered and then properly signed again. */
public final class Forgery {
    public interface Alteration {
        void apply(PDDocument document) throws IOException;
    }

    private Forgery() {}

    public static byte[] of(byte[] issued, ReportSigner signer, Alteration alteration) throws IOException {
        try (PDDocument document = Loader.loadPDF(issued)) {
            document.getDocumentCatalog().getCOSObject().removeItem(COSName.ACRO_FORM);
            document.getDocumentCatalog().getCOSObject().removeItem(COSName.getPDFName("DSS"));
            document.getPages().forEach(page -> page.getCOSObject().removeItem(COSName.ANNOTS));
            alteration.apply(document);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return signer.sign(out.toByteArray());
        }
    }

    public static Alteration attaching(List<Attachment> attachments) {
        return document -> Attachment.attach(attachments, document, SampleReports.START);
    }

    /** Changes the operators that draw each page. */
    public static Alteration redrawing(UnaryOperator<String> change) {
        return document -> {
            for (PDPage page : document.getPages()) {
                try (InputStream in = page.getContents()) {
                    String changed = change.apply(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
                    page.setContents(new PDStream(
                            document, new ByteArrayInputStream(changed.getBytes(StandardCharsets.ISO_8859_1))));
                }
            }
        };
    }
}
