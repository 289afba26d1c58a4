package org.sigcert.catalog.dispatch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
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

    /** In lower-case hexadecimal. */
    public static String sha256(byte[] contents) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(contents));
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
