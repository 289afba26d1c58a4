package org.sigcert.catalog.result;

import java.util.List;
import java.util.stream.Stream;

/** The verdict of a case, with every run that it rests on. */
public record CaseResult(String id, Verdict verdict, String reason, List<RunResult> runs) {
    public CaseResult {
        runs = List.copyOf(runs);
    }

    /**
     * A case is as good as its worst run, so a pass never hides a failure. A run that was set aside gives way to its
     * repetition, except that a failure in a lane keeps the case from passing.
     */
    public static CaseResult of(String id, List<RunResult> runs) {
        RunResult worst = Stream.concat(
                        runs.stream().filter(it -> !it.setAside()),
                        runs.stream()
                                .filter(it -> it.setAside() && it.verdict() == Verdict.FAIL)
                                .map(CaseResult::unconfirmed))
                .reduce((first, later) -> later.verdict().worseThan(first.verdict()) ? later : first)
                .orElseThrow();
        boolean named = !worst.variant().isEmpty() && worst.verdict() != Verdict.PASS;
        return new CaseResult(id, worst.verdict(), (named ? worst.variant() + ": " : "") + worst.reason(), runs);
    }

    private static RunResult unconfirmed(RunResult failure) {
        String reason = "It failed beside other calls, but not alone. " + failure.reason();
        return new RunResult(failure.variant(), Verdict.INCONC, reason, failure.frames());
    }
}
