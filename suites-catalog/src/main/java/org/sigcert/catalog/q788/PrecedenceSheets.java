package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.INTERNATIONAL;
import static org.sigcert.catalog.cause.Causes.PRECEDENCE_CALL_BLOCKED;
import static org.sigcert.catalog.cause.Causes.PREEMPTION;
import static org.sigcert.catalog.cause.Causes.PREEMPTION_FOR_REUSE;
import static org.sigcert.catalog.cause.Causes.REMOTE_PRIVATE;
import static org.sigcert.catalog.cause.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.cause.Causes.TRANSIT;
import static org.sigcert.catalog.q788.Capabilities.PC_MLPP;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.cause;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Network.C;
import static org.sigcert.catalog.q788.Part.NONE;
import static org.sigcert.catalog.q788.Part.all;
import static org.sigcert.catalog.q788.Part.anyOf;
import static org.sigcert.catalog.q788.Part.demanding;
import static org.sigcert.catalog.q788.Part.ifPresent;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Sheet.sheet;
import static org.sigcert.codecs.isup.IsupParameter.MLPP_PRECEDENCE;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;

/** 2.18: multi-level precedence and preemption. */
final class PrecedenceSheets {
    private static final int FLASH = 1;
    private static final int PRIORITY = 3;
    private static final Operation REQUEST = Operation.MLPP_CALL_REQUEST;
    private static final Expr DOMAIN = Expr.answer(Parameters.PX_MLPP_DOMAIN);
    private static final Setting SUBSCRIBER =
            Setting.yes("mlpp", "the UNI is an MLPP subscriber in the declared domain");
    private static final Setting ONE_CIRCUIT =
            Setting.of("circuits", "1", "its outgoing calls have just one circuit to each other network");
    private static final Part MLPP_USER = with(OPTIONAL_BACKWARD_CALL_INDICATORS, is(IsupFields.MLPP_USER, 1));
    private static final Part TO_A_SUBSCRIBER = is(RoseFields.MLPP_STATUS, 1);
    private static final Part FOR_REUSE = cause(PREEMPTION_FOR_REUSE, REMOTE_PUBLIC);
    private static final String INDICATION =
            "The caller's MLPP indication is the result of its request, in any message up to CONNECT.";

    private PrecedenceSheets() {}

    static List<Sheet> sheets() {
        return List.of(
                mlpp("2.18.1", "an MLPP call reaches an MLPP subscriber")
                        .reading(INDICATION)
                        .chart(scene -> {
                            Call call = betweenSubscribers(scene.call(A, B), PRIORITY);
                            return flow(subscribers(A, B), call.caller().listensFor(success(call)), call.completed());
                        })
                        .orAnsweredAtOnce(),
                mlpp("2.18.2", "an MLPP call reaches a user who is no MLPP subscriber")
                        .comb(A)
                        .chart(PrecedenceSheets::toOrdinaryUser)
                        .orAnsweredAtOnce(),
                mlpp("2.18.3", "a preempted circuit is reused for the preempting call")
                        .reading(INDICATION)
                        .chart(PrecedenceSheets::reused)
                        .orAnsweredAtOnce(),
                mlpp("2.18.4", "a preempted circuit that is not reserved serves an ordinary call")
                        .castings(Casting.pair(3))
                        .reading(INDICATION)
                        .capturedOn(it -> it.call() < 3)
                        .chart(PrecedenceSheets::notReused)
                        .orAnsweredAtOnce(),
                mlpp("2.18.5", "an MLPP call is blocked where no circuit can be preempted")
                        .chart(scene -> blocked(
                                scene, Setting.CONGESTED, TRANSIT, REMOTE_PUBLIC, REMOTE_PRIVATE, INTERNATIONAL)),
                mlpp("2.18.6", "an MLPP call is blocked where its precedence is too low")
                        .chart(scene -> blocked(
                                scene,
                                Setting.of(
                                        "congestion",
                                        "flash-override",
                                        "all circuits towards its subscribers carry MLPP calls of the highest precedence"),
                                REMOTE_PUBLIC,
                                REMOTE_PRIVATE)));
    }

    private static Flow toOrdinaryUser(Scene scene) {
        Part noSubscriber = ifPresent(
                Dss1Element.FACILITY,
                ifPresent(
                        Component.RETURN_RESULT,
                        anyOf(is(RoseFields.MLPP_STATUS, 2), demanding(Check.absent(RoseFields.MLPP_STATUS)))));
        Call call = scene.call(A, B)
                .onSetup(request(PRIORITY).deliveredAs())
                .inFirstBackward(ifPresent(OPTIONAL_BACKWARD_CALL_INDICATORS, is(IsupFields.MLPP_USER, 0)))
                .onAlerting(Carried.delivered(noSubscriber))
                .onAnswer(Carried.delivered(noSubscriber));
        return flow(subscribers(A), call.completed());
    }

