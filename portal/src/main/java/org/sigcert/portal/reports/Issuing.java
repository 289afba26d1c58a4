package org.sigcert.portal.reports;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Imprint;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.claims.Statement;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.certificates.report.ReportContent;
import org.sigcert.certificates.report.ReportIssuer;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.certificates.signing.SigningFailed;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.BadInput;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.campaigns.EvidenceStore;
import org.sigcert.portal.catalog.Suites;
import org.sigcert.portal.history.AuditLog;
import org.sigcert.portal.history.History;
import org.sigcert.portal.products.ProductVersion;
import org.sigcert.portal.review.Attempts;
import org.sigcert.portal.review.StoredOverruling;
import org.sigcert.portal.startup.Settings;

/** Signs documents within the caller's transaction, so a failure leaves nothing behind. */
@ApplicationScoped
public class Issuing {
    private final Settings settings;
    private final Caller caller;
    private final History history;

    Issuing(Settings settings, Caller caller, History history) {
        this.settings = settings;
        this.caller = caller;
        this.history = history;
    }

    /** The report, and with it the certificate if the report's outcome is CONFORMS. */
    public ReportView issue(Campaign campaign, Particulars.Review review) {
        lock(campaign.submission.version);
        return signing(signer -> {
            Imprint imprint = imprint();
            byte[] pdf = new ReportIssuer(signer).issue(content(campaign, imprint, review));
            Statement statement = EvidenceFiles.in(pdf).statement();
            requireAsReviewed(statement.result(), campaign.result().orElseThrow());
            Report report = store(campaign, statement, signer, pdf);
            if (report.outcome == Outcome.CONFORMS) {
                Imprint own = imprint();
                store(
                        DocumentKind.CERTIFICATE,
                        own,
                        List.of(report),
                        signer,
                        new ReportIssuer(signer).certify(own, pdf));
            }
            return ReportView.of(report);
        });
    }

    /** Over every valid report of the version, so that none can be left out. */
    void sumUp(ProductVersion version) {
        lock(version);
        List<Report> reports = Report.<Report>list("submission.version", Sort.by("issuedAt"), version).stream()
                .filter(it -> it.standing().status == DocumentStatus.VALID)
                .toList();
        if (reports.isEmpty()) {
            throw Refusal.conflict("This version has no valid report to sum up.");
        }
        List<String> unreported = Campaign.getEntityManager()
                .createQuery(
                        "select distinct submission.suite from Campaign where submission.version = ?1 and startedAt is not null and not practice",
                        String.class)
                .setParameter(1, version)
                .getResultStream()
                .filter(suite -> reports.stream().noneMatch(it -> it.submission.suite.equals(suite)))
                .map(suite -> Suites.get(suite).standard())
                .sorted()
                .toList();
        List<byte[]> files = reports.stream().map(it -> IssuedFile.read(it.id)).toList();
        Imprint imprint = imprint();
        signing(signer -> store(
                DocumentKind.SYSTEM_REPORT,
                imprint,
                reports,
                signer,
                new ReportIssuer(signer).sumUp(imprint, files, unreported)));
    }

    /** A version's documents are issued one at a time, so that a system report misses none that is older than itself. */
    private static void lock(ProductVersion version) {
        ProductVersion.findById(version.id, LockModeType.PESSIMISTIC_WRITE);
    }

    private <T> T signing(Function<ReportSigner, T> work) {
        try {
            // Read afresh each time, so that renewed revocation lists need no restart.
            return work.apply(settings.signer());
        } catch (SigningFailed | BadInput e) {
            throw Refusal.unavailable("Nothing was issued, and signing can be tried again. " + e.getMessage());
        } catch (BadEvidence e) {
            throw Refusal.conflict(
                    "Nothing was issued, because this release cannot vouch for the evidence. " + e.getMessage());
        }
    }

    private static void requireAsReviewed(CampaignResult judged, CampaignResult reviewed) {
        Function<CampaignResult, List<String>> verdicts = result ->
                result.cases().stream().map(it -> it.id() + " " + it.verdict()).toList();
        if (judged.outcome() != reviewed.outcome() || !verdicts.apply(judged).equals(verdicts.apply(reviewed))) {
            throw new BadEvidence("It now gives other verdicts than were reviewed.");
        }
    }

