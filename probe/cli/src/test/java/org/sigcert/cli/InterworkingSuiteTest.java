package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.*;
import static org.sigcert.cli.Campaigns.everyNumber;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.agent.run.Driver;
import org.sigcert.agent.run.Progress;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.evidence.TracedMessage;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.testing.Tshark;
import org.sigcert.forms.Item;
import org.sigcert.links.virtual.VirtualNetwork;

/** EN 300 899-4 against the simulated exchange. */
class InterworkingSuiteTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("en300899-4");

    static List<String> modes() {
        return CAMPAIGNS.simulator().modes();
    }

    static Stream<String> faults() {
        return CAMPAIGNS.simulator().faults().keySet().stream();
    }

    @Test
    void theCasesAndParametersAreTheStandards() throws IOException {
        assertThat(CAMPAIGNS.suite().cases())
                .extracting(TestCase::id)
                .containsExactlyElementsOf(inventory("en300899-4.cases.txt"));
        assertThat(CAMPAIGNS.suite().proforma().items())
                .extracting(Item::id)
                .containsExactlyInAnyOrderElementsOf(inventory("en300899-4.parameters.txt"));
    }

    @Test
    void overSocketsTheTwoAcmModesTogetherPassEveryCase(@TempDir Path folder) throws IOException {
        Set<String> passed = new TreeSet<>();
        for (String mode : List.of("auto-acm", "no-auto-acm")) {
            Cli run = CAMPAIGNS.overSockets(CAMPAIGNS.options().withMode(mode), folder.resolve(mode));
            CampaignResult result =
                    rejudged(folder.resolve(mode).resolve("out")).result();

            assertThat(trouble(result)).isEmpty();
            assertThat(run.exit()).isZero();
            assertThat(run.out()).endsWith("CONFORMS: 57 PASS, 3 NOT_SELECTED\n");
            passed.addAll(ids(result, Verdict.PASS));
        }
        assertThat(passed).containsExactlyElementsOf(inventory("en300899-4.cases.txt"));
    }

    @ParameterizedTest
    @MethodSource("modes")
    void tsharkReadsWhatWeRead(String mode, @TempDir Path out) throws IOException {
        assertThat(trouble(CAMPAIGNS.inVirtualTime(CAMPAIGNS.options().withMode(mode), out)))
                .isEmpty();
        Path trace = out.resolve("trace.pcapng");
        List<TracedMessage> ours = rejudged(out).messages();
        List<Map<String, String>> theirs = Tshark.fields(
                trace,
                "isup.message_type",
                "q931.message_type",
                "isup.cause_indicator",
                "q931.cause_value",
                "isup.event_ind",
                "q931.progress_indicator.description",
                "frame.comment",
                "frame.packet_flags_direction");

        assertThat(Tshark.malformed(trace)).isEmpty();
        assertThat(Tshark.malformed(out.resolve("links.pcapng"))).isEmpty();
        assertThat(theirs).hasSameSizeAs(ours).hasSizeGreaterThan(600);
        for (TracedMessage traced : ours) {
            Map<String, String> packet = theirs.get(traced.frame() - 1);
            Message message = CAMPAIGNS
                    .suite()
                    .link(traced.link())
                    .protocol()
                    .decode(traced.octets())
                    .wellFormed()
                    .orElseThrow();
            assertThat(numbers(packet, "isup.message_type", "q931.message_type"))
                    .containsExactly((long) message.type().code());
            assertThat(numbers(packet, "isup.cause_indicator", "q931.cause_value"))
                    .isEqualTo(everyNumber(message, CauseFields.CAUSE_VALUE));
            assertThat(numbers(packet, "isup.event_ind")).isEqualTo(everyNumber(message, IsupFields.EVENT));
            assertThat(numbers(packet, "q931.progress_indicator.description"))
                    .isEqualTo(everyNumber(message, Dss1Fields.PROGRESS_DESCRIPTION));
            assertThat(numbers(packet, "frame.packet_flags_direction")).containsExactly(traced.inbound() ? 1L : 2L);
            assertThat(packet.get("frame.comment")).isEqualTo(traced.caseId());
        }
    }

    private static List<Long> numbers(Map<String, String> packet, String... fields) {
        return Stream.of(fields)
                .flatMap(it -> Stream.of(packet.get(it).split(",", -1)))
                .filter(it -> !it.isEmpty())
                .map(Long::decode)
                .toList();
    }

    @Test
    void selftestFindsEveryCaseSound() {
        Cli selftest = Cli.run("selftest", "en300899-4");

        assertThat(selftest.out())
                .doesNotContain("UNSOUND")
                .containsPattern("60 cases, \\d{4,} spoilt runs, 0 unsound");
        assertThat(selftest.exit()).isZero();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void noFaultyExchangeConforms(String fault, @TempDir Path out) throws IOException {
        CampaignResult result = CAMPAIGNS.inVirtualTime(CAMPAIGNS.options().withFault(fault), out);

        assertThat(result.outcome()).isNotEqualTo(Outcome.CONFORMS);
        assertThat(ids(result, Verdict.ERROR)).isEmpty();
    }

    @Test
    void aPeerThatBringsItsLinksUpAndSaysNothingPassesNothing() {
        assertThat(ids(CAMPAIGNS.inVirtualTime(CAMPAIGNS.options().withFault("mute")), Verdict.INCONC))
                .hasSize(57);
    }

    @Test
    void nothingListeningIsTheLabsFault() {
        VirtualNetwork network = new VirtualNetwork();
        Plan plan = CAMPAIGNS.bench(CAMPAIGNS.options()).plan(CAMPAIGNS.suite());
        CompletableFuture<CampaignResult> result = new Driver(
                        network, new Campaign(plan)::on, (prompt, reply) -> {}, Progress.UNWATCHED)
                .start(
                        plan,
                        Map.of("trunk", "m3ua+tcp://127.0.0.1:2905", "access", "lapd+udp://127.0.0.1:4001"),
                        Driver.FrameLog.NONE);

        assertThat(network.runUntil(result::isDone, Duration.ofMinutes(1))).isTrue();
        assertThat(ids(result.join(), Verdict.ERROR)).hasSize(57);
        assertThat(result.join().cases().get(0).reason())
                .contains("trunk never came up", "refused", "access never came up");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void lostFramesNeverGiveFail(long seed) {
        CampaignResult result = CAMPAIGNS.inVirtualTime(CAMPAIGNS.options(), new VirtualNetwork(seed, 0.05));

        assertThat(trouble(result)).noneMatch(it -> it.contains(" FAIL ") || it.contains(" ERROR "));
        assertThat(ids(result, Verdict.PASS)).hasSizeGreaterThan(40);
    }
}
