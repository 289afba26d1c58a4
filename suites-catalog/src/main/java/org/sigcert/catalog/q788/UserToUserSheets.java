package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.ACCESS_INFORMATION_DISCARDED;
import static org.sigcert.catalog.cause.Causes.FACILITY_NOT_IMPLEMENTED;
import static org.sigcert.catalog.cause.Causes.FACILITY_REJECTED;
import static org.sigcert.catalog.cause.Causes.INCOMPATIBLE_DESTINATION;
import static org.sigcert.catalog.cause.Causes.INTERNATIONAL;
import static org.sigcert.catalog.cause.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.cause.Causes.TRANSIT;
import static org.sigcert.catalog.cause.Causes.USER;
import static org.sigcert.catalog.q788.Capabilities.PC_UUS1;
import static org.sigcert.catalog.q788.Capabilities.PC_UUS1_EXPLICIT;
import static org.sigcert.catalog.q788.Capabilities.PC_UUS2;
import static org.sigcert.catalog.q788.Capabilities.PC_UUS3;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.cases;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.cause;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Part.NONE;
import static org.sigcert.catalog.q788.Part.all;
import static org.sigcert.catalog.q788.Part.ifPresent;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Part.without;
import static org.sigcert.catalog.q788.Sheet.sheet;
import static org.sigcert.catalog.q788.UserToUser.ACCEPTED;
import static org.sigcert.catalog.q788.UserToUser.REFUSED;
import static org.sigcert.catalog.q788.UserToUser.data;
import static org.sigcert.catalog.q788.UserToUser.exchanged;
import static org.sigcert.catalog.q788.UserToUser.longest;
import static org.sigcert.codecs.isup.IsupParameter.CAUSE_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.FACILITY_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INDICATORS;

import java.util.List;
import java.util.function.Function;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.rose.Component;

/** 2.15 to 2.17: user-to-user signalling. */
final class UserToUserSheets {
    private static final Flow REFUSING = Setting.of(
                    "uus", "refused", "it rejects requests for user-to-user services explicitly")
            .in(B);
    private static final Part NOT_OFFERED =
            all(without(Dss1Element.USER_USER), ifPresent(Dss1Element.FACILITY, without(Component.INVOKE)));
    private static final Part NAMING_THE_INDICATORS = with(
            CAUSE_INDICATORS,
            is(CauseFields.DIAGNOSTICS, Expr.of(Octets.of(USER_TO_USER_INDICATORS.code())))
                    .always());
    private static final Part USER_TO_USER_FACILITY = with(FACILITY_INDICATOR, is(IsupServiceFields.FACILITY, 2));
    private static final String ESSENTIAL = "essential request";

    private UserToUserSheets() {}

    static List<Sheet> service1() {
        UserToUser preferred = new UserToUser(1, false);
        UserToUser required = new UserToUser(1, true);
        return List.of(
                sheet("2.15.1", "user data is carried both ways on an implicit request")
                        .needs(PC_UUS1)
                        .comb()
                        .chart(UserToUserSheets::implicit)
                        .orAnsweredAtOnce(),
                sheet("2.15.2", "user data is discarded without harm to the call")
                        .needs(PC_UUS1)
                        .comb(A)
                        .notInterchanged()
                        .reading("The caller is told of the discard by cause 43, in any message up to CONNECT.")
                        .chart(UserToUserSheets::discarded)
                        .orAnsweredAtOnce(),
                sheet("2.15.3", "user data is carried both ways on an explicit request")
                        .needs(PC_UUS1_EXPLICIT)
                        .chart(scene -> explicit(scene, preferred))
                        .or(ESSENTIAL, scene -> explicit(scene, required))
                        .orAnsweredAtOnce(),
                ignored("2.15.4", preferred).needs(PC_UUS1_EXPLICIT),
                sheet("2.15.5", "the call goes on when the network refuses a request that is not essential")
                        .needs(PC_UUS1_EXPLICIT)
                        .chart(scene ->
                                notProvided(requesting(scene, preferred).inFirstBackward(preferred.notProvided())))
                        .orAnsweredAtOnce(),
                rejected("2.15.6", required).needs(PC_UUS1_EXPLICIT),
                sheet("2.15.7", "the call is released when the called user refuses an essential request")
                        .needs(PC_UUS1_EXPLICIT)
                        .chart(scene -> refusedByUser(scene, required)));
    }

