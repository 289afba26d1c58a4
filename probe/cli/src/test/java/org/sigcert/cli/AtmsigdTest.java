package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.sigcert.catalog.result.Verdict.FAIL;
import static org.sigcert.catalog.result.Verdict.INCONC;
import static org.sigcert.catalog.result.Verdict.NOT_SELECTED;
import static org.sigcert.catalog.result.Verdict.PASS;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.sigcert.cli.peers.Atmsigd;

/** EN 300 443-3 against Debian's atmsigd. */
@Execution(CONCURRENT)
class AtmsigdTest {
    /** Every state that atmsigd has, every action of the adapter, T313, and both indications of the signalling link. */
    private static final List<String> PASSING = Stream.of(
                    "01_01", "04_01", "06_01", "07_01", "07_03", "08_03", "12_01", "12_02", "13_01", "13_02", "15_01",
                    "15_05", "15_06", "15_07", "16_01", "16_07", "17_02", "20_10", "21_05", "21_35", "25_11", "26_22",
                    "27_37", "28_38", "29_20", "33_09")
            .map(it -> "L3BU_" + it)
            .toList();

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void aSpreadOfCasesHoldsItsVerdicts() throws Exception {
        KnownVerdicts known = KnownVerdicts.read("atmsigd-verdicts.txt");
        Stream<String> oneOfEachKind =
                known.kinds().stream().map(kind -> kind.ids().get(0));

        assertThat(known.hold(
                        new PeerRuns(Atmsigd::new, 4),
                        Stream.concat(oneOfEachKind, PASSING.stream()).toList(),
                        folder))
                .isEqualTo(Map.of(PASS, 26L, FAIL, 12L, INCONC, 3L));
    }

    @Test
    @EnabledIfSystemProperty(
            named = "sigcert.long",
            matches = "true",
            disabledReason = "It takes minutes. See docs/peers.md.")
    void everyCaseHoldsItsVerdict() throws Exception {
        KnownVerdicts known = KnownVerdicts.read("atmsigd-verdicts.txt");

        assertThat(known.hold(new PeerRuns(Atmsigd::new, 8), Campaigns.inventory("en300443-3.cases.txt"), folder))
                .isEqualTo(Map.of(PASS, 169L, FAIL, 241L, INCONC, 38L, NOT_SELECTED, 80L));
    }
}
