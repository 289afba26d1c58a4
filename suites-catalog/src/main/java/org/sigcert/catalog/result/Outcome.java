package org.sigcert.catalog.result;

import java.util.List;

/** The judgement of a whole campaign. */
public enum Outcome {
    CONFORMS,
    DOES_NOT_CONFORM,
    INCOMPLETE;

    public static Outcome of(boolean staticReviewClean, List<CaseResult> cases) {
        List<Verdict> selected = cases.stream()
                .map(CaseResult::verdict)
                .filter(it -> it != Verdict.NOT_SELECTED)
                .toList();
        if (!staticReviewClean || selected.contains(Verdict.FAIL)) {
            return DOES_NOT_CONFORM;
        }
        return !selected.isEmpty() && selected.stream().allMatch(it -> it == Verdict.PASS) ? CONFORMS : INCOMPLETE;
    }
}
