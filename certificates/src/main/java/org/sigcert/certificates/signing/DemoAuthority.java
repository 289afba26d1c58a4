package org.sigcert.certificates.signing;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.sigcert.forms.BadInput;

/**
 * The demo's certificate authority, signer, timestamp authority and revocation list, kept in one folder. The
 * authority's own key is never stored, so nothing more can be issued under its trust anchor.
 */
public final class DemoAuthority {
    private static final String ORGANISATION = "Sigcert demo";
    private static final String SIGNER = "signer.p12";
    private static final String TIMESTAMPER = "timestamp.p12";
    private static final String REVOCATIONS = "authority.crl";
    private static final String PASSWORD = "password.txt";
    private static final String TRUST = "trust.pem";
    private static final Duration CLOCK_SKEW = Duration.ofDays(1);
    private static final Duration SIGNER_LIFE = Duration.ofDays(10 * 365);
    private static final Duration AUTHORITY_LIFE = Duration.ofDays(40 * 365);
    private static final int PASSWORD_OCTETS = 16;

    private final Path folder;
    private final String password;

    private DemoAuthority(Path folder, String password) {
        this.folder = folder;
        this.password = password;
    }

    /**
     * Opens the authority in the folder, and makes it first if it is not there.
     *
     * @throws BadInput if the folder cannot be written, or has lost a file
     */
    public static DemoAuthority in(Path folder) {
        Path home = folder.toAbsolutePath();
        try {
            if (!Files.exists(home.resolve(SIGNER))) {
                create(home);
            }
            for (String name : List.of(PASSWORD, TIMESTAMPER, REVOCATIONS)) {
                if (!Files.exists(home.resolve(name))) {
                    throw new BadInput(home.resolve(name) + " is missing. Restore it, or remove " + SIGNER
                            + " to get new demo keys.");
                }
            }
            String password = Files.readString(home.resolve(PASSWORD)).strip();
            if (!Files.exists(home.resolve(TRUST))) {
                write(
                        home.resolve(TRUST),
                        pem(SigningKey.load(home.resolve(SIGNER), password).topmost()));
            }
            return new DemoAuthority(home, password);
        } catch (IOException | GeneralSecurityException e) {
            throw new BadInput("The demo's keys cannot be kept in " + home + ": " + e, e);
        }
    }

    /** Whether a demo authority issued the certificate, which its issuer's name tells. */
    public static boolean issued(X509Certificate certificate) {
        X500Name issuer =
                X500Name.getInstance(certificate.getIssuerX500Principal().getEncoded());
        return Stream.of(issuer.getRDNs(BCStyle.O))
                .anyMatch(it -> it.getFirst().getValue().toString().equals(ORGANISATION));
    }

    /** The trust anchor, as PEM. */
    public Path trust() {
        return folder.resolve(TRUST);
    }

    /** What {@link ReportSigner#from} needs to sign with these keys. */
    public Map<String, String> settings() {
        return Map.of(
                SigningSettings.KEYSTORE, folder.resolve(SIGNER).toString(),
                SigningSettings.PASSWORD, password,
                SigningSettings.TIMESTAMP_KEYSTORE, folder.resolve(TIMESTAMPER).toString(),
                SigningSettings.TIMESTAMP_PASSWORD, password,
                SigningSettings.CRLS, folder.resolve(REVOCATIONS).toString());
    }

    private static void create(Path folder) throws IOException, GeneralSecurityException {
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        byte[] secret = new byte[PASSWORD_OCTETS];
        new SecureRandom().nextBytes(secret);
        String password = "demo-" + HexFormat.of().formatHex(secret);
        Instant now = Instant.now();
        Instant end = now.plus(AUTHORITY_LIFE);
        Authority authority = new Authority(ORGANISATION, now.minus(CLOCK_SKEW), end);
        write(folder.resolve(PASSWORD), password.getBytes(StandardCharsets.UTF_8));
        write(folder.resolve(TRUST), pem(authority.root()));
        write(folder.resolve(REVOCATIONS), authority.revocationList(now.minus(CLOCK_SKEW), end, List.of()));
        write(folder.resolve(TIMESTAMPER), authority.timestamper().toPkcs12(password));
        // Last, because its presence says that the rest is whole.
        write(folder.resolve(SIGNER), authority.signer(now.plus(SIGNER_LIFE)).toPkcs12(password));
    }

    static byte[] pem(X509Certificate certificate) throws IOException {
        StringWriter text = new StringWriter();
        try (JcaPEMWriter writer = new JcaPEMWriter(text)) {
            writer.writeObject(certificate);
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** A temporary file is its owner's alone from the start, and the move makes it appear whole. */
    private static void write(Path file, byte[] contents) throws IOException {
        Path draft = Files.createTempFile(Objects.requireNonNull(file.getParent()), ".key", ".tmp");
        Files.write(draft, contents, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
