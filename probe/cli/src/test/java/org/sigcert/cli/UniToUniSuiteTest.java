package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.ids;
import static org.sigcert.cli.Campaigns.inventory;
import static org.sigcert.cli.Campaigns.rejudged;
import static org.sigcert.cli.Campaigns.trouble;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.forms.Item;

/** Q.788 against the simulated networks. */
class UniToUniSuiteTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("q788");

    /** The other bearers and castings are left out where a test looks at something else. */
    private static final Campaigns UNREPEATED =
            keeping(it -> !it.name().matches(".*(3.1 kHz audio|interchanged|in the roles).*"));

    private static Campaigns keeping(Predicate<Variant> kept) {
        return CAMPAIGNS.withCases(CAMPAIGNS.suite().cases().stream()
                .map(it -> it.withVariants(it.variants().stream().filter(kept).toList()))
                .toList());
    }

    @Test
    void theCasesAreTheStandardsAndTheProformaIsTheLabs() throws IOException {
        assertThat(CAMPAIGNS.suite().cases())
                .extracting(TestCase::id)
                .containsExactlyElementsOf(inventory("q788.cases.txt"));
        assertThat(CAMPAIGNS.suite().cases())
                .noneMatch(TestCase::labDefined)
                .allSatisfy(it ->
                        assertThat(it.variants()).extracting(Variant::name).doesNotHaveDuplicates());
        assertThat(CAMPAIGNS.suite().proforma().items()).allMatch(Item::labDefined);
    }

    @Test
    void theTwoArrangementsTogetherPassEveryVariant() {
        int runs = 0;
        for (String mode : List.of("uni-to-uni", "one-network")) {
            runs += conforming(CAMPAIGNS, mode).cases().stream()
                    .mapToInt(it -> it.runs().size())
                    .sum();
        }
        assertThat(runs)
                .isEqualTo(CAMPAIGNS.suite().cases().stream()
                        .mapToInt(it -> it.variants().size())
                        .sum());
    }

    @ParameterizedTest
    @ValueSource(strings = {"uni-to-uni-early", "one-network-early"})
    void networksThatTakeTheOtherCasesPassToo(String mode) {
        conforming(UNREPEATED, mode);
    }

    private static CampaignResult conforming(Campaigns campaigns, String mode) {
        CampaignResult result = campaigns.inVirtualTime(campaigns.options().withMode(mode));
        assertThat(trouble(result)).isEmpty();
        assertThat(ids(result, Verdict.PASS)).hasSize(143);
        assertThat(result.outcome()).isEqualTo(Outcome.CONFORMS);
        return result;
    }

    @ParameterizedTest
    @CsvSource({
        "drops-access-transport, 1.1.2.3",
        "drops-subaddresses, 2.2.1",
        "endless-timers, 3.1.1.5",
        "hides-interworking, 4.2.1.1",
        "hold-keeps-path, 2.11.4",
        "ignores-cug, 2.4.10",
        "isolation-leaks, 2.13.2",
        "local-location, 1.3.2",
        "loses-segment, 1.1.5.1",
        "mute, 1.3.3",
        "no-anm, 1.2.2",
        "no-connected-number, 2.3.1",
        "no-identification-request, 2.5.2",
        "no-medium-used, 1.1.4.1",
        "no-preemption, 2.18.3",
        "no-resume, 2.12.1",
        "no-rlc, 1.2.1",
        "releases-served-user-early, 2.7.1",
        "reveals-diversion, 2.8.2",
        "shows-restricted-numbers, 2.1.5",
        "silent-conference, 2.14.1",
        "silent-hold, 2.11.1",
        "silent-waiting, 2.10.1",
        "truncates-user-data, 2.15.1",
        "wrong-redirection-reason, 2.6.1",
        "wrong-release-cause, 1.2.3"
    })
    void aFaultFailsTheTestThatAimsAtItInBothArrangementsAndRejudgesAlike(String fault, String id, @TempDir Path out)
            throws IOException {

        for (String mode : List.of("uni-to-uni", "one-network")) {
            CampaignResult result = CAMPAIGNS.inVirtualTime(
                    CAMPAIGNS.options().withMode(mode).withFault(fault), Campaigns.only(List.of(id)), out);
            assertThat(ids(result, Verdict.FAIL)).as(mode).containsExactly(id);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"uni-to-uni", "one-network"})
    void afterAFailureTheNetworksAreIdleAgain(String mode) {
        List<TestCase> cases = Stream.of("2.13.4", "2.14.1", "2.18.3")
                .map(it -> UNREPEATED.suite().testCase(it).orElseThrow())
                .toList();
        Campaigns some = CAMPAIGNS.withCases(cases);
        CampaignResult result = some.inVirtualTime(some.options().withMode(mode).withFault("silent-conference"));
        assertThat(result.cases())
                .extracting(CaseResult::verdict)
                .containsExactly(Verdict.FAIL, Verdict.FAIL, Verdict.PASS);
        assertThat(result.cases().subList(0, 2).stream().flatMap(it -> it.runs().stream()))
                .allMatch(it -> it.verdict() == Verdict.PASS || it.reason().contains("conference established"));
    }

    @Test
    void overSocketsACallIsSetUpDivertedAndReleased(@TempDir Path folder) throws IOException {
        CAMPAIGNS.overSockets(CAMPAIGNS.options(), folder, "--only=1.2.3", "--only=2.8.1");
        assertThat(ids(rejudged(folder.resolve("out")).result(), Verdict.PASS)).containsExactly("1.2.3", "2.8.1");
    }

    @Test
    void selftestFindsTheseCasesSound() {
        Cli selftest = Cli.run("selftest", "q788", "--only=1.4.1", "--only=2.15.3");
        assertThat(selftest.out()).containsPattern("2 cases, \\d{3,} spoilt runs, 0 unsound");
        assertThat(selftest.exit()).isZero();
    }
}
