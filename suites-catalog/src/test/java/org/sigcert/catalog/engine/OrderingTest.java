package org.sigcert.catalog.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.catalog.engine.Rig.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.catalog.result.Verdict.*;
import static org.sigcert.codecs.dss1.Dss1Message.*;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Frames;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/** Which orders of messages a behaviour tree accepts. */
class OrderingTest {
    private static Step gets(Port port, Dss1Message type) {
        return expect(port, Pattern.of(type));
    }

    private static Step sends(Port port, Dss1Message type) {
        return send(port, Template.of(type));
    }

    @Test
    void framesAreSortedIntoTheirPhases() {
        State state = State.named("active")
                .reachedBy(sends(A, SETUP), gets(A, CONNECT))
                .checkedBy(sends(A, STATUS_ENQUIRY), gets(A, STATUS))
                .leftBy(sends(A, RELEASE_COMPLETE));
        CaseResult result = running(TestCase.test("T1")
                        .in(state)
                        .then(sends(A, HOLD), gets(A, HOLD_REJECT))
                        .endsIn(state))
                .receive(A, CONNECT)
                .receive(A, NOTIFY)
                .receive(A, HOLD_REJECT)
                .receive(A, STATUS)
                .result();

        assertThat(result.verdict()).isEqualTo(PASS);
        assertThat(result.runs().get(0).frames())
                .isEqualTo(new Frames(List.of(1, 2), List.of(3, 4, 5), List.of(6, 7), List.of(8)));
    }

    @Test
    void portsHaveNoOrderBetweenThem() {
        assertThat(running(gets(A, ALERTING), gets(C, CONNECT))
                        .receive(C, CONNECT)
                        .receive(A, ALERTING)
                        .verdict())
                .isEqualTo(PASS);
    }

    @Test
    void onePortKeepsItsOrder() {
        CaseResult result = running(gets(A, ALERTING), gets(A, CONNECT))
                .receive(A, CONNECT)
                .receive(A, ALERTING)
                .result();

        assertThat(result.verdict()).isEqualTo(FAIL);
        assertThat(result.reason())
                .isEqualTo("In the test body, expected ALERTING at A, and received CONNECT (frame 1).");
    }

    @Test
    void whatCameBeforeAStimulusIsNotItsEffect() {
        Rig rig = running(gets(A, SETUP), sends(A, ALERTING), gets(C, PROGRESS));

        assertThat(rig.receive(C, PROGRESS).receive(A, SETUP).verdict()).isEqualTo(FAIL);
    }

    @Test
    void aMessageHeldForABranchThatIsNotTakenIsUnexpected() {
        Step choice = oneOf(sequence(gets(A, ALERTING), gets(C, PROGRESS)), gets(A, CONNECT));
        Rig rig = running(choice, sends(A, HOLD), gets(C, PROGRESS));

        assertThat(rig.receive(C, PROGRESS).receive(A, CONNECT).verdict()).isEqualTo(FAIL);
        assertThat(rig.sent()).doesNotContain("HOLD");
    }

    @Test
    void aMessageFromTheBodyIsNotExcusedByThePostamble() {
        State lenient = State.named("any").leftBy(sends(A, RELEASE));
        Rig rig = running(TestCase.test("T1")
                .in(IDLE)
                .then(gets(A, ALERTING), gets(C, CONNECT))
                .endsIn(lenient));

        assertThat(rig.receive(C, CONNECT)
                        .receive(C, DISCONNECT)
                        .receive(A, ALERTING)
                        .verdict())
                .isEqualTo(FAIL);
    }

    @Test
    void stepsSideBySideTakeTheirMessagesInAnyOrder() {
        Step both = together(gets(A, ALERTING), gets(A, PROGRESS));

        assertThat(running(both).receive(A, PROGRESS).receive(A, ALERTING).verdict())
                .isEqualTo(PASS);
        assertThat(running(both).receive(A, PROGRESS).receive(A, PROGRESS).verdict())
                .isEqualTo(FAIL);
        assertThat(running(both).receive(A, PROGRESS).verdict()).isEqualTo(FAIL);
    }

