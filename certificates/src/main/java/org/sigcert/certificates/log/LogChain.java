package org.sigcert.certificates.log;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.certificates.claims.Particulars.LogHead;

/** Recomputes the audit log's hash chain, an entry at a time, and looks in it for the heads that reports carry. */
public final class LogChain {
    public static final LogHead EMPTY = new LogHead(0, "0".repeat(64));

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final Map<String, LogHead> awaited;
    private LogHead head = EMPTY;
    private long withheld;
    private Optional<String> fault = Optional.empty();

    /** @param carried heads that the log must pass through, by the number of the report that carries each */
    public LogChain(Map<String, LogHead> carried) {
        this.awaited = new LinkedHashMap<>(carried);
        awaited.values().removeIf(EMPTY::equals);
    }

    public static String write(LogEntry entry) {
        return JSON.valueToTree(entry).toString();
    }

    /** Takes a line of an export. */
    public void add(String line) {
        try {
            add(JSON.readValue(line, LogEntry.class));
        } catch (JsonProcessingException | NullPointerException incomplete) {
            breakOff("What follows entry " + head.number() + " is not an entry of the log.");
        }
    }

    public void add(LogEntry entry) {
        LogEntry.Contents contents = entry.contents();
        if (entry.number() != head.number() + 1) {
            breakOff("Entry " + (head.number() + 1) + " is missing or out of place.");
        } else if (contents != null && !contents.digest().equals(entry.digest())) {
            breakOff("Entry " + entry.number() + " was changed.");
        } else if (!entry.digest().matches("[0-9a-f]{64}")
                || !Wire.sha256(HexFormat.of().parseHex(head.hash() + entry.digest()))
                        .equals(entry.hash())) {
            breakOff("Entry " + entry.number() + " does not follow from the entries before it.");
        } else if (fault.isEmpty()) {
            head = new LogHead(entry.number(), entry.hash());
            withheld += contents == null ? 1 : 0;
            awaited.values().removeIf(head::equals);
        }
    }

    private void breakOff(String cause) {
        fault = fault.or(() -> Optional.of(cause));
    }

    /** The first thing that is wrong with the entries so far, if they are the whole log. */
    public Optional<String> fault() {
        return fault.or(() -> awaited.entrySet().stream()
                .findFirst()
                .map(it -> "Report " + it.getKey() + " carries the hash of entry "
                        + it.getValue().number() + ", but the log "
                        + (it.getValue().number() > head.number()
                                ? "ends before that entry."
                                : "has another: it was rewritten.")));
    }

    public LogHead head() {
        return head;
    }

    /** How many entries came without their contents. */
    public long withheld() {
        return withheld;
    }
}
