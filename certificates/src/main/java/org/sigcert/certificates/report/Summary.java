package org.sigcert.certificates.report;

import static org.sigcert.certificates.report.Table.column;

import java.util.Optional;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Imprint;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.claims.ReportFacts;
import org.sigcert.certificates.claims.Statement;

/** The front of a report: the outcome, and what it rests on. */
final class Summary {
    static final String STATUS = "Conformance status";
    static final String STATIC_REVIEW = "Static conformance review";
    private static final String TITLE = "Protocol conformance test report";

    private final Statement statement;
    private final ReportFacts facts;
    private final CampaignResult result;

    Summary(Statement statement) {
        this.statement = statement;
        this.facts = statement.facts();
        this.result = statement.result();
    }

    Manuscript firstPage(boolean demo) {
        Imprint imprint = statement.imprint();
        Particulars.Product product = statement.particulars().product();
        Manuscript report = new Manuscript(TITLE + " " + imprint.number(), demo, facts.simulated());
        Block page = report.cover();
        page.add("div", "lab").text(imprint.lab());
        page.add("h1").text(TITLE);
        page.add("div", "number").text("Report " + imprint.number());
        Table.facts(page)
                .add("Product", product.name())
                .add("Version", product.version())
                .add("Client", product.client())
                .add("Standard", facts.standard())
                .add("Test suite", facts.suiteTitle())
                .add("Issued", Wording.of(imprint.issuedAt()));
        outcome(page);
        CheckCode.write(page, imprint);
        return report;
    }

    void outcome(Block page) {
        Block box = page.add("div", "outcome " + statement.outcome().name());
        box.add("div", "word").text(Wording.of(statement.outcome()));
        box.add("div", "why").text(Wording.dynamicSummary(result) + " " + Wording.staticSummary(result));
        disclaimer().ifPresent(it -> box.add("div", "why").text(it));
        overruled().ifPresent(it -> box.add("div", "why strong").text(it));
        if (facts.otherCampaigns() > 0) {
            box.add("div", "why")
                    .text("The lab has " + Wording.count(facts.otherCampaigns(), "other campaign")
                            + " of this version on record.");
        }
    }

    Optional<String> disclaimer() {
        return Optional.of(facts.disclaimer()).filter(it -> !it.isEmpty());
    }

    private Optional<String> overruled() {
        int standing = Overruling.standing(statement.overrulings()).size();
        return standing == 0
                ? Optional.empty()
                : Optional.of("The lab overruled " + Wording.count(standing, "verdict")
                        + ". By the evidence alone, the outcome is: " + Wording.of(result.outcome()) + ".");
    }

    void status(Manuscript.Chapter chapter) {
        chapter.paragraph(sentence());
        disclaimer().ifPresent(chapter::paragraph);
        overruled().ifPresent(chapter::paragraph);
        chapter.paragraph(Wording.staticSummary(result) + " " + Wording.dynamicSummary(result));
        Table table = chapter.table(column("Verdict", 20), column("Cases", 10), column("Meaning", 70));
        for (Verdict verdict : Verdict.values()) {
            table.row().verdict(verdict).text(result.count(verdict)).text(meaning(verdict));
        }
        chapter.paragraph(Wording.DISCLAIMER).styled("quiet");
        String note = statement.particulars().review().note();
        if (!note.isBlank()) {
            chapter.heading("Reviewer's note");
            chapter.body().add("div", "note").text(note.strip());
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

    String sentence() {
        String tested = facts.simulated() ? "The simulator" : "The product";
        String rules = disclaimer().isPresent() ? "the rules that the lab's own cases test" : facts.standard();
        return switch (statement.outcome()) {
            case CONFORMS ->
                tested + " conforms to " + rules + ", as far as the test cases that the answers select can show.";
            case DOES_NOT_CONFORM -> tested + " does not conform to " + rules + ".";
            case INCOMPLETE ->
                "The campaign is incomplete. This report states neither conformance nor non-conformance to " + rules
                        + ".";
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
