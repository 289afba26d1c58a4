package org.sigcert.portal.testing;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.server.SMTPServer;

/** A real SMTP server on loopback. It keeps letters as files, since tests and the lab have different class loaders. */
public final class MailServer implements AutoCloseable {
    private final Path folder;
    private final SMTPServer server;

    MailServer(Path folder) {
        this.folder = folder;
        server = SMTPServer.port(0)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .messageHandler((context, from, to, letter) -> keep(to, letter))
                .build();
        server.start();
    }

    private void keep(String to, byte[] letter) throws RejectException {
        if (Files.exists(folder.resolve("refuse-" + to))) {
            throw new RejectException(451, "Try later");
        }
        try {
            Path whole = Files.write(Files.createTempFile(folder, "part", ""), letter);
            Files.move(whole, folder.resolve(to + "-" + System.nanoTime()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int port() {
        return server.getPortAllocated();
    }

    /** While this file exists, the server turns the recipient's letters away. */
    public static Path refusalOf(String recipient) {
        return Path.of(User.setting("test.mail"), "refuse-" + recipient);
    }

    public static List<MimeMessage> lettersTo(String recipient) throws IOException, MessagingException {
        List<MimeMessage> letters = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(User.setting("test.mail")))) {
            for (Path file : files.filter(it -> it.getFileName().toString().startsWith(recipient))
                    .sorted()
                    .toList()) {
                letters.add(new MimeMessage(
                        Session.getInstance(new Properties()), new ByteArrayInputStream(Files.readAllBytes(file))));
            }
        }
        return letters;
    }

    @Override
    public void close() {
        server.stop();
    }
}
