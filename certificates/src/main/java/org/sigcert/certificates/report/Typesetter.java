package org.sigcert.certificates.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.sigcert.certificates.print.Typeface;

/** Sets a manuscript as PDF/A-3u. */
final class Typesetter {
    private static final float PDF_VERSION = 1.7f;

    static {
        XRLog.setLoggingEnabled(false);
    }

    private Typesetter() {}

    static byte[] set(Manuscript manuscript) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PdfRendererBuilder renderer = new PdfRendererBuilder()
                    .usePDDocument(document)
                    .usePdfVersion(PDF_VERSION)
                    .usePdfAConformance(PdfRendererBuilder.PdfAConformance.PDFA_3_U)
                    .useColorProfile(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData())
                    .withProducer("Sigcert")
                    .withW3cDocument(manuscript.document(), "")
                    .toStream(pdf);
            for (Typeface face : Typeface.values()) {
                PDFontSupplier font = new PDFontSupplier(PDType0Font.load(document, face.load(), true));
                renderer.useFont(
                        font, face.family, face.weight, face.italic ? FontStyle.ITALIC : FontStyle.NORMAL, true);
            }
            renderer.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }
}
