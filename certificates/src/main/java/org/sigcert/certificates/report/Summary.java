package org.sigcert.certificates.report;

import static org.sigcert.certificates.report.Table.column;

import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Verdict;

/** The front of a report: who tested what, and with which outcome. */
final class Summary {
    private final ReportContent content;
    private final Rejudged campaign;
    private final Suite suite;
    private final CampaignResult result;

    Summary(ReportContent content, Rejudged campaign) {
        this.content = content;
        this.campaign = campaign;
        this.suite = campaign.plan().suite();
        this.result = campaign.result();
    }

    void cover(Block page) {
        page.add("div", "lab").text(content.lab());
        page.add("h1").text("Protocol conformance test report");
        page.add("div", "number").text("Report " + content.number());
        Table.facts(page)
                .add("Product", content.product().name())
                .add("Version", content.product().version())
                .add("Client", content.product().client())
                .add("Standard", suite.standard())
                .add("Test suite", suite.title())
                .add("Issued", Wording.of(content.issuedAt()));
        Block outcome = page.add("div", "outcome " + result.outcome().name());
        outcome.add("div", "word").text(Wording.of(result.outcome()));
        outcome.add("div", "why").text(Wording.dynamicSummary(result) + " " + Wording.staticSummary(result));
        suite.disclaimer().ifPresent(it -> outcome.add("div", "why").text(it));
        if (!content.earlier().isEmpty()) {
            outcome.add("div", "why")
                    .text("The lab has " + Wording.count(content.earlier().size(), "other campaign")
                            + " of this version on record: see Attempts.");
        }
    }

    void identification(Manuscript.Chapter chapter) {
        Plan plan = campaign.plan();
        Table.Facts facts = Table.facts(chapter.body())
                .add("Report number", content.number())
                .add("Test laboratory", content.lab())
                .add("Client", content.product().client())
                .add("Product", content.product().name())
                .add("Version", content.product().version())
                .add(
                        "Tested against",
                        plan.simulated() ? "A simulator, not real equipment" : "The equipment on the bench")
                .add("Standard", suite.standard())
                .add("Test suite", suite.id() + ": " + suite.title());
        facts.value("Suite digest").add("span", "code").text(result.suiteDigest());
        facts.add("Bench", content.site().bench())
                .add("Probe", content.site().probe())
                .add("Shortest silence window", Wording.of(plan.minimumSilence()));
        if (!plan.only().isEmpty()) {
            facts.add("Limited to the cases", String.join(", ", plan.only()));
        }
        facts.add("Campaign started", Wording.of(campaign.startedAt()))
                .add("Campaign ended", Wording.of(campaign.endedAt()))
                .add(
                        "Reviewed",
                        Wording.of(content.review().at()) + ", by "
                                + content.review().reviewer())
                .add("Issued", Wording.of(content.issuedAt()));
    }

    void status(Manuscript.Chapter chapter) {
        chapter.paragraph(statement());
        suite.disclaimer().ifPresent(chapter::paragraph);
        chapter.paragraph(Wording.staticSummary(result) + " " + Wording.dynamicSummary(result));
        Table table = chapter.table(column("Verdict", 20), column("Cases", 10), column("Meaning", 70));
        for (Verdict verdict : Verdict.values()) {
            table.row().verdict(verdict).text(result.count(verdict)).text(meaning(verdict));
        }
        chapter.paragraph(
                        "The verdicts hold for the version and the configuration that were tested. Testing can show"
                                + " faults, but not their absence, and it does not guarantee interworking with other equipment.")
                .styled("quiet");
        if (!content.review().note().isBlank()) {
            chapter.heading("Reviewer's note");
            chapter.body().add("div", "note").text(content.review().note().strip());
        }
    }

    void staticReview(Manuscript.Chapter chapter) {
        if (result.findings().isEmpty()) {
            chapter.paragraph("No findings. Every item that is asked has an answer or a default, every mandatory"
                    + " capability is supported, and the answers keep the proforma's rules.");
            return;
        }
        chapter.paragraph(
                "Each finding is a non-conformity, whatever the test cases showed, unless it says otherwise.");
        Table table = chapter.table(column("No.", 8), column("Finding", 92));
        for (int i = 0; i < result.findings().size(); i++) {
            table.row().text(i + 1).text(result.findings().get(i));
        }
    }

    private String statement() {
        String tested = campaign.plan().simulated() ? "The simulator" : "The product";
        String rules = suite.disclaimer().isPresent() ? "the rules that the lab's own cases test" : suite.standard();
        return switch (result.outcome()) {
            case CONFORMS ->
                tested + " conforms to " + rules + ", as far as the test cases that the answers select can show.";
            case DOES_NOT_CONFORM -> tested + " does not conform to " + rules + ".";
            case INCOMPLETE ->
                "The campaign is incomplete. It shows neither conformance nor non-conformance to " + rules + ".";
        };
    }

    private static String meaning(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "The test purpose was observed in full.";
            case FAIL -> "The equipment did what the test purpose forbids.";
            case INCONC -> "Inconclusive: the test purpose could not be reached.";
            case ERROR -> "A fault on the lab's side kept the case from a verdict.";
            case NOT_SELECTED -> "The answers rule the case out.";
            case NOT_RUN -> "Selected, but not run to its end.";
        };
    }
}