    static List<Sheet> service2() {
        UserToUser preferred = new UserToUser(2, false);
        UserToUser required = new UserToUser(2, true);
        return List.of(
                sheet("2.16.1", "user data is carried both ways during alerting")
                        .needs(PC_UUS2)
                        .reading(
                                "The chart lists \"ISUP required\" for every request, but its note only for an essential one. The note rules.")
                        .chart(scene -> duringAlerting(scene, preferred))
                        .or(ESSENTIAL, scene -> duringAlerting(scene, required)),
                ignored("2.16.2", preferred).needs(PC_UUS2),
                sheet("2.16.3", "the call goes on when the network refuses a request that is not essential")
                        .needs(PC_UUS2)
                        .reading(
                                "A stray \"UUInd\" after Case c may be the remains of a case with CON. No such case is run.")
                        .chart(scene -> notProvidedByAlerting(scene, preferred)),
                rejected("2.16.4", required).needs(PC_UUS2),
                sheet("2.16.5", "an essential request to a multipoint access is released")
                        .needs(PC_UUS2)
                        .chart(scene -> released(
                                requesting(scene, required).dialling(Address.Kind.MULTIPOINT),
                                cause(INCOMPATIBLE_DESTINATION, REMOTE_PUBLIC))));
    }

    static List<Sheet> service3() {
        UserToUser preferred = new UserToUser(3, false);
        UserToUser required = new UserToUser(3, true);
        return List.of(
                sheet("2.17.1", "user data is carried both ways after a request at set-up")
                        .needs(PC_UUS3)
                        .chart(scene -> afterAnswer(scene, preferred))
                        .or(ESSENTIAL, scene -> afterAnswer(scene, required))
                        .orAnsweredAtOnce(),
                ignored("2.17.2", preferred).needs(PC_UUS3),
                sheet("2.17.3", "the call goes on when the network refuses a request that is not essential")
                        .needs(PC_UUS3)
                        .chart(scene -> notProvided(
                                requesting(scene, preferred).onAnswer(Carried.inIsup(preferred.notProvided()))))
                        .orAnsweredAtOnce(),
                rejected("2.17.4", required).needs(PC_UUS3),
                sheet("2.17.5", "user data is carried both ways after a request during the call")
                        .needs(PC_UUS3)
                        .chart(scene -> duringCall(scene, preferred, call -> accepted(call, preferred)))
                        .orAnsweredAtOnce(),
                sheet("2.17.6", "the call goes on when a request during it is ignored")
                        .needs(PC_UUS3)
                        .comb(A)
                        .notInterchanged()
                        .reading(
                                "The pre-test conditions and step 3 speak of an explicit rejection, but the title and the chart have no response to the FAR. The chart rules.")
                        .chart(scene -> flow(
                                scene.lacking(B, "uus"),
                                duringCall(
                                        scene, preferred, call -> call.called().isOnlyTold(NOT_OFFERED))))
                        .orAnsweredAtOnce(),
                sheet("2.17.7", "the call goes on when a request during it is refused")
                        .needs(PC_UUS3)
                        .chart(scene -> flow(REFUSING, duringCall(scene, preferred, call -> refused(call, preferred))))
                        .orAnsweredAtOnce());
    }

    private static Flow implicit(Scene scene) {
        Call call = scene.call(A, B)
                .onSetup(data(longest(0x10)))
                .onAlerting(data("alerting"))
                .onAnswer(data("answer"));
        return flow(call.established(), call.communication(), call.clearedBy(A, data(longest(0x70))));
    }

    private static Flow discarded(Scene scene) {
        Tidings discard = new Tidings("the notice of the discard", UniParts.cause(ACCESS_INFORMATION_DISCARDED));
        Call call = scene.call(A, B)
                .onSetup(data("set-up").deliveredAs(without(Dss1Element.USER_USER)))
                .inFirstBackward(with(
                        USER_TO_USER_INDICATORS,
                        is(IsupServiceFields.USER_TO_USER_TYPE, 1).onlySent(),
                        is(IsupServiceFields.NETWORK_DISCARD, 1)));
        return flow(
                Setting.lacking("uus").in(B),
                call.caller().listensFor(discard, Dss1Message.STATUS),
                toldByAnswer(call, discard));
    }

    private static Flow explicit(Scene scene, UserToUser service) {
        Call call = scene.call(A, B)
                .onSetup(service.request(), data("set-up"))
                .onFirstResponse(service.acceptance())
                .onAlerting(data("alerting"))
                .onAnswer(data("answer"));
        return flow(
                call.caller().listensFor(ACCEPTED),
                call.established(),
                call.communication(),
                call.clearedBy(B, data("clearing")));
    }

    private static Flow duringAlerting(Scene scene, UserToUser service) {
        Call call = scene.call(A, B).onSetup(service.request()).onAlerting(service.acceptance());
        return flow(
                call.caller().listensFor(ACCEPTED),
                call.ringing(),
                exchanged(call),
                call.answered(),
                call.communication(),
                call.clearedBy(A));
    }

