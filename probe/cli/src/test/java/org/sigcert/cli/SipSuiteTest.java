package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.ids;
import static org.sigcert.cli.Campaigns.listening;
import static org.sigcert.cli.Campaigns.rejudged;
import static org.sigcert.cli.Campaigns.trouble;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.testing.Tshark;
import org.sigcert.forms.Answers;
import org.sigcert.simulator.Options;

/** TS 186 002-4 against the simulated interworking unit. */
class SipSuiteTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("ts186002-4");

    /** Each mode runs over other links, so that four campaigns cover both. */
    @ParameterizedTest
    @CsvSource({
        "isup, m2pa+tcp, sip+udp, isup, 258",
        "bicc, m3ua+tcp, sip+tcp, bicc, 250",
        "rfc3398, m3ua+tcp, sip+udp, isup, 250",
        "bicc-backward, m2pa+tcp, sip+udp, bicc, 242"
    })
    void everySelectedCasePassesAndTsharkReadsTheTrace(
            String mode, String trunk, String sip, String userPart, int selected, @TempDir Path out)
            throws IOException {
        Options options = CAMPAIGNS
                .options()
                .withMode(mode)
                .withAddress("trunk", listening(trunk))
                .withAddress("sip", listening(sip));

        CampaignResult result = CAMPAIGNS.inVirtualTime(options, out);

        assertThat(trouble(result)).isEmpty();
        assertThat(result.outcome()).isEqualTo(Outcome.CONFORMS);
        assertThat(result.cases())
                .filteredOn(it -> it.verdict() == Verdict.PASS)
                .hasSize(selected)
                .extracting(CaseResult::reason)
                .containsOnly("The purpose was observed.");
        assertThat(Tshark.fields(out.resolve("trace.pcapng"), "frame.protocols", "_ws.malformed"))
                .hasSizeGreaterThan(4000)
                .allMatch(it -> it.get("_ws.malformed").isEmpty())
                .allMatch(it -> it.get("frame.protocols").matches("exported_pdu:(sip|mtp3:" + userPart + ")\\b.*"));
    }

    @Test
    void someModeSelectsEveryVariant() {
        List<Answers> declared = CAMPAIGNS.simulator().modes().stream()
                .map(it -> CAMPAIGNS
                        .bench(CAMPAIGNS.options().withMode(it))
                        .plan(CAMPAIGNS.suite())
                        .answers())
                .toList();

        assertThat(CAMPAIGNS.suite().cases().stream().flatMap(it -> it.variants().stream()))
                .allMatch(variant -> declared.stream().anyMatch(variant.selection()::holds));
    }

    @ParameterizedTest
    @CsvSource({
        "answers-on-acm, isup, LAB_104_001",
        "drops-last-digit, isup, LAB_101_001 LAB_301_001",
        "fast-timers, isup, LAB_1081_01 LAB_1081_02 LAB_301_006 LAB_303_005",
        "ignores-continuity, rfc3398, LAB_301_017 LAB_301_018",
        "ignores-hold, isup, LAB_502_001 LAB_602_004",
        "ignores-privacy, isup, LAB_501_003 LAB_515_001 LAB_606_003",
        "keeps-call-on-reset, isup, LAB_110_002 LAB_110_005 LAB_309_009",
        "leaks-restricted-number, isup, LAB_506_003 LAB_601_004",
        "mute, isup, LAB_101_001 LAB_301_001",
        "no-ack, isup, LAB_305_001",
        "no-cancel, isup, LAB_307_001",
        "no-prack, isup, LAB_303_009",
        "no-reason, isup, LAB_108_009 LAB_307_005",
        "no-ringing, isup, LAB_104_001 LAB_105_001",
        "no-rlc, isup, LAB_307_006",
        "no-speech-path, bicc, LAB_106_001 LAB_305_001",
        "slow-timers, rfc3398, LAB_1081_01 LAB_302_012",
        "wrong-release-cause, isup, LAB_109_001 LAB_308_012",
        "wrong-status, isup, LAB_108_004"
    })
    void aFaultFailsTheCasesThatAreAboutItAndRejudgesAlike(String fault, String mode, String cases, @TempDir Path out)
            throws IOException {
        List<String> aimed = List.of(cases.split(" ", -1));

        CampaignResult result = CAMPAIGNS.inVirtualTime(
                CAMPAIGNS.options().withMode(mode).withFault(fault), Campaigns.only(aimed), out);

        assertThat(ids(result, Verdict.FAIL))
                .as(
                        "%s",
                        trouble(result).stream()
                                .filter(it -> !it.contains("NOT_RUN"))
                                .toList())
                .containsExactlyElementsOf(aimed);
    }

    /** The whole self-test takes minutes: {@code sigcert selftest ts186002-4}. */
    @Test
    void selftestFindsASampleSound() {
        Cli selftest = Cli.run(
                "selftest",
                "ts186002-4",
                "--only",
                "LAB_103_002",
                "--only",
                "LAB_110_008",
                "--only",
                "LAB_302_011",
                "--only",
                "LAB_303_005",
                "--only",
                "LAB_601_004");

        assertThat(selftest.out()).contains("5 cases", " 0 unsound cases");
        assertThat(selftest.exit()).isZero();
    }

    @Test
    void callsOfBothDirectionsPassOverSockets(@TempDir Path folder) throws IOException {
        Cli run = CAMPAIGNS.overSockets(
                CAMPAIGNS.options().withMode("bicc").withAddress("trunk", listening("m2pa+tcp")),
                folder,
                "--only",
                "LAB_106_001",
                "--only",
                "LAB_305_001");

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(ids(rejudged(folder.resolve("out")).result(), Verdict.PASS)).hasSize(2);
    }
}
