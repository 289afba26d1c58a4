package org.sigcert.portal.reports;

import jakarta.annotation.security.PermitAll;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.products.ProductVersion;
import org.sigcert.portal.startup.Settings;

/** Tells anyone who holds a document, or its number, whether it is valid. There is no list and no search. */
@Path("/documents")
@PermitAll
@Transactional
public class PublicResource {
    private final Settings settings;

    PublicResource(Settings settings) {
        this.settings = settings;
    }

    /**
     * @param successor the number of the report that superseded it, if the vendor publishes anything of that one
     * @param product absent unless the vendor publishes it
     * @param outcomes one for each report, and none unless the vendor publishes them all
     */
    public record PublicDocument(
            String number,
            DocumentKind kind,
            DocumentStatus status,
            String lab,
            Instant issuedAt,
            boolean demo,
            boolean simulated,
            @Nullable String successor,
            @Nullable PublicProduct product,
            List<PublicOutcome> outcomes) {}

    public record PublicProduct(String client, String name, String version) {}

    /** @param disclaimer present if the suite's cases are the lab's own */
    public record PublicOutcome(
            String standard, @Nullable String disclaimer, Outcome outcome, Outcome evidenceOutcome, int overruled) {}

    /** @param key a document's number, or the SHA-256 of its file */
    @GET
    @Path("/{key}")
    public PublicDocument checkDocument(String key) {
        boolean digest = key.matches("\\p{XDigit}{64}");
        String field = digest ? "sha256" : "number";
        String value = digest ? key.toLowerCase(Locale.ROOT) : DocumentNumbers.asPrinted(key);
        return Report.<Report>find(field, value)
                .firstResultOptional()
                .map(it ->
                        shown(it.number, DocumentKind.REPORT, it.standing().status, it.issuedAt, it.demo, List.of(it)))
                .or(() -> IssuedAttestation.<IssuedAttestation>find(field, value)
                        .firstResultOptional()
                        .map(it -> shown(it.number, it.kind, it.status(), it.issuedAt, it.demo, it.reports)))
                .orElseThrow(() -> Refusal.notFound("document"));
    }

    private PublicDocument shown(
            String number,
            DocumentKind kind,
            DocumentStatus status,
            Instant issuedAt,
            boolean demo,
            List<Report> reports) {
        ProductVersion version = reports.get(0).submission.version;
        return new PublicDocument(
                number,
                kind,
                status,
                settings.labName(),
                issuedAt,
                demo || reports.stream().anyMatch(it -> it.demo),
                reports.stream().anyMatch(it -> it.simulated),
                kind == DocumentKind.SYSTEM_REPORT ? null : successor(reports.get(0)),
                reports.stream().allMatch(it -> it.standing().publishProduct)
                        ? new PublicProduct(version.product.owner().name(), version.product.name, version.name)
                        : null,
                reports.stream().allMatch(it -> it.standing().publishOutcome)
                        ? reports.stream().map(PublicResource::outcome).toList()
                        : List.of());
    }

    private static @Nullable String successor(Report report) {
        return report.standing()
                .successor()
                .filter(it -> it.standing().publishProduct || it.standing().publishOutcome)
                .map(it -> it.number)
                .orElse(null);
    }

    private static PublicOutcome outcome(Report report) {
        Suite suite = report.submission.testSuite();
        return new PublicOutcome(
                suite.standard(),
                suite.disclaimer().orElse(null),
                report.outcome,
                report.evidenceOutcome,
                report.overruled);
    }
}
