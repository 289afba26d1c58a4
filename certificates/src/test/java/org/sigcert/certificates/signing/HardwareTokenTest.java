package org.sigcert.certificates.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.europa.esig.dss.enumerations.Indication;
import eu.europa.esig.dss.enumerations.SignatureLevel;
import eu.europa.esig.dss.simplereport.SimpleReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.Security;
import java.security.cert.X509Certificate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.testing.Outside;
import org.sigcert.forms.BadInput;

/** Signs through SoftHSM. That finds its tokens by the environment, so the signing is done in another process. */
class HardwareTokenTest {
    private static final Path LIBRARY = Path.of("/usr/lib/softhsm/libsofthsm2.so");
    private static final String PIN = "271828";

    @TempDir
    Path folder;

    @Test
    void aKeyInATokenMakesALongTermSignature() throws Exception {
        String tool = Outside.program("softhsm2-util").toString();
        Outside.require(Files.exists(LIBRARY), "SoftHSM is not at " + LIBRARY);
        Files.writeString(
                folder.resolve("softhsm2.conf"),
                "directories.tokendir = " + Files.createDirectory(folder.resolve("tokens")) + "\n");
        String slot = run(tool, "--init-token", "--free", "--label", "lab", "--pin", PIN, "--so-pin", PIN)
                .replaceAll("(?s).*slot (\\d+).*", "$1");

        String said = run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Lab.class.getName(),
                folder.toString(),
                slot);

        assertThat(said)
                .contains(
                        "The PIN does not open the token.",
                        "under the label other, but holds 0",
                        "The key can be read: false");
        SimpleReport report =
                Pdfs.validate(Files.readAllBytes(folder.resolve("signed.pdf")), folder.resolve("trust.pem"));
        assertThat(report.getIndication(report.getFirstSignatureId())).isEqualTo(Indication.TOTAL_PASSED);
        assertThat(report.getSignatureFormat(report.getFirstSignatureId()))
                .isEqualTo(SignatureLevel.PAdES_BASELINE_LTA);
    }

    @Test
    void aMissingLibraryIsNamed() {

        assertThatThrownBy(() -> ReportSigner.from(Map.of(
                        SigningSettings.PKCS11_LIBRARY,
                        folder.resolve("absent.so").toString())))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("SIGCERT_SIGNING_PKCS11_LIBRARY", "does not exist");
    }

    private String run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment()
                .put("SOFTHSM2_CONF", folder.resolve("softhsm2.conf").toString());
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    /** Puts a key into the token, and signs with it. */
    static final class Lab {
        public static void main(String[] arguments) throws Exception {
            Path folder = Path.of(arguments[0]);
            Map<String, String> settings = new LabKeys(folder).longTerm();
            SigningKey key = SigningKey.load(
                    Path.of(settings.remove(SigningSettings.KEYSTORE)), settings.get(SigningSettings.PASSWORD));
            settings.put(SigningSettings.PKCS11_LIBRARY, LIBRARY.toString());
            settings.put(SigningSettings.PKCS11_SLOT, arguments[1]);
            printRefusal(settings);

            KeyStore token = KeyStore.getInstance(
                    "PKCS11",
                    Security.getProvider("SunPKCS11")
                            .configure(
                                    "--name = import\nlibrary = " + LIBRARY + "\nslot = " + arguments[1]
                                            + "\nattributes(*, CKO_PRIVATE_KEY, *) = { CKA_SENSITIVE = true CKA_EXTRACTABLE = false }"));
            token.load(null, PIN.toCharArray());
            token.setKeyEntry("reports", key.privateKey(), null, key.chain().toArray(X509Certificate[]::new));
            System.out.println(
                    "The key can be read: " + (token.getKey("reports", null).getEncoded() != null));
            settings.put(SigningSettings.PASSWORD, PIN);
            Files.write(
                    folder.resolve("signed.pdf"), ReportSigner.from(settings).sign(Pdfs.blank()));

            settings.put(SigningSettings.PKCS11_LABEL, "other");
            printRefusal(settings);
        }

        private static void printRefusal(Map<String, String> settings) {
            try {
                ReportSigner.from(settings);
            } catch (BadInput e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
