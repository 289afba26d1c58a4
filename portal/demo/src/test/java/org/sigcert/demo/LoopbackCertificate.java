package org.sigcert.demo;

import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A self-signed TLS certificate for 127.0.0.1, and a client that trusts it alone. */
record LoopbackCertificate(Path certificate, Path key, HttpClient client) {
    private static final String PASSWORD = "loopback";

    static LoopbackCertificate make(DataFolder data, Children children)
            throws IOException, InterruptedException, GeneralSecurityException {
        Path file = data.path("private/tls.p12");
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        keytool.addAll(List.of(
                ("-genkeypair -alias tls -keyalg EC -dname CN=loopback -ext san=ip:127.0.0.1 -startdate -30d -validity 60 -storepass "
                                + PASSWORD)
                        .split(" ", -1)));
        children.runToEnd(new Program("keytool", keytool, Map.of(), List.of(), false));
        KeyStore keys = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return new LoopbackCertificate(
                data.write(
                        "private/tls.crt",
                        pem("CERTIFICATE", keys.getCertificate("tls").getEncoded())),
                data.write(
                        "private/tls.key",
                        pem(
                                "PRIVATE KEY",
                                keys.getKey("tls", PASSWORD.toCharArray()).getEncoded())),
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .proxy(HttpClient.Builder.NO_PROXY)
                        .sslContext(tls)
                        .build());
    }

    private static String pem(String kind, byte[] der) {
        return "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + kind
                + "-----\n";
    }
}
