package org.sigcert.portal.reports;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.portal.review.StoredOverruling;

/**
 * @param reason why it was withdrawn or superseded
 * @param attestations the certificate and the system reports that rest on it
 * @param evidence the names of its attachments
 */
public record ReportDetail(
        ReportView report,
        @Nullable String reason,
        @Nullable Instant retiredAt,
        @Nullable ReportView successor,
        boolean publishProduct,
        boolean publishOutcome,
        List<Overruling> overrulings,
        List<AttestationView> attestations,
        List<String> evidence) {
    public record AttestationView(UUID id, DocumentKind kind, String number, DocumentStatus status, Instant issuedAt) {}

    static ReportDetail of(Report report) {
        ReportStanding standing = report.standing();
        return new ReportDetail(
                ReportView.of(report),
                standing.reason,
                standing.retiredAt,
                standing.successor().map(ReportView::of).orElse(null),
                standing.publishProduct,
                standing.publishOutcome,
                StoredOverruling.of(report.campaign.id),
                IssuedAttestation.restingOn(report).stream()
                        .map(it -> new AttestationView(it.id, it.kind, it.number, it.status(), it.issuedAt))
                        .toList(),
                EvidenceFiles.NAMES);
    }
}
