package org.sigcert.certificates.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.certificates.signing.LabKeys;
import org.sigcert.certificates.signing.Pdfs;
import org.sigcert.certificates.signing.ReportSigner;

/** Changes the one part of a signed file that nothing covers. {@code -Dsigcert.everyByte=true} leaves no byte out. */
class LastContainerTest {
    private static final boolean EVERY_BYTE = Boolean.getBoolean("sigcert.everyByte");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noChangedByteGoesUnnoticed(boolean longTerm) throws Exception {
        LabKeys lab = new LabKeys(folder);
        byte[] pdf = ReportSigner.from(longTerm ? lab.longTerm() : lab.basic()).sign(Pdfs.blank());
        List<X509Certificate> anchors = List.of((X509Certificate) CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(lab.trust()))));
        String text = new String(pdf, StandardCharsets.ISO_8859_1);
        int from = text.lastIndexOf("/Contents <") + "/Contents ".length();
        int to = text.indexOf('>', from) + 1;
        int padding = text.indexOf("0".repeat(64), from);
        assertThat(holds(pdf, anchors)).isTrue();

        int validated = 0;
        for (int at = from; at < padding + 4; at += EVERY_BYTE || at < from + 120 || at > padding - 1200 ? 1 : 13) {
            for (int flipped : EVERY_BYTE ? List.of(1, 2, 4, 8, 0x20) : List.of(at % 5 == 0 ? 0x20 : 1)) {
                byte[] changed = pdf.clone();
                changed[at] ^= (byte) flipped;
                // What passes this quick check is in the signed parts, and validating those is slow.
                boolean inSignedPart = LastContainer.isIntact(Arrays.copyOfRange(changed, from, to), anchors);
                if (EVERY_BYTE || (inSignedPart ? validated++ % 40 == 0 : at % 200 == 0)) {
                    assertThat(holds(changed, anchors))
                            .as("changed at %d of the container, by %d", at - from, flipped)
                            .isFalse();
                }
                assertThat(inSignedPart && (flipped == 0x20 || at < from + 70))
                        .as("the letter case and the envelope's head are signed by nobody, at %d", at - from)
                        .isFalse();
            }
        }
    }

    private static boolean holds(byte[] pdf, List<X509Certificate> anchors) {
        try {
            return new Verification(SignatureChecks.of(pdf, anchors, Instant.now())).holds();
        } catch (RuntimeException damaged) {
            return false;
        }
    }
}
