package org.sigcert.certificates.report;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Locale;
import org.sigcert.certificates.claims.Imprint;
import org.sigcert.forms.BadInput;

/** The address of a document's public page, in words and as a QR code of plain boxes, which print sharp at any size. */
final class CheckCode {
    private static final double SIDE_MILLIMETRES = 26;

    /** Boxes overlap by this much, or a viewer shows hairlines between them. */
    private static final double OVERLAP_MILLIMETRES = 0.04;

    private CheckCode() {}

    static void write(Block page, Imprint imprint) {
        if (imprint.checkUrl().isEmpty()) {
            return;
        }
        Block row = page.add("table", "check").add("tbody").add("tr");
        draw(row.add("td", "square").add("div", "qr"), imprint.checkUrl());
        Block words = row.add("td");
        words.add("div")
                .text(
                        "The lab can withdraw or supersede this document. Scan the code, or open this address, to see whether it is still valid.");
        words.add("div", "code").text(imprint.checkUrl());
    }

    private static void draw(Block square, String text) {
        ByteMatrix modules = encode(text);
        double size = SIDE_MILLIMETRES / modules.getWidth();
        for (int y = 0; y < modules.getHeight(); y++) {
            int from = 0;
            for (int x = 0; x <= modules.getWidth(); x++) {
                if (x < modules.getWidth() && modules.get(x, y) == 1) {
                    continue;
                }
                if (x > from) {
                    square.add("div")
                            .with(
                                    "style",
                                    String.format(
                                            Locale.ROOT,
                                            "left: %.3fmm; top: %.3fmm; width: %.3fmm; height: %.3fmm",
                                            from * size,
                                            y * size,
                                            (x - from) * size,
                                            size + OVERLAP_MILLIMETRES));
                }
                from = x + 1;
            }
        }
    }

    private static ByteMatrix encode(String text) {
        try {
            return Encoder.encode(text, ErrorCorrectionLevel.M).getMatrix();
        } catch (WriterException e) {
            throw new BadInput("The address " + text + " is too long for a QR code.", e);
        }
    }
}
