package org.sigcert.certificates.signing;

import eu.europa.esig.dss.model.InMemoryDocument;
import eu.europa.esig.dss.pades.PAdESTimestampParameters;
import eu.europa.esig.dss.pades.signature.PAdESService;
import eu.europa.esig.dss.spi.DSSUtils;
import eu.europa.esig.dss.spi.validation.CommonCertificateVerifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The keys of a lab that is not the demo, as files and settings. */
public final class LabKeys {
    public static final Duration SIGNER_LIFE = Duration.ofDays(30);
    private static final Duration YEAR = Duration.ofDays(365);
    private static final String PASSWORD = "a test password";

    private final Instant yesterday = Instant.now().minus(Duration.ofDays(1));
    private final Path folder;
    private final Authority authority;
    private final SigningKey signer;
    final SigningKey timestamper;

    public LabKeys(Path folder) throws GeneralSecurityException, IOException {
        this.folder = Files.createDirectories(folder);
        authority = new Authority("Test lab", yesterday, yesterday.plus(YEAR));
        signer = authority.signer(yesterday.plus(SIGNER_LIFE));
        timestamper = authority.timestamper();
        Files.write(folder.resolve("signer.p12"), signer.toPkcs12(PASSWORD));
        Files.write(folder.resolve("time.p12"), timestamper.toPkcs12(PASSWORD));
        Files.write(trust(), DemoAuthority.pem(authority.root()));
        publish(YEAR, List.of());
    }

    public Path trust() {
        return folder.resolve("trust.pem");
    }

    public Map<String, String> basic() {
        return new HashMap<>(Map.of(
                SigningSettings.KEYSTORE, folder.resolve("signer.p12").toString(), SigningSettings.PASSWORD, PASSWORD));
    }

    public Map<String, String> withoutChain() throws GeneralSecurityException, IOException {
        Path file = Files.write(
                folder.resolve("leaf.p12"),
                new SigningKey(signer.privateKey(), List.of(signer.certificate())).toPkcs12(PASSWORD));
        return Map.of(SigningSettings.KEYSTORE, file.toString(), SigningSettings.PASSWORD, PASSWORD);
    }

    public Map<String, String> longTerm() {
        Map<String, String> settings = basic();
        settings.put(
                SigningSettings.TIMESTAMP_KEYSTORE, folder.resolve("time.p12").toString());
        settings.put(SigningSettings.TIMESTAMP_PASSWORD, PASSWORD);
        settings.put(SigningSettings.CRLS, folder.resolve("lab.crl").toString());
        return settings;
    }

    /** Adds a document timestamp, as anyone can who can reach the timestamp authority. */
    public byte[] timestamp(byte[] pdf, boolean visible) {
        PAdESService service = new PAdESService(new CommonCertificateVerifier());
        service.setTspSource(new Timestamping.Local(timestamper).source());
        PAdESTimestampParameters parameters = new PAdESTimestampParameters();
        if (visible) {
            parameters.getImageParameters().getTextParameters().setText("Conforms");
        }
        return DSSUtils.toByteArray(service.timestamp(new InMemoryDocument(pdf), parameters));
    }

    void revokeSigner() throws GeneralSecurityException, IOException {
        publish(YEAR, List.of(signer.certificate()));
    }

    void publish(Duration life, List<X509Certificate> revoked) throws GeneralSecurityException, IOException {
        Files.write(folder.resolve("lab.crl"), authority.revocationList(yesterday, yesterday.plus(life), revoked));
    }
}