    private Imprint imprint() {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        String number = DocumentNumbers.next(now);
        return new Imprint(number, settings.labName(), caller.name(), now, settings.publicUrl() + "/check/" + number);
    }

    private Report store(Campaign campaign, Statement statement, ReportSigner signer, byte[] pdf) {
        Report report = new Report();
        report.number = statement.imprint().number();
        report.issuedAt = statement.imprint().issuedAt();
        report.submission = campaign.submission;
        report.campaign = campaign;
        report.outcome = statement.outcome();
        report.evidenceOutcome = statement.result().outcome();
        report.overruled = Overruling.standing(statement.overrulings()).size();
        report.simulated = statement.facts().simulated();
        report.demo = signer.isDemo();
        report.approvedBy = statement.particulars().review().reviewer();
        report.signedBy = statement.imprint().signatory();
        report.sha256 = Wire.sha256(pdf);
        report.persistAndFlush();
        IssuedFile.store(report.id, pdf);
        ReportStanding standing = new ReportStanding();
        standing.reportId = report.id;
        standing.persist();
        history.byCaller(
                campaign.submission.id, "signed report " + report.number, "Its SHA-256 is " + report.sha256 + ".");
        return report;
    }

    private IssuedAttestation store(
            DocumentKind kind, Imprint imprint, List<Report> reports, ReportSigner signer, byte[] pdf) {
        IssuedAttestation issued = new IssuedAttestation();
        issued.kind = kind;
        issued.number = imprint.number();
        issued.issuedAt = imprint.issuedAt();
        issued.versionId = reports.get(0).submission.version.id;
        issued.reports.addAll(reports);
        issued.demo = signer.isDemo();
        issued.sha256 = Wire.sha256(pdf);
        issued.persist();
        IssuedFile.store(issued.id, pdf);
        String deed =
                (kind == DocumentKind.CERTIFICATE ? "signed certificate " : "signed system report ") + issued.number;
        reports.forEach(it -> history.byCaller(it.submission.id, deed, "Its SHA-256 is " + issued.sha256 + "."));
        return issued;
    }

    private static ReportContent content(Campaign campaign, Imprint imprint, Particulars.Review review) {
        ProductVersion version = campaign.submission.version;
        EvidenceSeal seal = EvidenceSeal.read(evidence(campaign, EvidenceSeal.FILE));
        if (!seal.campaign().equals(campaign.id) || !seal.publicKey().equals(campaign.runner().publicKey)) {
            throw new BadEvidence("It is not what this campaign's probe signed.");
        }
        return new ReportContent(
                new Particulars(
                        imprint,
                        new Particulars.Product(version.product.owner().name(), version.product.name, version.name),
                        new Particulars.Site(campaign.bench.name, campaign.runner().name),
                        review,
                        AuditLog.head()),
                evidence(campaign, "journal.jsonl"),
                evidence(campaign, "trace.pcapng"),
                seal,
                Attempts.at(campaign.submission).list().stream()
                        .filter(it -> !it.id.equals(campaign.id))
                        .map(Issuing::listed)
                        .toList());
    }

    private static Octets evidence(Campaign campaign, String file) {
        return Octets.copyOf(EvidenceStore.read(campaign.id, file));
    }

    private static ReportContent.EarlierCampaign listed(Campaign campaign) {
        return new ReportContent.EarlierCampaign(
                Objects.requireNonNull(campaign.startedAt),
                campaign.result().orElseGet(() -> unjudged(campaign)),
                StoredOverruling.of(campaign.id));
    }

    /** A lost or refused campaign shows the failures that its probe reported, but no pass that nobody recomputed. */
    private static CampaignResult unjudged(Campaign campaign) {
        Suite suite = campaign.submission.testSuite();
        List<CaseResult> cases = campaign.verdicts().values().stream()
                .filter(it -> it.verdict().worseThan(Verdict.NOT_RUN))
                .toList();
        return new CampaignResult(
                CampaignResult.FORMAT, suite.id(), Suites.digest(suite), Outcome.INCOMPLETE, List.of(), cases);
    }
}
