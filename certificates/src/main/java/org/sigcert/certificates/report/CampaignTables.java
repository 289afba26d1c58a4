package org.sigcert.certificates.report;

import static org.sigcert.certificates.report.Table.column;

import java.util.List;
import java.util.Set;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.operator.OperatorAnswer;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Frames;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;

/** The tables of cases, of attempts and of what a person answered. */
final class CampaignTables {
    private final Rejudged campaign;

    CampaignTables(Rejudged campaign) {
        this.campaign = campaign;
    }

    void cases(Manuscript.Chapter chapter) {
        chapter.paragraph("Every case of the suite, in the suite's order. A dagger (†) marks a lab-defined case.");
        Table table = chapter.table(
                column("Test case", 19),
                column("Selected", 10),
                column("Run", 6),
                column("Verdict", 16),
                column("Observation", 49));
        String group = "";
        for (CaseResult result : campaign.result().cases()) {
            TestCase testCase = campaign.plan().suite().testCase(result.id()).orElseThrow();
            if (!testCase.group().equals(group)) {
                group = testCase.group();
                table.band(group);
            }
            table.row()
                    .code(result.id() + (testCase.labDefined() ? " †" : ""))
                    .text(Wording.yesNo(result.verdict() != Verdict.NOT_SELECTED))
                    .text(Wording.yesNo(result.runs().stream().anyMatch(CampaignTables::took)))
                    .verdict(result.verdict())
                    .text(result.reason());
        }
    }

    /** A run that the lab's fault or a cancellation kept from starting has a verdict, but no frames. */
    private static boolean took(RunResult run) {
        return !run.frames().equals(Frames.NONE)
                || !Set.of(Verdict.ERROR, Verdict.NOT_RUN, Verdict.NOT_SELECTED).contains(run.verdict());
    }

    void attempts(Manuscript.Chapter chapter, List<ReportContent.EarlierCampaign> earlier) {
        List<CaseResult> repeated = campaign.result().cases().stream()
                .filter(it -> it.runs().size() > 1)
                .toList();
        if (repeated.isEmpty()) {
            chapter.paragraph("No case had more than one run in this campaign.");
        } else {
            chapter.paragraph(
                    "These cases had several runs, one for each variant and attempt. A case has the verdict of"
                            + " its worst run. No other case had more than one.");
            Table table = chapter.table(
                    column("No.", 6),
                    column("Variant", 23),
                    column("Frames", 13),
                    column("Verdict", 12),
                    column("Observation", 46));
            for (CaseResult result : repeated) {
                table.band(result.id());
                int number = 0;
                for (RunResult run : result.runs()) {
                    table.row()
                            .text(++number)
                            .text(run.variant())
                            .text(Wording.of(run.frames()))
                            .verdict(run.verdict())
                            .text(run.reason());
                }
            }
        }
        earlier.forEach(it -> earlierCampaign(chapter, it));
    }

    private static void earlierCampaign(Manuscript.Chapter chapter, ReportContent.EarlierCampaign earlier) {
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
    }

    void operatorAnswers(Manuscript.Chapter chapter) {
        List<OperatorAnswer> all = campaign.operatorAnswers();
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
