package org.sigcert.portal.reports;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.BinaryOperator;
import org.hibernate.annotations.Immutable;

/** An issued certificate or system report. It never changes. */
@Entity
@Immutable
@Table(name = "attestation")
class IssuedAttestation extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    public String number;

    @Enumerated(EnumType.STRING)
    public DocumentKind kind;

    public UUID versionId;
    public boolean demo;
    public Instant issuedAt;
    public String sha256;

    @ManyToMany
    @JoinTable(
            name = "attestation_report",
            joinColumns = @JoinColumn(name = "attestation_id"),
            inverseJoinColumns = @JoinColumn(name = "report_id"))
    @OrderBy("issuedAt")
    public List<Report> reports = new ArrayList<>();

    /** Newest first. */
    static List<IssuedAttestation> restingOn(Report report) {
        return list("select a from IssuedAttestation a join a.reports r where r = ?1 order by a.issuedAt desc", report);
    }

    /** It falls with any of its reports. A system report is also overtaken by any later report of its version. */
    DocumentStatus status() {
        boolean overtaken = kind == DocumentKind.SYSTEM_REPORT
                && Report.count("submission.version.id = ?1 and issuedAt > ?2", versionId, issuedAt)
                                + count("versionId = ?1 and kind = ?2 and issuedAt > ?3", versionId, kind, issuedAt)
                        > 0;
        return reports.stream()
                .map(it -> it.standing().status)
                .reduce(
                        overtaken ? DocumentStatus.SUPERSEDED : DocumentStatus.VALID,
                        BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
}