    @Test
    void eachAlternativeIsAcceptedWhole() {
        Step choice = oneOf(sequence(gets(A, ALERTING), gets(A, CONNECT)), gets(A, CONNECT));

        assertThat(running(choice).receive(A, CONNECT).verdict()).isEqualTo(PASS);
        assertThat(running(choice).receive(A, ALERTING).receive(A, CONNECT).verdict())
                .isEqualTo(PASS);
        assertThat(running(choice).receive(A, ALERTING).verdict()).isEqualTo(FAIL);
        assertThat(running(choice).result().reason())
                .contains("expected ALERTING or CONNECT at A, and received nothing within 5 s");
    }

    @Test
    void anOptionalMessageMayComeOnceOrNotAtAll() {
        Step[] body = {optional(gets(A, STATUS)), gets(A, RELEASE)};

        assertThat(running(body).receive(A, RELEASE).isFinished()).isTrue();
        assertThat(running(body)
                        .receive(A, NOTIFY)
                        .receive(A, STATUS)
                        .receive(A, RELEASE)
                        .verdict())
                .isEqualTo(PASS);
        assertThat(running(body)
                        .receive(A, STATUS)
                        .receive(A, STATUS)
                        .receive(A, RELEASE)
                        .verdict())
                .isEqualTo(FAIL);
    }

    @Test
    void aMessageAtAnotherPortDoesNotCutAnOptionalOneOff() {
        Rig rig = running(optional(gets(A, STATUS)), gets(C, RELEASE));

        assertThat(rig.receive(C, RELEASE).after(0.5).isFinished()).isFalse();
        assertThat(rig.receive(A, STATUS).verdict()).isEqualTo(PASS);
    }

    @ParameterizedTest
    @CsvSource({"0, PASS", "2, PASS", "3, FAIL"})
    void repetitionIsBounded(int times, Verdict verdict) {
        Rig rig = running(repeated(2, gets(A, INFORMATION)), gets(A, CONNECT));
        IntStream.range(0, times).forEach(it -> rig.receive(A, INFORMATION));

        assertThat(rig.receive(A, CONNECT).verdict()).isEqualTo(verdict);
    }

    @Test
    void aBroadcastReachesEveryPortOfItsLinkAndIsNoDirectMessage() {
        Pattern offer = Pattern.of(SETUP).asBroadcast();
        Port all = NEAR.port("all", Port.BROADCAST);

        assertThat(running(expect(A, offer), expect(B, offer))
                        .receive(all, SETUP)
                        .verdict())
                .isEqualTo(PASS);
        assertThat(running(expect(A, offer)).receive(A, SETUP).result().reason())
                .endsWith("it was not broadcast.");
    }

    @Test
    void aCapturedValueIsSentAndDemandedLater() {
        Expr.Variable call = Expr.variable("the call");
        Field reference = Dss1Fields.CALL_REFERENCE;
        Rig rig = running(
                expect(A, Pattern.of(SETUP, Check.capture(reference, call))),
                send(A, Template.of(CONNECT, Piece.set(reference, call))),
                expect(A, Pattern.of(CONNECT_ACKNOWLEDGE, Check.is(reference, call))));

        rig.receive(A, Message.of(SETUP).with(reference, 9))
                .receive(A, Message.of(CONNECT_ACKNOWLEDGE).with(reference, 8));

        assertThat(rig.all(Action.Send.class).get(0).octets()).isEqualTo(Octets.hex("08010907"));
        assertThat(rig.result().reason()).endsWith("is 8, not 9.");
    }

    @Test
    void aMalformedMessageMatchesNothing() {
        CaseResult result = running(gets(A, RELEASE))
                .event(at -> new Event.Received(at, "near", 0, Octets.hex("0801014d 080580")))
                .result();

        assertThat(result.verdict()).isEqualTo(FAIL);
        assertThat(result.reason()).contains("it is malformed");
    }
}
