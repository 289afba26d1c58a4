package org.sigcert.certificates.signing;

import eu.europa.esig.dss.enumerations.DigestAlgorithm;
import eu.europa.esig.dss.enumerations.SignatureAlgorithm;
import eu.europa.esig.dss.enumerations.SignatureLevel;
import eu.europa.esig.dss.model.DSSDocument;
import eu.europa.esig.dss.model.InMemoryDocument;
import eu.europa.esig.dss.model.SignatureValue;
import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.pades.PAdESSignatureParameters;
import eu.europa.esig.dss.pades.signature.PAdESService;
import eu.europa.esig.dss.spi.DSSUtils;
import eu.europa.esig.dss.spi.validation.CommonCertificateVerifier;
import eu.europa.esig.dss.spi.x509.CommonTrustedCertificateSource;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.forms.BadInput;

/** Signs PDF files as PAdES: B-LTA with a source of time and revocation lists, and B-B without. Thread-safe. */
public final class ReportSigner {
    /** The names of the settings that {@link #from} reads. */
    public static final List<String> SETTINGS = List.of(
            SigningSettings.KEYSTORE,
            SigningSettings.PASSWORD,
            SigningSettings.PKCS11_LIBRARY,
            SigningSettings.PKCS11_SLOT,
            SigningSettings.PKCS11_LABEL,
            SigningSettings.CRLS,
            SigningSettings.TIMESTAMP_URL,
            SigningSettings.TIMESTAMP_KEYSTORE,
            SigningSettings.TIMESTAMP_PASSWORD);

    /** Room for two RSA chains, the signer's and the timestamp authority's. */
    private static final int SIGNATURE_OCTETS = 20_000;

    record LongTerm(Timestamping time, RevocationLists revocations) {}

    private final SigningKey key;
    private final Optional<LongTerm> longTerm;

    ReportSigner(SigningKey key, Optional<LongTerm> longTerm) {
        this.key = key;
        this.longTerm = longTerm;
    }

    /** @throws BadInput naming the setting that cannot be used */
    public static ReportSigner from(Map<String, String> settings) {
        SigningSettings read = new SigningSettings(settings);
        ReportSigner signer = new ReportSigner(read.key(), read.longTerm());
        if (signer.isLongTerm() && !new CertificateToken(signer.key.topmost()).isSelfSigned()) {
            throw new BadInput(SigningSettings.KEYSTORE
                    + ": A long-term signature needs the whole certificate chain in the file, up to the root.");
        }
        return signer;
    }

    /** Whether a demo authority issued the signing key or the timestamp key. */
    public boolean isDemo() {
        return key.isDemo() || longTerm.filter(it -> it.time().isDemo()).isPresent();
    }

    public boolean isLongTerm() {
        return longTerm.isPresent();
    }

    /** The subject of the signing certificate. */
    public String name() {
        return key.certificate().getSubjectX500Principal().getName();
    }

    /** @throws SigningFailed if a certificate or a revocation list has run out, or no timestamp can be had */
    public byte[] sign(byte[] pdf) {
        try {
            key.validAt(Instant.now());
            PAdESSignatureParameters parameters = parameters();
            PAdESService service = service();
            DSSDocument document = new InMemoryDocument(pdf);
            byte[] toSign = service.getDataToSign(document, parameters).getBytes();
            SignatureValue value = signatureOver(toSign, parameters.getSignatureAlgorithm());
            return DSSUtils.toByteArray(service.signDocument(document, parameters, value));
        } catch (RuntimeException e) {
            throw new SigningFailed(e);
        }
    }

    private PAdESSignatureParameters parameters() {
        PAdESSignatureParameters parameters = new PAdESSignatureParameters();
        parameters.setSignatureLevel(
                isLongTerm() ? SignatureLevel.PAdES_BASELINE_LTA : SignatureLevel.PAdES_BASELINE_B);
        parameters.setDigestAlgorithm(DigestAlgorithm.SHA256);
        parameters.setSigningCertificate(new CertificateToken(key.certificate()));
        parameters.setCertificateChain(
                key.chain().stream().map(CertificateToken::new).toList());
        parameters.setContentSize(SIGNATURE_OCTETS);
        // DSS would leave the topmost certificate out, and that may be the signer's own.
        parameters.bLevel().setTrustAnchorBPPolicy(false);
        return parameters;
    }

    private PAdESService service() {
        CommonCertificateVerifier verifier = new CommonCertificateVerifier();
        verifier.setAIASource(null);
        // The timestamp authority may be under another root than the signer.
        verifier.setCheckRevocationForUntrustedChains(true);
        CommonTrustedCertificateSource anchors = new CommonTrustedCertificateSource();
        anchors.addCertificate(new CertificateToken(key.topmost()));
        verifier.setTrustedCertSources(anchors);
        PAdESService service = new PAdESService(verifier);
        longTerm.ifPresent(it -> {
            verifier.setCrlSource(it.revocations().currentAt(Instant.now()));
            service.setTspSource(it.time().canonicalSource());
        });
        return service;
    }

    private SignatureValue signatureOver(byte[] data, SignatureAlgorithm algorithm) {
        try {
            return new SignatureValue(algorithm, key.sign(data, algorithm.getJCEId()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The key of " + key + " cannot sign with " + algorithm.getName() + ".", e);
        }
    }
}
