package org.sigcert.portal.submissions;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.describe.Estimate;
import org.sigcert.catalog.describe.Selection;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Finding;
import org.sigcert.forms.Item;
import org.sigcert.forms.StaticReview;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.catalog.AnswerValue;
import org.sigcert.portal.catalog.AnswerValues;

/**
 * A submission's answers, and all that follows from them.
 *
 * @param startedFrom the version whose answers the submission began with
 * @param notAsked the items that the other answers make irrelevant
 * @param timerFindings timers out of range, which keep real equipment from conforming but not from being tested
 * @param estimateSeconds on the slowest bench that offers the suite
 */
public record AnswerSheet(
        boolean frozen,
        @Nullable String startedFrom,
        Map<String, AnswerValue> values,
        List<String> notAsked,
        List<Finding> findings,
        List<Finding> timerFindings,
        List<CaseSelection> selection,
        long estimateSeconds) {

    public record CaseSelection(String caseId, boolean selected, String reason) {}

    static AnswerSheet of(Submission submission) {
        Suite suite = submission.testSuite();
        Answers answers = submission.answers();
        return new AnswerSheet(
                submission.state != SubmissionState.DRAFT,
                submission.startedFrom,
                AnswerValues.of(answers, suite.proforma()),
                suite.proforma().items().stream()
                        .filter(it -> !it.isAsked(answers))
                        .map(Item::id)
                        .toList(),
                StaticReview.of(suite.proforma(), answers),
                StaticReview.ofTimers(suite.proforma(), answers),
                Selection.of(suite, answers).stream()
                        .map(it -> new CaseSelection(it.caseId(), it.selected(), it.reason()))
                        .toList(),
                Estimate.of(suite, answers, LabBench.longestSilenceFor(suite.id()))
                        .toSeconds());
    }
}
