package org.sigcert.certificates.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import eu.europa.esig.dss.enumerations.Indication;
import eu.europa.esig.dss.enumerations.SignatureLevel;
import eu.europa.esig.dss.simplereport.SimpleReport;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampResponseGenerator;
import org.bouncycastle.tsp.TimeStampTokenGenerator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.forms.BadInput;

class ReportSignerTest {
    @TempDir
    Path folder;

    private LabKeys lab;

    @BeforeEach
    void makeKeys() throws Exception {
        lab = new LabKeys(folder);
    }

    @Test
    void aKeyAloneMakesABasicSignature() throws IOException {
        ReportSigner signer = ReportSigner.from(lab.basic());

        SimpleReport report = Pdfs.validate(signer.sign(Pdfs.blank()), lab.trust());

        assertThat(signer.isDemo()).isFalse();
        assertThat(report.getSignatureFormat(report.getFirstSignatureId())).isEqualTo(SignatureLevel.PAdES_BASELINE_B);
    }

    @Test
    void aDemoTimestampKeyMakesTheSignerADemo() {
        Map<String, String> settings =
                new HashMap<>(DemoAuthority.in(folder.resolve("demo")).settings());
        settings.putAll(lab.basic());

        assertThat(ReportSigner.from(settings).isDemo()).isTrue();
    }

    @Test
    void timeCanComeOverHttpAndAnOutageCanBeTriedAgain() throws IOException {
        AtomicBoolean up = new AtomicBoolean();
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> answer(exchange, up.get()));
        server.start();
        try {
            Map<String, String> settings = lab.longTerm();
            settings.put(SigningSettings.TIMESTAMP_KEYSTORE, "");
            settings.put(
                    SigningSettings.TIMESTAMP_URL,
                    "http://127.0.0.1:" + server.getAddress().getPort() + "/");
            ReportSigner signer = ReportSigner.from(settings);
            assertThatThrownBy(() -> signer.sign(Pdfs.blank()))
                    .isInstanceOf(SigningFailed.class)
                    .hasMessageContaining("500");

            up.set(true);
            SimpleReport report = Pdfs.validate(signer.sign(Pdfs.blank()), lab.trust());

            assertThat(report.getSignatureFormat(report.getFirstSignatureId()))
                    .isEqualTo(SignatureLevel.PAdES_BASELINE_LTA);
            assertThat(report.getIndication(report.getFirstSignatureId())).isEqualTo(Indication.TOTAL_PASSED);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theRevocationListIsReadForEachSignature() throws Exception {
        ReportSigner signer = ReportSigner.from(lab.longTerm());

        lab.revokeSigner();
        assertThatThrownBy(() -> signer.sign(Pdfs.blank()))
                .isInstanceOf(SigningFailed.class)
                .hasMessageContaining("Revoked");
        lab.publish(Duration.ofHours(1), List.of());
        assertThatThrownBy(() -> signer.sign(Pdfs.blank()))
                .isInstanceOf(SigningFailed.class)
                .hasMessageContaining("ran out");
    }

    @Test
    void aRevocationListOfAnotherAuthoritySignsNothing() throws Exception {
        Map<String, String> settings = lab.longTerm();
        settings.put(
                SigningSettings.CRLS,
                new LabKeys(folder.resolve("other")).longTerm().get(SigningSettings.CRLS));

        assertThatThrownBy(() -> ReportSigner.from(settings).sign(Pdfs.blank()))
                .isInstanceOf(SigningFailed.class)
                .hasMessageContaining("Revocation data is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SIGCERT_SIGNING_KEYSTORE   | ''                | SIGCERT_SIGNING_KEYSTORE is not set
            SIGCERT_SIGNING_KEYSTORE   | DIR/absent.p12    | absent.p12 does not exist
            SIGCERT_SIGNING_KEYSTORE   | DIR/trust.pem     | is not a readable PKCS#12 file
            SIGCERT_SIGNING_PASSWORD   | wrong             | The password does not open
            SIGCERT_TIMESTAMP_KEYSTORE | DIR/signer.p12    | lacks the extended key usage timeStamping
            SIGCERT_TIMESTAMP_KEYSTORE | ''                | needs both SIGCERT_SIGNING_CRLS and a source of time
            SIGCERT_TIMESTAMP_URL      | time.example      | SIGCERT_TIMESTAMP_URL: Expected an http or https address
            SIGCERT_SIGNING_CRLS       | DIR/signer.p12    | is not a readable certificate revocation list
            """)
    void aBadSettingIsNamed(String name, String value, String message) {
        Map<String, String> settings = lab.longTerm();
        settings.put(name, value.replace("DIR", folder.toString()));

        assertThatThrownBy(() -> ReportSigner.from(settings))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    private void answer(HttpExchange exchange, boolean up) throws IOException {
        try (exchange) {
            byte[] reply = timestampReply(
                    new TimeStampRequest(exchange.getRequestBody().readAllBytes()));
            exchange.sendResponseHeaders(up ? 200 : 500, reply.length);
            exchange.getResponseBody().write(reply);
        }
    }

    private byte[] timestampReply(TimeStampRequest request) throws IOException {
        SigningKey key = lab.timestamper;
        try {
            TimeStampTokenGenerator tokens = new TimeStampTokenGenerator(
                    new JcaSimpleSignerInfoGeneratorBuilder()
                            .build("SHA256withECDSA", key.privateKey(), key.certificate()),
                    new JcaDigestCalculatorProviderBuilder()
                            .build()
                            .get(new AlgorithmIdentifier(NISTObjectIdentifiers.id_sha256)),
                    new ASN1ObjectIdentifier("2.999.1"));
            tokens.addCertificates(new JcaCertStore(key.chain()));
            return new TimeStampResponseGenerator(tokens, TSPAlgorithms.ALLOWED)
                    .generate(request, BigInteger.valueOf(System.nanoTime()).abs(), Date.from(Instant.now()))
                    .getEncoded();
        } catch (GeneralSecurityException | OperatorCreationException | TSPException e) {
            throw new IOException(e);
        }
    }
}