    private static Flow afterAnswer(Scene scene, UserToUser service) {
        Call call = scene.call(A, B).onSetup(service.request()).onAnswer(service.acceptance());
        return flow(
                call.caller().listensFor(ACCEPTED),
                call.established(),
                exchanged(call),
                call.communication(),
                call.clearedBy(A));
    }

    /** A request that the called network does not pass on to its user. */
    private static Call requesting(Scene scene, UserToUser service) {
        Carried data = service.service() == 1 ? data("set-up") : Carried.NOTHING;
        return scene.call(A, B).onSetup(service.request().and(data).deliveredAs(NOT_OFFERED));
    }

    private static Sheet ignored(String id, UserToUser service) {
        Carried unanswered = Carried.inIsup(service.unanswered());
        return sheet(id, "the call goes on when the network ignores a request that is not essential")
                .comb(A)
                .notInterchanged()
                .chart(scene -> flow(
                        scene.lacking(B, "uus"),
                        requesting(scene, service)
                                .inFirstBackward(service.unanswered())
                                .onAlerting(unanswered)
                                .onAnswer(unanswered)
                                .completed()))
                .orAnsweredAtOnce();
    }

    private static Flow notProvided(Call call) {
        return flow(REFUSING, toldByAnswer(call, REFUSED));
    }

    private static Flow notProvidedByAlerting(Scene scene, UserToUser service) {
        Call call = requesting(scene, service);
        Part refusal = service.notProvided();
        return flow(
                REFUSING,
                call.placed(),
                SO,
                call.offered(),
                call.alertedBy(cases(
                        call.addressComplete(refusal),
                        flow(call.earlyAcm(refusal), call.alertingCpg()),
                        flow(call.earlyAcm(), call.alertingCpg(refusal)))),
                call.answered(),
                call.communication(),
                call.clearedBy(A));
    }

    private static Flow toldByAnswer(Call call, Tidings tidings) {
        call.onAlerting(Carried.delivered(tidings.perhaps())).onAnswer(Carried.delivered(tidings.byNow()));
        return flow(call.caller().listensFor(tidings), call.completed());
    }

    private static Sheet rejected(String id, UserToUser service) {
        Part cause = with(
                CAUSE_INDICATORS,
                is(CauseFields.CAUSE_VALUE, FACILITY_REJECTED, FACILITY_NOT_IMPLEMENTED),
                is(CauseFields.LOCATION, TRANSIT, REMOTE_PUBLIC, INTERNATIONAL));
        return sheet(id, "the call is released when the network refuses an essential request")
                .chart(scene -> flow(REFUSING, released(requesting(scene, service), cause)));
    }

    private static Flow released(Call call, Part cause) {
        return flow(call.placed(), SO, call.rejected(all(cause, NAMING_THE_INDICATORS), NONE));
    }

    private static Flow refusedByUser(Scene scene, UserToUser service) {
        Call call = scene.call(A, B).onSetup(service.request());
        Part cause = cause(FACILITY_NOT_IMPLEMENTED, USER);
        return flow(
                call.placed(),
                SO,
                call.offered(),
                call.called().refuses(FACILITY_NOT_IMPLEMENTED, service.refusalByUser()),
                SO,
                call.rejected(cause, cause, NONE));
    }

    private static Flow duringCall(Scene scene, UserToUser service, Function<Call, Flow> response) {
        Call call = scene.call(A, B);
        return flow(
                call.established(),
                call.communication(),
                call.caller().sends(Dss1Message.FACILITY, service.request().given()),
                SO,
                call.circuit()
                        .forward(Signalling.of(
                                IsupMessage.FAR,
                                USER_TO_USER_FACILITY,
                                service.request().inIsup())),
                SO,
                response.apply(call),
                call.communication(),
                call.clearedBy(A));
    }

    private static Flow accepted(Call call, UserToUser service) {
        Carried acceptance = service.acceptance();
        return flow(
                call.called().receives(Dss1Message.FACILITY, service.request().delivered()),
                THEN,
                call.called().sends(Dss1Message.FACILITY, acceptance.given()),
                SO,
                call.circuit().backward(Signalling.of(IsupMessage.FAA, USER_TO_USER_FACILITY, acceptance.inIsup())),
                SO,
                call.caller().receives(Dss1Message.FACILITY, ACCEPTED.content()),
                exchanged(call));
    }

    private static Flow refused(Call call, UserToUser service) {
        return flow(
                call.circuit()
                        .backward(Signalling.of(
                                IsupMessage.FRJ,
                                USER_TO_USER_FACILITY,
                                cause(FACILITY_REJECTED, REMOTE_PUBLIC).onlySent(),
                                service.notProvided())),
                SO,
                call.caller().receives(Dss1Message.FACILITY, REFUSED.content()));
    }
}
