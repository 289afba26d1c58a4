package org.sigcert.portal.mail;

import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.sigcert.portal.startup.Settings;

/** The lab's mail server. */
final class Smtp {
    private static final String PATIENCE_MILLIS = "30000";
    private static final String UTF_8 = "UTF-8";

    private final Settings.MailServer server;
    private final Session session;

    /** @param ownHost what the portal calls itself to the server */
    Smtp(Settings.MailServer server, String ownHost) {
        this.server = server;
        Properties properties = new Properties();
        properties.setProperty("mail.from", server.from());
        properties.setProperty("mail.smtp.localhost", ownHost);
        properties.setProperty("mail.smtp.connectiontimeout", PATIENCE_MILLIS);
        properties.setProperty("mail.smtp.timeout", PATIENCE_MILLIS);
        properties.setProperty("mail.smtp.starttls.enable", "true");
        // A password never travels in the clear.
        properties.setProperty("mail.smtp.starttls.required", String.valueOf(server.user() != null));
        properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        session = Session.getInstance(properties);
    }

    void send(WaitingLetter letter) throws MessagingException {
        MimeMessage message = new MimeMessage(session);
        message.setFrom();
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(letter.recipient, true));
        message.setSubject(letter.subject, UTF_8);
        message.setHeader("Auto-Submitted", "auto-generated");
        if (letter.calendar == null) {
            message.setText(letter.text, UTF_8);
        } else {
            MimeBodyPart text = new MimeBodyPart();
            text.setText(letter.text, UTF_8);
            message.setContent(new MimeMultipart(text, attachment(letter.calendar)));
        }
        try (Transport transport = session.getTransport("smtp")) {
            transport.connect(server.host(), server.port(), server.user(), server.password());
            transport.sendMessage(message, message.getAllRecipients());
        }
    }

    private static MimeBodyPart attachment(String calendar) throws MessagingException {
        MimeBodyPart part = new MimeBodyPart();
        part.setDataHandler(new DataHandler(
                new ByteArrayDataSource(calendar.getBytes(StandardCharsets.UTF_8), "text/calendar; charset=UTF-8")));
        part.setFileName("booking.ics");
        return part;
    }
}
