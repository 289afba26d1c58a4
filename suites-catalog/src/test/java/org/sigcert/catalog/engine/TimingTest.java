package org.sigcert.catalog.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.catalog.engine.Rig.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.catalog.result.Verdict.*;
import static org.sigcert.codecs.dss1.Dss1Message.*;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;

/** Silence, timer windows, and what happens when the lab's timing cannot be trusted. */
class TimingTest {
    private static final Step[] QUIET = {
        expect(A, Pattern.of(SETUP)),
        send(A, Template.of(HOLD)),
        silence(A),
        send(A, Template.of(STATUS_ENQUIRY)),
        expect(A, Pattern.of(STATUS))
    };
    private static final Step[] TIMED = {
        expect(A, Pattern.of(SETUP)),
        mark("the first SETUP"),
        expectBetween(A, Pattern.of(SETUP), "the first SETUP", seconds(9), seconds(11))
    };

    @Test
    void silenceThenLifePasses() {
        assertThat(running(QUIET)
                        .receive(A, SETUP)
                        .after(0.5)
                        .receive(A, NOTIFY)
                        .after(0.5)
                        .receive(A, STATUS)
                        .verdict())
                .isEqualTo(PASS);
    }

    @Test
    void theAnswerToALaterQuestionBreaksASilence() {
        assertThat(running(QUIET)
                        .receive(A, SETUP)
                        .after(0.99)
                        .receive(A, STATUS)
                        .verdict())
                .isEqualTo(FAIL);
    }

    @Test
    void aMessageThatIsInBeforeTheTickCountsAgainstTheSilence() {
        assertThat(running(QUIET)
                        .receive(A, SETUP)
                        .stall(1.1)
                        .receive(A, STATUS)
                        .verdict())
                .isEqualTo(FAIL);
    }

    @Test
    void silenceProvesNothingWithoutLifeAfterItAtThatPort() {
        Rig rig = running(expect(A, Pattern.of(SETUP)), silence(A), expect(C, Pattern.of(STATUS)));

        CaseResult result = rig.receive(A, SETUP).after(1).receive(C, STATUS).result();

        assertThat(result.verdict()).isEqualTo(INCONC);
        assertThat(result.reason()).contains("no sign of life at A");
        assertThat(running(send(A, Template.of(HOLD))).verdict()).isEqualTo(INCONC);
    }

    @Test
    void theBenchLengthensASilence() {
        Plan usual = plan(CONDUCT, body(QUIET));
        Rig rig = running(new Plan(usual.suite(), usual.answers(), List.of(), Duration.ofSeconds(3), true));

        assertThat(rig.receive(A, SETUP).after(2.9).sent()).containsExactly("HOLD");
        assertThat(rig.after(0.2).sent()).containsExactly("HOLD", "STATUS ENQUIRY");
    }

    @Test
    void aSilenceStartsWhenItsStimulusIsDelivered() {
        Rig rig = running(QUIET)
                .withoutAcknowledgements()
                .receive(A, SETUP)
                .after(2)
                .signal(A, Signal.DELIVERED);

        assertThat(rig.after(0.9).sent()).containsExactly("HOLD");
        assertThat(rig.after(0.2).sent()).contains("STATUS ENQUIRY");
    }

    @Test
    void anUndeliveredStimulusGivesNeitherPassNorFail() {
        Step[] asking = {expect(A, Pattern.of(SETUP)), send(B, Template.of(HOLD)), expect(A, Pattern.of(STATUS))};

        assertThat(running(QUIET).withoutAcknowledgements().receive(A, SETUP).verdict())
                .isEqualTo(INCONC);
        assertThat(running(asking).withoutAcknowledgements().receive(A, SETUP).verdict())
                .isEqualTo(INCONC);
        assertThat(running(asking)
                        .withoutAcknowledgements()
                        .receive(A, SETUP)
                        .receive(A, STATUS)
                        .verdict())
                .isEqualTo(INCONC);
    }

    @ParameterizedTest
    @CsvSource({"8.99, FAIL", "9, PASS", "10.99, PASS", "11.01, FAIL"})
    void aTimerMustRunOutWithinItsWindow(double seconds, Verdict verdict) {
        assertThat(running(TIMED)
                        .after(2)
                        .receive(A, SETUP)
                        .after(seconds)
                        .receive(A, SETUP)
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aLateMessageFailsEvenIfItIsInBeforeTheTick() {
        assertThat(running(TIMED)
                        .receive(A, SETUP)
                        .stall(11.1)
                        .receive(A, SETUP)
                        .verdict())
                .isEqualTo(FAIL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 10, 12})
    void aRetransmissionLeavesATimerUnmeasured(double seconds) {
        Rig rig = running(TIMED).receive(A, SETUP).after(1).signal(A, Signal.DELAYED);

        assertThat(rig.after(seconds - 1).receive(A, SETUP).verdict()).isEqualTo(INCONC);
    }

    @Test
    void aStalledProbeDoesNotBlameTheEquipment() {
        CaseResult result = running(QUIET)
                .receive(A, SETUP)
                .stall(4)
                .event(Event.Tick::new)
                .receive(A, RELEASE)
                .result();

        assertThat(result.verdict()).isEqualTo(INCONC);
        assertThat(result.reason()).contains("the probe was held up for 3 s");
    }

    @Test
    void theGuardTimerStopsARun() {
        CaseResult result = running(plan(CONDUCT.guardedBy(seconds(3)), body(TIMED)))
                .receive(A, SETUP)
                .result();

        assertThat(result.verdict()).isEqualTo(INCONC);
        assertThat(result.reason()).contains("guard timer");
    }
}
