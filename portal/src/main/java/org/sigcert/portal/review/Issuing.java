package org.sigcert.portal.review;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.report.ReportContent;
import org.sigcert.certificates.report.ReportIssuer;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.certificates.signing.SigningFailed;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.BadInput;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.campaigns.EvidenceStore;
import org.sigcert.portal.catalog.Suites;
import org.sigcert.portal.products.ProductVersion;
import org.sigcert.portal.startup.Settings;

/** Signs a campaign's report within the approval's transaction, so a failure leaves nothing behind. */
@ApplicationScoped
class Issuing {
    /** No I, L, O or U: a number is read aloud and typed from paper. */
    private static final String LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private final SecureRandom random = new SecureRandom();
    private final Settings settings;

    Issuing(Settings settings) {
        this.settings = settings;
    }

    Report issue(Campaign campaign, String reviewer, String comment) {
        Report report = new Report();
        report.issuedAt = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        report.number = newNumber(report.issuedAt);
        report.submission = campaign.submission;
        report.campaign = campaign;
        report.outcome = campaign.result().orElseThrow().outcome();
        report.simulated = campaign.wiring().simulated();
        report.approvedBy = reviewer;
        report.signedBy = reviewer;
        report.evidenceOutcome = report.outcome;
        ReportFile file = new ReportFile();
        file.id = report.id;
        try {
            // Read afresh each time, so that renewed revocation lists need no restart.
            ReportSigner signer = settings.signer();
            report.demo = signer.isDemo();
            file.pdf = new ReportIssuer(signer).issue(content(report, comment));
        } catch (SigningFailed | BadInput e) {
            throw Refusal.unavailable("Nothing was issued, and the approval can be tried again. " + e.getMessage());
        } catch (BadEvidence e) {
            throw Refusal.conflict(
                    "Nothing was issued, because this release cannot re-judge the evidence: " + e.getMessage());
        }
        report.sha256 = Wire.sha256(file.pdf);
        report.persistAndFlush();
        file.persist();
        return report;
    }

    /** Random, so that one number says nothing about any other. */
    private String newNumber(Instant at) {
        StringBuilder number =
                new StringBuilder("SC-" + at.atOffset(ZoneOffset.UTC).getYear());
        for (int i = 0; i < 12; i++) {
            number.append(i % 4 == 0 ? "-" : "").append(LETTERS.charAt(random.nextInt(LETTERS.length())));
        }
        return number.toString();
    }

    private ReportContent content(Report report, String comment) {
        Campaign campaign = report.campaign;
        ProductVersion version = report.submission.version;
        return new ReportContent(
                report.number,
                settings.labName(),
                new ReportContent.Product(version.product.owner().name(), version.product.name, version.name),
                new ReportContent.Site(campaign.bench.name, campaign.runner().name),
                new ReportContent.Review(report.approvedBy, comment, report.issuedAt),
                report.issuedAt,
                Octets.copyOf(EvidenceStore.read(campaign.id, "journal.jsonl")),
                Octets.copyOf(EvidenceStore.read(campaign.id, "trace.pcapng")),
                otherCampaigns(campaign));
    }

    /** Of every submission of this version and suite, or a fresh submission would hide a failure. */
    private static List<ReportContent.EarlierCampaign> otherCampaigns(Campaign approved) {
        List<Campaign> others = Campaign.list(
                "submission.version = ?1 and submission.suite = ?2 and startedAt is not null and not practice and id <> ?3",
                Sort.by("startedAt"),
                approved.submission.version,
                approved.submission.suite,
                approved.id);
        return others.stream().map(Issuing::listed).toList();
    }

    private static ReportContent.EarlierCampaign listed(Campaign campaign) {
        return new ReportContent.EarlierCampaign(
                Objects.requireNonNull(campaign.startedAt), campaign.result().orElseGet(() -> unjudged(campaign)));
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
