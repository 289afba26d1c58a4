package org.sigcert.catalog.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.catalog.engine.Rig.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.catalog.result.Verdict.*;
import static org.sigcert.codecs.dss1.Dss1Message.*;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.notation.CaseBuilder;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Sanction;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.JunitXml;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.forms.Condition;

/** The verdicts and outcomes of design, across phases, cases and link trouble. */
class CampaignTest {
    private static final Step SETUP_COMES = expect(A, Pattern.of(SETUP));
    private static final Step STATUS_COMES = expect(A, Pattern.of(STATUS));

    private static TestCase simple(String id) {
        return TestCase.test(id).in(IDLE).then(SETUP_COMES).endsIn(IDLE);
    }

    private static List<Verdict> verdicts(Rig rig) {
        return rig.finish().cases().stream().map(CaseResult::verdict).toList();
    }

    @Test
    void eachPhaseHasItsSanction() {
        CaseBuilder builder = TestCase.test("T1").in(IDLE).then(SETUP_COMES);

        assertThat(running(builder.endsIn(IDLE.checkedBy(STATUS_COMES)))
                        .receive(A, SETUP)
                        .verdict())
                .isEqualTo(FAIL);
        assertThat(running(builder.endsIn(IDLE.leftBy(STATUS_COMES)))
                        .receive(A, SETUP)
                        .result())
                .satisfies(it -> assertThat(it.verdict()).isEqualTo(PASS))
                .satisfies(it -> assertThat(it.reason()).contains("In the postamble, expected STATUS"));
        assertThat(running(builder.in(IDLE.reachedBy(STATUS_COMES)).endsIn(IDLE))
                        .receive(A, SETUP)
                        .verdict())
                .isEqualTo(INCONC);
    }

    @Test
    void aBodyThatOverlooksFaultsIsOurError() {
        assertThat(running(judged(Rules.of(Sanction.IGNORE, Sanction.IGNORE), SETUP_COMES))
                        .receive(A, SETUP)
                        .verdict())
                .isEqualTo(ERROR);
    }

    @Test
    void aMessageThatCannotBeBuiltIsOurError() {
        Template tooBig = Template.of(SETUP, Piece.set(Dss1Fields.CALL_REFERENCE, 1 << 20));

        assertThat(running(send(A, tooBig)).verdict()).isEqualTo(ERROR);
    }

    @Test
    void aFailureIsTidiedUpAndDoesNotSpread() {
        Rig rig = running(simple("T1"), simple("T2")).receive(A, STATUS).receive(A, SETUP);

        assertThat(verdicts(rig)).containsExactly(FAIL, PASS);
        assertThat(rig.sent()).containsExactly("RELEASE");
        assertThat(rig.finish().outcome()).isEqualTo(Outcome.DOES_NOT_CONFORM);
    }

    @Test
    void theWorstVariantIsTheCases() {
        TestCase both = TestCase.ofVariants(Stream.of("speech", "data")
                .map(name -> TestCase.test("T1")
                        .variant(name)
                        .in(IDLE)
                        .then(SETUP_COMES)
                        .endsIn(IDLE))
                .toList());

        CaseResult result = running(both).receive(A, STATUS).receive(A, SETUP).result();

        assertThat(result.runs()).extracting(RunResult::verdict).containsExactly(FAIL, PASS);
        assertThat(result.verdict()).isEqualTo(FAIL);
        assertThat(result.reason()).startsWith("speech: ");
    }

    @Test
    void aCampaignConformsOnlyIfSomethingIsSelectedAndAllOfItPassed() {
        TestCase ruledOut = TestCase.test("T0")
                .selectedIf(Condition.no(SUPPORTED))
                .in(IDLE)
                .then(SETUP_COMES)
                .endsIn(IDLE);
        Plan all = plan(CONDUCT, ruledOut, simple("T1"), simple("T2"));
        Rig filtered = running(new Plan(all.suite(), all.answers(), List.of("*2"), all.minimumSilence(), true))
                .receive(A, SETUP);

        assertThat(running(all).receive(A, SETUP).receive(A, SETUP).finish().outcome())
                .isEqualTo(Outcome.CONFORMS);
        assertThat(verdicts(filtered)).containsExactly(NOT_SELECTED, NOT_RUN, PASS);
        assertThat(filtered.finish().outcome()).isEqualTo(Outcome.INCOMPLETE);
        assertThat(filtered.result().reason()).contains("SUPPORTED");
        assertThat(new Rig(new Campaign(plan(CONDUCT, ruledOut))::on).finish().outcome())
                .isEqualTo(Outcome.INCOMPLETE);
    }

