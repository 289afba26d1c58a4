package org.sigcert.certificates.verify;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.bouncycastle.asn1.x509.Certificate;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.sigcert.certificates.signing.Envelope;

/** The gap in a PDF that holds its last signature or timestamp, and that nothing can cover. */
final class LastContainer {
    private LastContainer() {}

    /**
     * Whether the gap holds just what was written there. The signed parts are for the validator to check.
     *
     * @param covered the certificates that something else vouches for
     */
    static boolean isIntact(byte[] gap, List<X509Certificate> covered) {
        try {
            String text = new String(gap, StandardCharsets.ISO_8859_1);
            byte[] contents = HexFormat.of().parseHex(text, 1, text.length() - 1);
            Envelope envelope = new Envelope(contents);
            byte[] canonical = envelope.canonical();
            String written = "<" + HexFormat.of().formatHex(Arrays.copyOf(canonical, contents.length)) + ">";
            if (canonical.length > contents.length
                    || !(text.equals(written) || text.equals(written.toUpperCase(Locale.ROOT)))) {
                return false;
            }
            for (X509CertificateHolder certificate : envelope.certificates()) {
                if (!isCovered(certificate, covered) && !isSigned(certificate, envelope, covered)) {
                    return false;
                }
            }
            return true;
        } catch (IOException | GeneralSecurityException | RuntimeException damaged) {
            return false;
        }
    }

    private static boolean isCovered(X509CertificateHolder certificate, List<X509Certificate> covered)
            throws IOException, GeneralSecurityException {
        for (X509Certificate twin : covered) {
            if (Arrays.equals(twin.getEncoded(), certificate.getEncoded())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSigned(X509CertificateHolder holder, Envelope envelope, List<X509Certificate> covered)
            throws IOException, GeneralSecurityException {
        Certificate parts = holder.toASN1Structure();
        if (parts.getSignature().getPadBits() != 0
                || !parts.getSignatureAlgorithm()
                        .equals(parts.getTBSCertificate().getSignature())) {
            return false;
        }
        JcaX509CertificateConverter converter = new JcaX509CertificateConverter();
        X509Certificate certificate = converter.getCertificate(holder);
        List<X509Certificate> issuers = new ArrayList<>(covered);
        for (X509CertificateHolder other : envelope.certificates()) {
            issuers.add(converter.getCertificate(other));
        }
        return issuers.stream()
                .filter(it -> it.getSubjectX500Principal().equals(certificate.getIssuerX500Principal()))
                .anyMatch(it -> isSignedBy(certificate, it.getPublicKey()));
    }

    private static boolean isSignedBy(X509Certificate certificate, PublicKey key) {
        try {
            certificate.verify(key);
            return true;
        } catch (GeneralSecurityException another) {
            return false;
        }
    }
}
