package org.sigcert.catalog.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.catalog.engine.Rig.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.catalog.result.Verdict.*;
import static org.sigcert.codecs.dss1.Dss1Message.*;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.result.Verdict;

class UpperTesterTest {
    private static final Step CALL =
            act(Errand.of("place-call", "Call {number}.").with("number", "5551234"));
    private static final Step[] OUTGOING = {CALL, expect(A, Pattern.of(SETUP)), send(A, Template.of(CONNECT))};

    @Test
    void aPromptHoldsWhatAnOperatorIsTold() {
        assertThat(running(OUTGOING).all(Action.Ask.class))
                .containsExactly(new Action.Ask(
                        "T1", new Prompt(1, "place-call", Map.of("number", "5551234"), "Call 5551234.", false)));
    }

    @Test
    void theEquipmentIsAnsweredBeforeTheOperatorReplies() {
        Rig rig = running(OUTGOING).after(60).receive(A, SETUP);

        assertThat(rig.sent()).containsExactly("CONNECT");
        assertThat(rig.isFinished()).isFalse();
        assertThat(rig.reply(1, Reply.DONE).verdict()).isEqualTo(PASS);
    }

    @Test
    void aStimulusWaitsForTheActionBeforeIt() {
        Rig rig = running(CALL, send(A, Template.of(SETUP)));

        assertThat(rig.after(60).sent()).isEmpty();
        assertThat(rig.reply(1, Reply.DONE).sent()).containsExactly("SETUP");
    }

    @Test
    void theTimeLimitRunsFromTheReply() {
        assertThat(running(OUTGOING)
                        .after(60)
                        .reply(1, Reply.DONE)
                        .after(4.9)
                        .receive(A, SETUP)
                        .verdict())
                .isEqualTo(PASS);
        assertThat(running(OUTGOING).after(60).reply(1, Reply.DONE).verdict()).isEqualTo(FAIL);
    }

    @Test
    void anUnansweredPromptIsWithdrawnAndInconclusive() {
        Rig rig = running(OUTGOING).receive(A, SETUP);

        assertThat(rig.verdict()).isEqualTo(INCONC);
        assertThat(rig.all(Action.Withdraw.class)).containsExactly(new Action.Withdraw(1));
    }

    @Test
    void anActionThatCannotBeTakenIsInconclusive() {
        assertThat(running(OUTGOING).reply(1, Reply.REFUSED).verdict()).isEqualTo(INCONC);
    }

    @ParameterizedTest
    @CsvSource({"DONE, PASS", "REFUSED, FAIL", "UNANSWERED, INCONC"})
    void aQuestionDecides(Reply reply, Verdict verdict) {
        Rig rig = running(expect(A, Pattern.of(SETUP)), confirm(Errand.of("ringing", "Does it ring?")));

        assertThat(rig.receive(A, SETUP).reply(7, Reply.DONE).reply(1, reply).verdict())
                .isEqualTo(verdict);
    }
}
