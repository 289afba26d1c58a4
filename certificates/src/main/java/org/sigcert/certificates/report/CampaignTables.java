package org.sigcert.certificates.report;

import static org.sigcert.certificates.report.Table.column;

import java.util.List;
import org.sigcert.catalog.operator.OperatorAnswer;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;

/** The tables of other campaigns, and of what a person answered. */
final class CampaignTables {
    private CampaignTables() {}

    static void earlierCampaign(Manuscript.Chapter chapter, ReportContent.EarlierCampaign earlier) {
        CampaignResult result = earlier.result();
        chapter.heading("Other campaign of " + Wording.of(earlier.startedAt()));
        chapter.paragraph(Wording.of(result.outcome()) + ". " + Wording.recordedVerdicts(result)
                + " This is the lab's record; its evidence is not attached.");
        List<CaseResult> troubled = result.cases().stream()
                .filter(it -> it.verdict().worseThan(Verdict.NOT_RUN))
                .toList();
        if (!troubled.isEmpty()) {
            Table table = chapter.table(column("Test case", 19), column("Verdict", 12), column("Observation", 69));
            troubled.forEach(
                    it -> table.row().code(it.id()).verdict(it.verdict()).text(it.reason()));
        }
        if (!earlier.overrulings().isEmpty()) {
            chapter.paragraph("The lab overruled these of its verdicts.");
            VerdictTables.overrulings(chapter, earlier.overrulings());
        }
    }

    static void operatorAnswers(Manuscript.Chapter chapter, List<OperatorAnswer> all) {
        List<OperatorAnswer> byPerson =
                all.stream().filter(OperatorAnswer::byPerson).toList();
        int others = all.size() - byPerson.size();
        chapter.paragraph((byPerson.isEmpty()
                        ? "No verdict rests on a person's answer."
                        : "The verdicts of these cases rest in part on what a person did or said, which the trace cannot show.")
                + (others == 0
                        ? ""
                        : " The journal holds " + Wording.count(others, "request")
                                + " to the upper tester that no person answered."));
        if (!byPerson.isEmpty()) {
            Table table =
                    chapter.table(column("Test case", 19), column("Request or question", 63), column("Answer", 18));
            byPerson.forEach(
                    it -> table.row().code(it.caseId()).text(it.prompt().text()).text(reply(it)));
        }
    }

    private static String reply(OperatorAnswer answer) {
        boolean question = answer.prompt().check();
        return switch (answer.reply()) {
            case DONE -> question ? "yes" : "done";
            case REFUSED -> question ? "no" : "cannot be done";
            case UNANSWERED -> "no answer";
        };
    }
}
