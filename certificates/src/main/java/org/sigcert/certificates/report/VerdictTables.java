package org.sigcert.certificates.report;

import static org.sigcert.certificates.report.Table.column;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Frames;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.certificates.claims.Statement;

/** The tables of verdicts. Their rows come from the statement alone, so that they can be proofread without the suite. */
final class VerdictTables {
    static final String OVERRULINGS = "Overruled verdicts";
    static final String CASES = "Test campaign";
    static final String ATTEMPTS = "Attempts";

    private final Statement statement;
    private final Map<String, Overruling> standing;

    VerdictTables(Statement statement) {
        this.statement = statement;
        this.standing = Overruling.standing(statement.overrulings());
    }

    void cases(Manuscript.Chapter chapter, Suite suite) {
        chapter.paragraph(
                "Every case of the suite, in the suite's order, with the verdict that the evidence gives. A dagger (†) marks a lab-defined case.");
        Table table = chapter.table(
                column("Test case", 19),
                column("Selected", 10),
                column("Run", 6),
                column("Verdict", 16),
                column("Observation", 49));
        String group = "";
        for (CaseResult result : statement.result().cases()) {
            TestCase testCase = suite.testCase(result.id()).orElseThrow();
            if (!testCase.group().equals(group)) {
                group = testCase.group();
                table.band(group);
            }
            List<String> cells = cells(result);
            table.row()
                    .code(result.id() + (testCase.labDefined() ? " †" : ""))
                    .text(cells.get(1))
                    .text(cells.get(2))
                    .verdict(result.verdict())
                    .cell()
                    .styled(standing.containsKey(result.id()) ? "strong" : "")
                    .text(cells.get(4));
        }
    }

    List<String> cells(CaseResult result) {
        Overruling overruling = standing.get(result.id());
        return List.of(
                result.id(),
                Wording.yesNo(result.verdict() != Verdict.NOT_SELECTED),
                Wording.yesNo(result.runs().stream().anyMatch(VerdictTables::took)),
                Wording.of(result.verdict()),
                result.reason()
                        + (overruling == null
                                ? ""
                                : " The lab overruled this to " + Wording.of(overruling.verdict()) + "."));
    }

    /** A run that the lab's fault or a cancellation kept from starting has a verdict, but no frames. */
    private static boolean took(RunResult run) {
        return !run.frames().equals(Frames.NONE)
                || !Set.of(Verdict.ERROR, Verdict.NOT_RUN, Verdict.NOT_SELECTED).contains(run.verdict());
    }

    void overrulings(Manuscript.Chapter chapter) {
        if (statement.overrulings().isEmpty()) {
            chapter.paragraph("No verdict was overruled.");
            return;
        }
        chapter.paragraph(
                "An overruling is the lab's opinion, and the evidence does not show it. It can add a failure or take one"
                        + " away, but it never counts as a pass. The last one of a case stands.");
        overrulings(chapter, statement.overrulings());
    }

    static void overrulings(Manuscript.Chapter chapter, List<Overruling> overrulings) {
        Table table = chapter.table(
                column("Test case", 19),
                column("Evidence", 11),
                column("The lab", 11),
                column("Reason", 37),
                column("By", 22));
        for (Overruling overruling : overrulings) {
            List<String> cells = cells(overruling);
            table.row()
                    .code(cells.get(0))
                    .verdict(overruling.original())
                    .text(cells.get(2))
                    .lines(cells.get(3))
                    .lines(cells.get(4));
        }
    }

    static List<String> cells(Overruling it) {
        return List.of(
                it.caseId(),
                Wording.of(it.original()),
                Wording.of(it.verdict()),
                it.reason(),
                it.reviewer() + "\n" + Wording.of(it.at()));
    }

    List<CaseResult> repeated() {
        return statement.result().cases().stream()
                .filter(it -> it.runs().size() > 1)
                .toList();
    }

    void runs(Manuscript.Chapter chapter) {
        if (repeated().isEmpty()) {
            chapter.paragraph("No case had more than one run in this campaign.");
            return;
        }
        chapter.paragraph(
                "These cases had several runs, one for each variant and attempt. No other case had more than one.");
        Table table = chapter.table(
                column("No.", 6),
                column("Variant", 23),
                column("Frames", 13),
                column("Verdict", 12),
                column("Observation", 46));
        for (CaseResult result : repeated()) {
            table.band(result.id());
            for (int i = 0; i < result.runs().size(); i++) {
                List<String> cells = cells(result, i);
                table.row()
                        .text(cells.get(0))
                        .text(cells.get(1))
                        .text(cells.get(2))
                        .verdict(result.runs().get(i).verdict())
                        .text(cells.get(4));
            }
        }
    }

    static List<String> cells(CaseResult result, int index) {
        RunResult run = result.runs().get(index);
        return List.of(
                Integer.toString(index + 1),
                run.variant(),
                Wording.of(run.frames()),
                Wording.of(run.verdict()),
                (run.lane() == 0
                                ? ""
                                : "In lane " + run.lane() + (run.setAside() ? ", set aside and run again. " : ". "))
                        + run.reason());
    }
}
