package org.sigcert.catalog.result;

import java.util.List;

/** The verdict of a case, with every run that it rests on. */
public record CaseResult(String id, Verdict verdict, String reason, List<RunResult> runs) {
    public CaseResult {
        runs = List.copyOf(runs);
    }

    /** A case is as good as its worst run, so a pass never hides a failure. */
    public static CaseResult of(String id, List<RunResult> runs) {
        RunResult worst = runs.get(0);
        for (RunResult run : runs) {
            if (run.verdict().worseThan(worst.verdict())) {
                worst = run;
            }
        }
        boolean named = !worst.variant().isEmpty() && worst.verdict() != Verdict.PASS;
        return new CaseResult(id, worst.verdict(), (named ? worst.variant() + ": " : "") + worst.reason(), runs);
    }
}
