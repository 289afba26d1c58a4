package org.sigcert.certificates.report;

import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.certificates.claims.Imprint;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.claims.Statement;

/** Who tested what, where and when. */
final class Identification {
    private Identification() {}

    static void write(Manuscript.Chapter chapter, Statement statement, Rejudged campaign, EvidenceSeal seal) {
        Particulars given = statement.particulars();
        Imprint imprint = given.imprint();
        Plan plan = campaign.plan();
        Table.Facts facts = Table.facts(chapter.body())
                .add("Report number", imprint.number())
                .add("Test laboratory", imprint.lab())
                .add("Client", given.product().client())
                .add("Product", given.product().name())
                .add("Version", given.product().version())
                .add(
                        "Tested against",
                        plan.simulated() ? "A simulator, not real equipment" : "The equipment on the bench")
                .add("Standard", plan.suite().standard())
                .add("Test suite", plan.suite().id() + ": " + plan.suite().title())
                .code("Suite digest", statement.result().suiteDigest())
                .add("Bench", given.site().bench())
                .add("Probe", given.site().probe())
                .code("Probe's key", ProbeKey.fingerprint(seal.publicKey()))
                .add("Shortest silence window", Wording.of(plan.minimumSilence()))
                .add(
                        "Lanes",
                        plan.lanes() == 1
                                ? "1: one case at a time"
                                : plan.lanes() + ": up to so many cases at once, on separate calls");
        if (!plan.only().isEmpty()) {
            facts.add("Limited to the cases", String.join(", ", plan.only()));
        }
        facts.code("Campaign", seal.campaign().toString())
                .add("Campaign started", Wording.of(campaign.startedAt()))
                .add("Campaign ended", Wording.of(campaign.endedAt()))
                .add(
                        "Reviewed",
                        Wording.of(given.review().at()) + ", by "
                                + given.review().reviewer())
                .add("Signed and issued", Wording.of(imprint.issuedAt()) + ", by " + imprint.signatory())
                .value("Audit log's head")
                .text("Entry " + given.logHead().number())
                .add("div", "code")
                .text(given.logHead().hash());
    }
}