    @Test
    void aLinkThatNeverComesUpIsAnError() {
        Rig rig = new Rig(new Campaign(plan(CONDUCT, simple("T1"), simple("T2")))::on)
                .event(at -> new Event.LinkUp(at, "near"))
                .event(at -> new Event.LinkDown(at, "far", "connection refused"));

        assertThat(verdicts(rig)).containsExactly(ERROR, ERROR);
        assertThat(rig.result().reason()).isEqualTo("The link far never came up (connection refused).");
    }

    @Test
    void aLinkLostInACaseIsInconclusiveAndTheCampaignGoesOnWhenItIsBack() {
        Rig rig = running(simple("T1"), simple("T2")).event(at -> new Event.LinkDown(at, "far", "reset"));

        assertThat(rig.after(10).sent()).isEmpty();
        rig.event(at -> new Event.LinkUp(at, "far")).after(0.2).receive(A, SETUP);

        assertThat(rig.sent()).containsExactly("RELEASE");
        assertThat(verdicts(rig)).containsExactly(INCONC, PASS);
    }

    @Test
    void aLinkThatStaysAwayLeavesTheRestInError() {
        assertThat(verdicts(running(simple("T1"), simple("T2")).event(at -> new Event.LinkDown(at, "far", "reset"))))
                .containsExactly(INCONC, ERROR);
    }

    @Test
    void aMissingMessageIsNoFailureIfTheLinkThenTurnsOutDead() {
        Rig rig = running(simple("T1")).withoutAcknowledgements().after(5.1);

        assertThat(rig.event(at -> new Event.LinkDown(at, "near", "no answer")).verdict())
                .isEqualTo(INCONC);
    }

    @Test
    void aDataLinkResetIsInconclusive() {
        assertThat(running(simple("T1")).signal(B, Signal.ESTABLISHED).verdict())
                .isEqualTo(INCONC);
    }

    @Test
    void cancellingClearsTheCallAndLeavesTheRestNotRun() {
        Rig rig = running(simple("T1"), simple("T2"), simple("T3"))
                .receive(A, SETUP)
                .event(at -> new Event.Cancelled(at, "The slot ended."));

        assertThat(verdicts(rig)).containsExactly(PASS, NOT_RUN, NOT_RUN);
        assertThat(rig.sent()).containsExactly("RELEASE");
        assertThat(JunitXml.write(plan(CONDUCT).suite(), rig.finish()))
                .contains("errors=\"2\"", "NOT_RUN: The slot ended.");
    }

    @Test
    void reflexesAnswerBeforeTheFirstCase() {
        Conduct conduct =
                CONDUCT.whileIdle(List.of(Reflex.answer(A, Pattern.of(RESTART), Template.of(RESTART_ACKNOWLEDGE))));
        Rig rig = new Rig(new Campaign(plan(conduct, simple("T1")))::on)
                .receive(A, RESTART)
                .linksUp()
                .receive(A, SETUP);

        assertThat(rig.sent()).containsExactly("RESTART ACKNOWLEDGE");
        assertThat(rig.result().runs().get(0).frames().body()).containsExactly(3);
    }

    @Test
    void aLinkIsAwaitedOnlyIfTheAnswersNeedIt() {
        assertThat(withOnlyTheNearLinkUp(Condition.no(Rig.SUPPORTED)).verdict()).isEqualTo(PASS);
        assertThat(withOnlyTheNearLinkUp(Condition.yes(Rig.SUPPORTED)).result().reason())
                .startsWith("The link far never came up");
    }

    private static Rig withOnlyTheNearLinkUp(Condition farIsNeeded) {
        Plan plan = plan(CONDUCT, simple("T1"));
        Suite whole = plan.suite();
        Suite suite = new Suite(
                whole.id(),
                whole.title(),
                whole.standard(),
                whole.proforma(),
                List.of(Rig.NEAR, Rig.FAR.onlyIf(farIsNeeded)),
                whole.ports(),
                CONDUCT,
                List.of(),
                whole.cases());
        return new Rig(new Campaign(new Plan(suite, plan.answers(), List.of(), plan.minimumSilence(), true))::on)
                .event(at -> new Event.LinkUp(at, "near"))
                .after(1)
                .receive(A, SETUP);
    }
}
