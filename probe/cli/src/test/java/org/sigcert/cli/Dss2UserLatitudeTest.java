package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.ids;
import static org.sigcert.cli.Campaigns.resultOf;
import static org.sigcert.cli.Campaigns.trouble;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.agent.run.Driver;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Finding;
import org.sigcert.forms.Item;
import org.sigcert.forms.StaticReview;

/** EN 300 443-3 with other answers, benches and lawful habits than the simulator's. */
class Dss2UserLatitudeTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("en300443-3");
    private static final Suite SUITE = CAMPAIGNS.suite();

    private final VirtualBench bench = CAMPAIGNS.bench(CAMPAIGNS.options().withMode("talkative"));
    private final Plan usual = bench.plan(SUITE);

    @Test
    void callProceedingMayComeBeforeAlertingAndConnect() {
        CampaignResult result = run(usual, event -> {
            Optional<Message> response =
                    message(event).filter(it -> it.type() == Dss2Message.ALERTING || it.type() == Dss2Message.CONNECT);
            return response.map(it -> List.of(
                            receivedAt(
                                    event,
                                    new Message(Dss2Message.CALL_PROCEEDING, it.values(), it.elements()).encode()),
                            event))
                    .orElse(List.of(event));
        });

        assertThat(trouble(result)).isEmpty();
    }

    @Test
    void anOptionalStatusMayCrossTheStateCheck() {
        List<Octets> held = new ArrayList<>();
        CampaignResult result = run(only("L3BU_21_21"), event -> {
            if (hasCause(event, 99)) {
                held.add(((Event.Received) event).octets());
                return List.of();
            }
            return hasCause(event, 30) ? List.of(receivedAt(event, held.get(0)), event) : List.of(event);
        });

        assertThat(resultOf(result, "L3BU_21_21").verdict()).isEqualTo(Verdict.PASS);
        assertThat(resultOf(result, "L3BU_21_21").runs().get(0).frames().check())
                .hasSize(3);
    }

    @Test
    void anOptionalStatusDoesNotStandInForTheStateCheck() {
        CampaignResult result = run(only("L3BU_21_21"), event -> hasCause(event, 30) ? List.of() : List.of(event));

        assertThat(ids(result, Verdict.FAIL)).containsExactly("L3BU_21_21");
    }

    @Test
    void aRepeatedSetupMustBeTheSame() {
        List<Message> setups = new ArrayList<>();
        CampaignResult result = run(only("L3BU_01_03"), event -> {
            Optional<Message> setup = message(event).filter(it -> it.type() == Dss2Message.SETUP);
            setup.ifPresent(setups::add);
            return List.of(setup.filter(it -> setups.size() == 2)
                    .map(it -> receivedAt(
                            event,
                            it.plus(Element.of(Dss2Element.NOTIFICATION_INDICATOR))
                                    .encode()))
                    .orElse(event));
        });

        assertThat(ids(result, Verdict.FAIL)).containsExactly("L3BU_01_03");
    }

    @Test
    void anUnansweredPromptIsInconclusiveEvenIfTheEquipmentActs() {
        CampaignResult result = run(
                only("L3BU_01_01", "L3BU_12_01"), event -> event instanceof Event.Replied ? List.of() : List.of(event));

        assertThat(trouble(result))
                .filteredOn(it -> !it.contains("NOT_RUN"))
                .hasSize(2)
                .allMatch(it -> it.contains(" INCONC "));
        assertThat(resultOf(result, "L3BU_12_01").reason()).contains("nobody answered");
    }

    @Test
    void aSilenceWindowLongerThanATimerFailsNothing() {
        CampaignResult result = run(new Plan(SUITE, usual.answers(), List.of(), Duration.ofSeconds(3), true), List::of);

        assertThat(result.cases()).extracting(CaseResult::verdict).containsOnly(Verdict.PASS, Verdict.INCONC);
        assertThat(resultOf(result, "L3BU_21_01").reason()).contains("T303 would run out");
    }

    @Test
    void shortTimersAreHeldAgainstRealEquipmentAlone() {
        CampaignResult real = run(new Plan(SUITE, usual.answers(), List.of(), usual.minimumSilence(), false), List::of);

        assertThat(trouble(real)).isEmpty();
        assertThat(real.outcome()).isEqualTo(Outcome.DOES_NOT_CONFORM);
        assertThat(real.findings()).hasSize(8).noneMatch(it -> it.contains("simulator"));
        assertThat(run(only("nothing"), List::of).findings())
                .hasSize(8)
                .allMatch(it -> it.endsWith("not held against a simulator."));
        assertThat(StaticReview.of(SUITE.proforma(), usual.answers())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "MCu 1, 201",
        "MCu 1.1, 1",
        "MCu 2.1, 4",
        "MCu 9, 10",
        "PC_STABLE_U7, 26",
        "PC_STABLE_U9, 26",
        "PC_OVERLAP_RECEIVING, 5",
        "PC_NUMBER_UNASSIGNED, 1",
        "PX_CAN_CLEAR, 7",
        "PX_CAN_RESTART, 30",
        "PX_CAN_RESTART_CHANNEL, 1",
        "PX_CAN_REQUEST_ANY_VCI, 1",
        "PX_NEEDS_AAL, 0"
    })
    void aNoLeavesOutWhatNeedsItAndSaysSo(String item, int leftOut) {
        Answers answers = usual.answers().with(item, new Answer.YesNo(false));
        for (Item unasked : SUITE.proforma().items()) {
            answers = unasked.isAsked(answers) ? answers : answers.without(unasked.id());
        }

        CampaignResult result = run(new Plan(SUITE, answers, List.of(), usual.minimumSilence(), true), List::of);

        assertThat(trouble(result)).isEmpty();
        assertThat(result.cases())
                .filteredOn(it -> it.verdict() == Verdict.NOT_SELECTED)
                .hasSize(leftOut)
                .allMatch(it -> it.reason().contains(item + " is no"));
    }

    @Test
    void anIncompatibleValueMustNotBeTheCompatibleOne() {
        Answers answers = usual.answers()
                .with("PX_BLLI_INCOMPATIBLE", usual.answers().get("PX_BLLI").orElseThrow());

        assertThat(StaticReview.of(SUITE.proforma(), answers))
                .containsExactly(new Finding("PX_BLLI_INCOMPATIBLE", "It must differ from PX_BLLI."));
    }

    @Test
    void equipmentThatRefusesEveryCallDoesNotPassTheAddressCheck() {
        Answers answers = usual.answers()
                .with("PX_BEARER", usual.answers().get("PX_BEARER_UNSUPPORTED").orElseThrow());

        CampaignResult result = run(
                new Plan(SUITE, answers, List.of("L3BU_07_01", "L3BU_08_03"), usual.minimumSilence(), true), List::of);

        assertThat(ids(result, Verdict.INCONC)).containsExactly("L3BU_07_01", "L3BU_08_03");
    }

    @Test
    void aRefusalForAMalformedAddressIsNoAddressCheck() {
        Element invalidContents = Element.of(Dss2Element.CAUSE).with(CauseFields.CAUSE_VALUE, 100);

        CampaignResult result = run(
                only("L3BU_07_01"),
                event -> List.of(message(event)
                        .filter(it -> it.type() == Dss2Message.RELEASE_COMPLETE)
                        .map(it -> receivedAt(
                                event, new Message(it.type(), it.values(), List.of(invalidContents)).encode()))
                        .orElse(event)));

        assertThat(resultOf(result, "L3BU_07_01").verdict()).isEqualTo(Verdict.INCONC);
        assertThat(resultOf(result, "L3BU_07_01").reason()).contains("could not read the address");
    }

    private Plan only(String... ids) {
        return new Plan(SUITE, usual.answers(), List.of(ids), usual.minimumSilence(), true);
    }

    /** The engine sees what the habit makes of each event. */
    private CampaignResult run(Plan plan, Function<Event, List<Event>> habit) {
        Campaign campaign = new Campaign(plan);
        Function<Event, List<Action>> engine = event -> habit.apply(event).stream()
                .flatMap(it -> campaign.on(it).stream())
                .toList();
        return bench.run(plan, engine, Driver.FrameLog.NONE);
    }

    private static Optional<Message> message(Event event) {
        return event instanceof Event.Received received
                ? Dss2.CODEC.decode(received.octets()).wellFormed()
                : Optional.empty();
    }

    private static boolean hasCause(Event event, long cause) {
        return message(event)
                .flatMap(it -> it.first(Dss2Element.CAUSE))
                .filter(it -> it.number(CauseFields.CAUSE_VALUE).equals(OptionalLong.of(cause)))
                .isPresent();
    }

    private static Event receivedAt(Event event, Octets octets) {
        return new Event.Received(event.at(), "uni", 0, octets);
    }
}
