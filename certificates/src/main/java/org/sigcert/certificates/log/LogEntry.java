package org.sigcert.certificates.log;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.dispatch.Wire;

/**
 * One line of an export of the audit log.
 *
 * @param digest the SHA-256 of the contents
 * @param hash the SHA-256 of the hash before it and this digest
 * @param contents absent where the reader may not see them
 */
public record LogEntry(
        long number, String digest, String hash, @Nullable Contents contents) {
    /** @param at in microseconds since 1970 */
    public record Contents(long at, String subject, String actorId, String actor, String action, String detail) {
        String digest() {
            StringBuilder netstrings = new StringBuilder();
            for (String field : List.of(Long.toString(at), subject, actorId, actor, action, detail)) {
                netstrings
                        .append(field.getBytes(StandardCharsets.UTF_8).length)
                        .append(':')
                        .append(field)
                        .append(',');
            }
            return Wire.sha256(netstrings.toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
