package org.sigcert.demo;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.time.Instant;
import java.util.Map;
import org.subethamail.smtp.helper.SimpleMessageListener;
import org.subethamail.smtp.server.SMTPServer;

/** A mail server on loopback that passes nothing on: it keeps each letter as a file in the demo's folder. */
final class Mailbox {
    static final String FOLDER = "mail";
    static final String SENDER = "portal@demo.invalid";

    private Mailbox() {}

    static void start(DataFolder data, int port) throws IOException {
        var unused = data.path(FOLDER + "/first");
        SMTPServer.port(port)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .insertReceivedHeaders(false)
                .simpleMessageListener(new SimpleMessageListener() {
                    @Override
                    public boolean accept(String from, String recipient) {
                        return true;
                    }

                    @Override
                    public void deliver(String from, String recipient, InputStream letter) throws IOException {
                        String name = Instant.now().toString().replace(':', '-') + "-"
                                + recipient.replaceAll("[^\\w@.+-]", "_");
                        data.write(FOLDER + "/" + name + ".eml", letter.readAllBytes());
                    }
                })
                .build()
                .start();
    }

    /** The variables that both the portal and the realm template read. */
    static Map<String, String> settings(int port) {
        return Map.of(
                "SIGCERT_MAIL_HOST",
                Ports.LOOPBACK,
                "SIGCERT_MAIL_PORT",
                String.valueOf(port),
                "SIGCERT_MAIL_FROM",
                SENDER);
    }
}
