package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.ids;
import static org.sigcert.cli.Campaigns.inventory;
import static org.sigcert.cli.Campaigns.rejudged;
import static org.sigcert.cli.Campaigns.trouble;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sigcert.catalog.describe.Purpose;
import org.sigcert.catalog.evidence.TracedMessage;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.testing.Tshark;
import org.sigcert.forms.Item;
import org.sigcert.links.virtual.VirtualNetwork;

/** EN 300 443-3 against the simulated terminal. */
class Dss2UserSuiteTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("en300443-3");

    static List<String> modes() {
        return CAMPAIGNS.simulator().modes();
    }

    @Test
    void theCasesAreTheStandards() throws IOException {
        assertThat(CAMPAIGNS.suite().cases())
                .extracting(TestCase::id)
                .containsExactlyElementsOf(inventory("en300443-3.cases.txt"));
        assertThat(CAMPAIGNS.suite().cases().stream().map(TestCase::group).distinct())
                .hasSize(35);
        assertThat(CAMPAIGNS.suite().proforma().items().stream()
                        .filter(it -> !it.labDefined())
                        .map(Item::id))
                .containsExactly("MCu 1", "MCu 1.1", "MCu 2.1", "MCu 9");
    }

    @ParameterizedTest
    @MethodSource("modes")
    void everyCasePassesWithACleanPostambleAndRejudgesAlike(String mode, @TempDir Path out) throws IOException {
        CampaignResult result = CAMPAIGNS.inVirtualTime(CAMPAIGNS.options().withMode(mode), out);

        assertThat(trouble(result)).isEmpty();
        assertThat(ids(result, Verdict.PASS)).hasSize(528);
        assertThat(result.cases()).extracting(CaseResult::reason).containsOnly("The purpose was observed.");
        assertThat(result.outcome()).isEqualTo(Outcome.CONFORMS);
    }

    @ParameterizedTest
    @MethodSource("modes")
    void tsharkFindsFaultOnlyWithWhatACaseBroke(String mode, @TempDir Path out) throws IOException {
        CampaignResult result = CAMPAIGNS.inVirtualTime(CAMPAIGNS.options().withMode(mode), out);
        List<TracedMessage> ours = rejudged(out).messages();
        Set<Integer> broken = result.cases().stream()
                .filter(it -> Purpose.of(CAMPAIGNS.suite().testCase(it.id()).orElseThrow())
                        .matches(".*(content error|too short|call reference length).*"))
                .map(it -> it.runs().get(0).frames().body().get(0))
                .collect(Collectors.toSet());

        List<Map<String, String>> theirs =
                Tshark.fields(out.resolve("trace.pcapng"), "q2931.message_type", "_ws.malformed");

        assertThat(theirs)
                .hasSameSizeAs(ours)
                .anyMatch(it -> !it.get("_ws.malformed").isEmpty());
        assertThat(ours)
                .filteredOn(it -> !broken.contains(it.frame()))
                .hasSizeGreaterThan(4000)
                .allSatisfy(traced -> {
                    Map<String, String> packet = theirs.get(traced.frame() - 1);
                    assertThat(packet.get("_ws.malformed"))
                            .as(traced.toString())
                            .isEmpty();
                    assertThat(Integer.decode(packet.get("q2931.message_type")))
                            .isEqualTo(traced.octets().at(5));
                });
    }

    @Test
    void selftestFindsEveryCaseSound() {
        Cli selftest = Cli.run("selftest", "en300443-3");

        assertThat(selftest.out())
                .doesNotContain("UNSOUND")
                .containsPattern("528 cases, \\d{4,} spoilt runs, 0 unsound");
        assertThat(selftest.exit()).isZero();
    }

    @Test
    void aPeerThatBringsSscopUpAndSaysNothingPassesNothing() {
        CampaignResult result = CAMPAIGNS.inVirtualTime(CAMPAIGNS.options().withFault("mute"));

        assertThat(result.cases()).extracting(CaseResult::verdict).containsOnly(Verdict.FAIL, Verdict.INCONC);
    }

    /** The counts are held, so that a failure which spread to another case would show. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lax-header                | 39  | 20_01 21_03 27_04 31_01 32_04
            ignores-instructions      | 128 | 19_06 20_33 21_06 25_31 28_21 32_16
            always-normal-cause       | 98  | 03_02 04_02 12_03 13_02 21_11 35_06
            no-compatibility-check    | 4   | 08_01 08_02 08_03 08_04
            no-connect-acknowledge    | 10  | 06_01 06_02 23_16 23_29
            no-retransmission         | 4   | 01_03 15_10 15_11 18_03
            fast-timers               | 7   | 01_03 04_02 13_02 15_10 15_11 18_03 35_06
            slow-timers               | 7   | 01_03 04_02 13_02 15_10 15_11 18_03 35_06
            answers-clear-collision   | 2   | 17_01 17_02
            ignores-unknown-calls     | 16  | 20_05 20_10 20_13 20_22
            keeps-lost-calls          | 10  | 21_37 24_23 27_39 30_31
            bare-restart-acknowledge  | 2   | 19_01 19_02
            no-enquiry-after-reset    | 5   | 25_35 27_36 27_37 28_35 28_36
            """)
    void aFaultFailsTheCasesThatForbidIt(String fault, int count, String some, @TempDir Path out) throws IOException {
        CampaignResult result = CAMPAIGNS.inVirtualTime(CAMPAIGNS.options().withFault(fault), out);

        assertThat(ids(result, Verdict.FAIL))
                .containsAll(
                        Stream.of(some.split(" ", -1)).map(it -> "L3BU_" + it).toList())
                .hasSize(count);
        assertThat(ids(result, Verdict.ERROR)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, quiet", "2, talkative", "3, quiet", "4, talkative"})
    void lostDatagramsNeverGiveFail(long seed, String mode) {
        CampaignResult result =
                CAMPAIGNS.inVirtualTime(CAMPAIGNS.options().withMode(mode), new VirtualNetwork(seed, 0.05));

        assertThat(trouble(result)).noneMatch(it -> it.contains(" FAIL ") || it.contains(" ERROR "));
        assertThat(ids(result, Verdict.PASS)).hasSizeGreaterThan(500);
    }

    @Test
    void aSpreadPassesOverUdpWithTheHook(@TempDir Path folder) throws IOException {
        String[] only = Stream.of(
                        "01_02", "03_03", "07_03", "09_03", "12_03", "13_02", "15_06", "18_04", "19_09", "2?_21",
                        "27_36", "28_36", "32_19", "33_02", "34_02", "35_05")
                .flatMap(it -> Stream.of("--only", "L3BU_" + it))
                .toArray(String[]::new);

        Cli run = CAMPAIGNS.overSockets(CAMPAIGNS.options(), folder, only);

        assertThat(run.out()).endsWith("INCOMPLETE: 25 PASS, 503 NOT_RUN\n");
        assertThat(run.exit()).isZero();
        assertThat(ids(rejudged(folder.resolve("out")).result(), Verdict.PASS)).hasSize(25);
    }
}