    private static Flow reused(Scene scene) {
        Call first = betweenSubscribers(scene.call(A, B), PRIORITY);
        Call second = betweenSubscribers(
                new Call(scene, Terminal.calling(A, 2), Terminal.called(B, 2), first.circuit()), FLASH);
        return flow(
                subscribers(A, B),
                ONE_CIRCUIT.in(A),
                first.caller().listensFor(success(first)),
                second.caller().listensFor(success(second)),
                first.established(),
                preempting(
                        second,
                        first.circuit(),
                        flow(first.caller().isCleared(), first.called().isCleared())),
                second.communication(),
                second.clearedBy(A));
    }

    private static Flow notReused(Scene scene) {
        Terminal origin = Terminal.calling(A, 1);
        Terminal destination = Terminal.called(C, 1);
        Call intoB = betweenSubscribers(new Call(scene, origin, destination, new Circuit(1, A, B)), PRIORITY);
        Call outOfB = betweenSubscribers(new Call(scene, origin, destination, new Circuit(1, B, C)), PRIORITY);
        Call second = betweenSubscribers(
                new Call(scene, Terminal.calling(B, 2), Terminal.called(C, 2), outOfB.circuit()), FLASH);
        Call ordinary = scene.call(3, A, B);
        return flow(
                subscribers(A, B, C),
                ONE_CIRCUIT.in(A),
                ONE_CIRCUIT.in(B),
                new Setting("transit", B.letter(), "its calls to third countries go through network {transit}").in(A),
                origin.listensFor(success(intoB)),
                second.caller().listensFor(success(second)),
                intoB.placed(),
                SO,
                outOfB.seized(false),
                outOfB.circuit().continuity(),
                SO,
                outOfB.offered(),
                scene.answeredAtOnce()
                        ? intoB.answeredAtOnceBy(flow(outOfB.connectCases(), SO, intoB.connectCases()))
                        : flow(
                                intoB.alertedBy(flow(outOfB.alertingCases(), SO, intoB.alertingCases())),
                                intoB.answeredBy(flow(outOfB.answerMessage(), SO, intoB.answerMessage()))),
                Questions.communication(B, A, C),
                preempting(
                        second,
                        outOfB.circuit(),
                        flow(
                                intoB.circuit().releasedBy(B, cause(PREEMPTION, REMOTE_PUBLIC)),
                                origin.isCleared(),
                                destination.isCleared())),
                second.communication(),
                ordinary.completed(),
                second.clearedBy(B));
    }

    /** @param preempted how the earlier call ends elsewhere than on the circuit */
    private static Flow preempting(Call call, Circuit circuit, Flow preempted) {
        return flow(
                call.dialled(),
                circuit.releasedBy(circuit.from(), FOR_REUSE),
                preempted,
                call.seized(true),
                circuit.continuity(),
                SO,
                call.accepted());
    }

    private static Flow blocked(Scene scene, Setting congestion, long... locations) {
        Call call = scene.call(A, B).onSetup(request(PRIORITY));
        return flow(
                subscribers(A, B),
                congestion.in(B),
                call.placed(),
                SO,
                call.rejected(cause(PRECEDENCE_CALL_BLOCKED, locations), NONE));
    }

    private static Call betweenSubscribers(Call call, int level) {
        Part consent = UniParts.response(
                Component.RETURN_RESULT, REQUEST, is(RoseFields.OPERATION, REQUEST.code()), TO_A_SUBSCRIBER);
        return call.onSetup(request(level))
                .inFirstBackward(MLPP_USER)
                .onFirstResponse(Carried.given(consent))
                .onAlerting(Carried.delivered(success(call).perhaps()))
                .onAnswer(Carried.delivered(success(call).byNow()));
    }

    private static Tidings success(Call call) {
        return new Tidings(
                "the MLPP indication of call " + call.caller().call(), UniParts.result(REQUEST, TO_A_SUBSCRIBER));
    }

    /** DSS1 and ISUP code "look ahead for busy not allowed" differently. */
    private static Carried request(int level) {
        Part arguments = all(
                is(RoseFields.PRECEDENCE, level), is(RoseFields.LFB_INDICATION, 1), is(RoseFields.MLPP_DOMAIN, DOMAIN));
        Part parameter = with(
                MLPP_PRECEDENCE,
                is(IsupServiceFields.LOOK_FOR_BUSY, 2),
                is(IsupServiceFields.PRECEDENCE_LEVEL, level).onlyLive(),
                is(
                        IsupServiceFields.NETWORK_IDENTITY,
                        DOMAIN.asNumber().dividedBy(1 << 24).called("of PX_MLPP_DOMAIN")),
                is(
                        IsupServiceFields.SERVICE_DOMAIN,
                        DOMAIN.asNumber().modulo(1 << 24).called("of PX_MLPP_DOMAIN")));
        return new Carried(UniParts.invoke(REQUEST, arguments), parameter, UniParts.invoked(REQUEST, arguments));
    }

    private static Flow subscribers(Network... networks) {
        return flow(Stream.of(networks).map(SUBSCRIBER::in));
    }

    private static Sheet mlpp(String id, String aim) {
        return sheet(id, aim).needs(PC_MLPP);
    }
}
