package org.sigcert.catalog.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.sigcert.catalog.engine.Rig.C;
import static org.sigcert.catalog.engine.Rig.IDLE;
import static org.sigcert.catalog.engine.Rig.seconds;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.catalog.result.Verdict.*;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE;
import static org.sigcert.codecs.dss1.Dss1Message.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Message;

/** Each made-up case sends SETUP on the call reference of its number, and wants silence and then CONNECT. */
class LanesTest {
    private static final Conduct CONDUCT =
            Rig.CONDUCT.inLanes(Lanes.upTo(Expr.of(3), Lanes.Key.of("far", CALL_REFERENCE)));

    @Test
    void theLongestBeginFirstAndEachJudgesItsOwnCall() {
        Rig rig = inLanes(2, call(1, 1), call(2, 3), call(3, 2));
        assertThat(begun(rig)).containsExactly("T2", "T3");

        rig.after(2.5)
                .receive(C, on(3, CONNECT))
                .after(1.5)
                .receive(C, on(1, CONNECT))
                .receive(C, on(2, CONNECT));

        assertThat(rig.isFinished()).isTrue();
        assertThat(rig.finish().cases().stream().flatMap(it -> it.runs().stream()))
                .extracting(RunResult::verdict, RunResult::lane)
                .containsExactly(tuple(PASS, 2), tuple(PASS, 1), tuple(PASS, 2));
    }

    @Test
    void theAnswersLimitTheLanes() {
        assertThat(begun(inLanes(30, call(1, 1), call(2, 1), call(3, 1), call(4, 1))))
                .hasSize(3);
    }

    @Test
    void aCaseBeginsOnlyWhenTheOneBeforeIsWaiting() {
        TestCase slow = named(1, sends(1, SETUP), expects(1, ALERTING), silence(seconds(9), C));
        Rig rig = inLanes(2, slow, call(2, 1));
        assertThat(begun(rig)).containsExactly("T1");

        assertThat(begun(rig.receive(C, on(1, ALERTING)))).containsExactly("T1", "T2");
    }

    @Test
    void whatNeedsTheWholeInterfaceOrAPersonRunsAlone() {
        Step quiet = silence(seconds(5), C);
        Rig rig = inLanes(
                3,
                named(1, Lanes.alone("a restart"), quiet),
                named(2, quiet, act(Errand.of("lift", "Lift the handset."))),
                named(3, quiet, releaseLink(C)),
                call(4, 1));

        assertThat(begun(rig)).containsExactly("T4");
        assertThat(begun(rig.after(1.5).receive(C, on(4, CONNECT)))).containsExactly("T4", "T1");
    }

    @Test
    void aMessageOfNoLaneSpoilsEveryRunningCaseAndEachIsRunAgainAlone() {
        Rig rig = inLanes(2, call(1, 1), call(2, 1)).receive(C, on(9, STATUS)).after(1.5);
        rig.receive(C, on(1, CONNECT)).receive(C, on(2, CONNECT));
        rig.after(1.5).receive(C, on(2, CONNECT)).receive(C, on(9, STATUS));

        CampaignResult result = rig.finish();
        assertThat(result.cases()).extracting(CaseResult::verdict).containsExactly(FAIL, PASS);
        assertThat(result.cases()).allSatisfy(it -> {
            assertThat(it.runs()).extracting(RunResult::setAside).containsExactly(true, false);
            assertThat(it.runs().get(0).reason()).contains("frame 3 belongs to no single lane");
            assertThat(it.runs().get(1).lane()).isZero();
        });
    }

    @Test
    void aFailureInALaneIsNeverHiddenByAPassAlone() {
        Rig rig = inLanes(2, call(1, 1)).receive(C, on(1, STATUS));
        rig.after(1.5).receive(C, on(1, CONNECT));

        assertThat(rig.result().runs()).extracting(RunResult::verdict).containsExactly(FAIL, PASS);
        assertThat(rig.verdict()).isEqualTo(INCONC);
        assertThat(rig.result().reason()).startsWith("It failed beside other calls, but not alone.");
    }

    @Test
    void aFailureSetsItsNeighboursAsideAndRecoversOnlyWhenTheyAreDone() {
        Rig rig = inLanes(2, call(1, 1), call(2, 1)).receive(C, on(1, STATUS)).after(1.5);
        assertThat(rig.sent()).containsExactly("SETUP", "SETUP");

        rig.receive(C, on(2, CONNECT));
        assertThat(rig.sent()).containsExactly("SETUP", "SETUP", "RELEASE", "SETUP");

        rig.after(1.5).receive(C, on(2, CONNECT)).receive(C, on(1, STATUS));
        assertThat(rig.finish().cases()).extracting(CaseResult::verdict).containsExactly(FAIL, PASS);
        assertThat(rig.finish().cases().get(1).runs())
                .extracting(RunResult::verdict, RunResult::lane)
                .containsExactly(tuple(INCONC, 2), tuple(PASS, 1));
    }

    @Test
    void aNewCallThatTwoCasesAwaitIsNeithers() {
        Step[] awaiting = {silence(C), expect(C, Pattern.of(SETUP))};
        Rig rig = inLanes(2, named(1, awaiting), named(2, awaiting)).after(1.5);

        rig.receive(C, on(7, SETUP)).receive(C, on(8, SETUP));

        assertThat(rig.finish().cases()).extracting(CaseResult::verdict).containsOnly(FAIL);
    }

    @Test
    void cancellingClearsEveryLaneAndRepeatsNothing() {
        Rig rig = inLanes(2, call(1, 1), call(2, 1), call(3, 1)).event(at -> new Event.Cancelled(at, "Enough."));

        assertThat(rig.sent()).containsExactly("SETUP", "SETUP", "RELEASE", "RELEASE");
        assertThat(rig.isFinished()).isTrue();
        assertThat(rig.finish().cases()).extracting(CaseResult::verdict).containsOnly(NOT_RUN);
    }

    @Test
    void afterTheProbeHasDiedWhatWasUnderWayIsAnErrorAndTheRestGoesOn() {
        Rig rig = inLanes(2, call(1, 1), call(2, 1), call(3, 1)).stall(60).event(Event.Restarted::new);
        assertThat(rig.sent()).hasSize(2);

        rig.linksUp().after(1.5).receive(C, on(3, CONNECT));

        assertThat(rig.sent()).containsExactly("SETUP", "SETUP", "RELEASE", "RELEASE", "SETUP");
        assertThat(rig.finish().cases()).extracting(CaseResult::verdict).containsExactly(ERROR, ERROR, PASS);
    }

    private static Rig inLanes(int lanes, TestCase... cases) {
        return Rig.running(Rig.plan(CONDUCT, cases).inLanes(lanes, false));
    }

    private static TestCase call(int number, int quietSeconds) {
        return named(number, sends(number, SETUP), silence(seconds(quietSeconds), C), expects(number, CONNECT));
    }

    private static TestCase named(int number, Step... steps) {
        return TestCase.test("T" + number).in(IDLE).then(steps).endsIn(IDLE);
    }

    private static Step sends(int call, Dss1Message type) {
        return send(C, Template.of(type, Piece.set(CALL_REFERENCE, call)));
    }

    private static Step expects(int call, Dss1Message type) {
        return expect(C, Pattern.of(type, Check.is(CALL_REFERENCE, call)));
    }

    private static Message on(int call, Dss1Message type) {
        return Message.of(type).with(CALL_REFERENCE, call);
    }

    private static List<String> begun(Rig rig) {
        return rig.all(Action.CaseStarted.class).stream()
                .map(Action.CaseStarted::caseId)
                .toList();
    }
}
