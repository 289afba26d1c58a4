package org.sigcert.certificates.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;

class OverrulingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The evidence | a static finding | overruled to, in turn | the report's outcome
            FAIL   | false | PASS        | INCOMPLETE
            FAIL   | false | INCONC      | INCOMPLETE
            FAIL   | true  | PASS        | DOES_NOT_CONFORM
            FAIL   | false | PASS FAIL   | DOES_NOT_CONFORM
            INCONC | false | PASS        | INCOMPLETE
            ERROR  | false | PASS        | INCOMPLETE
            INCONC | false | FAIL        | DOES_NOT_CONFORM
            PASS   | false | FAIL        | DOES_NOT_CONFORM
            PASS   | false | INCONC      | INCOMPLETE
            PASS   | false | FAIL PASS   | CONFORMS
            """)
    void onlyEvidenceSuppliesAPass(Verdict original, boolean finding, String verdicts, Outcome outcome) {
        List<CaseResult> cases =
                List.of(new CaseResult("A", original, "", List.of()), new CaseResult("B", Verdict.PASS, "", List.of()));
        CampaignResult evidence = new CampaignResult(
                1, "", "", Outcome.of(!finding, cases), finding ? List.of("A finding.") : List.of(), cases);
        List<Overruling> overrulings = Stream.of(verdicts.split(" ", -1))
                .map(it -> new Overruling("A", original, Verdict.valueOf(it), "Why.", "Who", Instant.EPOCH))
                .toList();

        assertThat(Overruling.outcome(evidence, overrulings)).isEqualTo(outcome);
    }
}
