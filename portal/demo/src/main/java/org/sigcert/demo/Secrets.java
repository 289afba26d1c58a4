package org.sigcert.demo;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Properties;

/** The demo's passwords: each is made when first asked for, and kept. */
final class Secrets {
    /** Production refuses a secret that starts with this. */
    private static final String MARK = "demo-";

    private static final String FILE = "private/secrets.properties";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final DataFolder data;
    private final Properties values = new Properties();

    Secrets(DataFolder data) throws IOException {
        this.data = data;
        if (Files.exists(data.path(FILE))) {
            values.load(new StringReader(Files.readString(data.path(FILE))));
        }
    }

    /** A secret that only programs handle. */
    String of(String name) throws IOException {
        return keep(name, 20);
    }

    /** A password short enough to type. */
    String of(Account account) throws IOException {
        return keep("sign-in." + account.username(), 6);
    }

    private synchronized String keep(String name, int octets) throws IOException {
        if (!values.containsKey(name)) {
            byte[] random = new byte[octets];
            RANDOM.nextBytes(random);
            values.setProperty(name, MARK + HexFormat.of().formatHex(random));
            StringWriter text = new StringWriter();
            values.store(text, null);
            data.write(FILE, text.toString());
        }
        return values.getProperty(name);
    }
}
