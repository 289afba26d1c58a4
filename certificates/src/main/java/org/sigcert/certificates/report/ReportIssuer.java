package org.sigcert.certificates.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.evidence.Rejudge;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.forms.Item;

/** Makes signed protocol conformance test reports. Thread-safe. */
public final class ReportIssuer {
    static final String DEMO_NOTICE = "DEMO: signed with a demo key. This report certifies nothing.";
    static final String SIMULATOR_NOTICE = "SIMULATED: run against a simulator, not against real equipment.";

    private final ReportSigner signer;
    private final Function<String, Optional<Suite>> suites;

    public ReportIssuer(ReportSigner signer) {
        this(signer, Catalog::find);
    }

    ReportIssuer(ReportSigner signer, Function<String, Optional<Suite>> suites) {
        this.signer = signer;
        this.suites = suites;
    }

    /**
     * Judges the evidence anew and gives the signed report, as PDF/A-3 with the evidence attached.
     *
     * @throws org.sigcert.catalog.evidence.BadEvidence if no verdicts follow from the evidence
     * @throws org.sigcert.certificates.signing.SigningFailed if it cannot be signed
     */
    public byte[] issue(ReportContent content) {
        Rejudged campaign = Rejudge.of(content.journal(), content.trace(), suites);
        EvidenceFiles files = EvidenceFiles.of(content, campaign);
        byte[] pages = Typesetter.set(manuscript(content, campaign, files));
        return signer.sign(files.attachTo(pages, content.issuedAt()));
    }

    private Manuscript manuscript(ReportContent content, Rejudged campaign, EvidenceFiles files) {
        Manuscript report =
                new Manuscript("Protocol conformance test report " + content.number(), notices(campaign.plan()));
        Summary summary = new Summary(content, campaign);
        summary.cover(report.cover());
        summary.identification(report.section("Identification"));
        summary.status(report.section("Conformance status"));
        summary.staticReview(report.section("Static conformance review"));

        CampaignTables tables = new CampaignTables(campaign);
        tables.cases(report.section("Test campaign"));
        new Failures(campaign, report.section("Failures")).write();
        tables.attempts(report.section("Attempts"), content.earlier());
        tables.operatorAnswers(report.section("Answers given by a person"));

        Annexes annexes = new Annexes(campaign.plan());
        annexes.answers(report.annex("PICS: what the product supports"), Item.Part.PICS);
        annexes.answers(report.annex("PIXIT: how it was tested"), Item.Part.PIXIT);
        annexes.readings(report.annex("Readings of the specification"));
        annexes.labDefined(report.annex("What is lab-defined"));
        Annexes.evidence(report.annex("Evidence and signature"), files, signer);
        return report;
    }

    private List<String> notices(Plan plan) {
        List<String> notices = new ArrayList<>();
        if (signer.isDemo()) {
            notices.add(DEMO_NOTICE);
        }
        if (plan.simulated()) {
            notices.add(SIMULATOR_NOTICE);
        }
        return notices;
    }
}
