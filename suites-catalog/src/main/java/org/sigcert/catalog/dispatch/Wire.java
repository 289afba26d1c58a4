package org.sigcert.catalog.dispatch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;

/** The conversation between a probe and the portal: one JSON object in each WebSocket text message. */
public final class Wire {
    /** Raised whenever an older probe could misread the portal, or the other way round. */
    public static final int VERSION = 1;

    public static final String PATH = "/api/v1/probe-socket";

    /** Carries the probe's credential in the opening request. */
    public static final String CREDENTIAL_HEADER = "Sigcert-Probe-Credential";

    /** Carries the code with which a probe has the portal take its credential, once. */
    public static final String ENROLMENT_HEADER = "Sigcert-Enrolment-Code";

    /** The most octets of evidence in one piece. */
    public static final int PIECE_SIZE = 128 * 1024;

    public static final int LONGEST_MESSAGE = 1024 * 1024;

    /** Each side speaks at least this often. */
    public static final Duration HEARTBEAT = Duration.ofSeconds(10);

    /** A side that has said nothing for this long is taken to be gone. */
    public static final Duration PATIENCE = Duration.ofSeconds(45);

    /** The evidence that a probe uploads, in the order of its pieces. */
    public static final List<String> EVIDENCE_FILES =
            List.of("result.json", "journal.jsonl", "trace.pcapng", "links.pcapng");

    static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    static {
        JSON.registerSubtypes(FromProbe.class.getPermittedSubclasses());
        JSON.registerSubtypes(FromPortal.class.getPermittedSubclasses());
    }

    private Wire() {}

    public static String write(FromProbe message) {
        return JSON.valueToTree(message).toString();
    }

    public static String write(FromPortal message) {
        return JSON.valueToTree(message).toString();
    }

    /** Whether a host can do without TLS. No name is looked up, since it might lead elsewhere the next time. */
    public static boolean isLoopback(String host) {
        return host.matches("(?i)localhost|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[?(::1|0:0:0:0:0:0:0:1)]?");
    }

    /** In lower-case hexadecimal. */
    public static String sha256(byte[] contents) {
        return HexFormat.of().formatHex(newDigest().digest(contents));
    }

    public static String sha256(Path file) throws IOException {
        MessageDigest digest = newDigest();
        try (OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            Files.copy(file, sink);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    /** @throws IllegalArgumentException if the text is no message of that type */
    public static <T> T read(String text, Class<T> type) {
        try {
            T message = JSON.readValue(text, type);
            if (message == null) {
                throw new IllegalArgumentException("The message is empty.");
            }
            return message;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("The message cannot be read: " + e.getOriginalMessage(), e);
        }
    }
}
