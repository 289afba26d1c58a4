package org.sigcert.portal.history;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.sigcert.certificates.log.LogChain;
import org.sigcert.certificates.log.LogEntry;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;

/** Checks and exports the audit log. */
@Path("/audit-log")
@RolesAllowed({Roles.STAFF, Roles.AUDITOR})
public class AuditLogResource {
    private static final String JSON_LINES = "application/jsonl";

    private final Caller caller;

    AuditLogResource(Caller caller) {
        this.caller = caller;
    }

    /** @param entries how many are intact, from the first on */
    public record LogState(
            long entries, String head, @Nullable String fault) {}

    @GET
    public LogState checkAuditLog() {
        LogChain chain = new LogChain(Map.of());
        AuditLog.forEach(true, chain::add);
        Optional<String> fault = chain.fault()
                .or(() -> Optional.of("The contents of an entry were removed.").filter(it -> chain.withheld() > 0))
                .or(() -> Optional.of("The history has an entry that is not in the chain.")
                        .filter(it -> AuditLog.hasUnchainedEntry()));
        return new LogState(chain.head().number(), chain.head().hash(), fault.orElse(null));
    }

    @GET
    @Path("/audit-log.jsonl")
    @APIResponse(
            responseCode = "200",
            description = "The log, for `sigcert audit`",
            content = @Content(mediaType = JSON_LINES, schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response exportAuditLog() {
        boolean whole = caller.has(Roles.STAFF);
        StreamingOutput lines = out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            AuditLog.forEach(whole, entry -> write(text, entry));
            text.flush();
        };
        return Response.ok(lines, JSON_LINES)
                .header("Content-Disposition", "attachment; filename=\"audit-log.jsonl\"")
                .build();
    }

    private static void write(Writer text, LogEntry entry) {
        try {
            text.write(LogChain.write(entry) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
