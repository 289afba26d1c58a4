package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.BARRED_WITHIN_CUG;
import static org.sigcert.catalog.cause.Causes.FACILITY_REJECTED;
import static org.sigcert.catalog.cause.Causes.INTERNATIONAL;
import static org.sigcert.catalog.cause.Causes.NOT_MEMBER_OF_CUG;
import static org.sigcert.catalog.cause.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.q788.Capabilities.PC_CUG;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.cause;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Part.NONE;
import static org.sigcert.catalog.q788.Part.all;
import static org.sigcert.catalog.q788.Part.carrying;
import static org.sigcert.catalog.q788.Part.demanding;
import static org.sigcert.catalog.q788.Part.ifPresent;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Part.without;
import static org.sigcert.catalog.q788.Sheet.sheet;
import static org.sigcert.codecs.isup.IsupParameter.CAUSE_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CUG_INTERLOCK_CODE;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;

/** 2.4: closed user groups, administered by each network for itself. */
final class ClosedUserGroupSheets {
    private static final Setting MEMBER = Setting.of("cug", "first", "the UNI belongs to the first closed user group");
    private static final Setting OF_ANOTHER =
            Setting.of("cug", "second", "the UNI belongs to another closed user group than the first");
    private static final Setting OUTGOING_ACCESS = Setting.yes("outgoing-access", "it has outgoing access");
    private static final Setting INCOMING_ACCESS = Setting.yes("incoming-access", "it has incoming access");
    private static final Setting BARRED =
            Setting.yes("incoming-barred", "its incoming calls are barred within the group");
    private static final Setting UNSUPPORTED = Setting.lacking("cug");
    private static final Part NO_MEMBER = cause(NOT_MEMBER_OF_CUG, REMOTE_PUBLIC);

    private enum Request {
        NONE,
        WITH_OUTGOING_ACCESS,
        WITHOUT_OUTGOING_ACCESS
    }

    private ClosedUserGroupSheets() {}

    static List<Sheet> sheets() {
        return List.of(
                passing(
                                "2.4.1",
                                "a call with outgoing access reaches a member of the group",
                                Request.WITH_OUTGOING_ACCESS,
                                MEMBER)
                        .comb(),
                passing(
                                "2.4.2",
                                "a call with outgoing access reaches a user who is in no group",
                                Request.WITH_OUTGOING_ACCESS)
                        .comb(),
                passing(
                                "2.4.3",
                                "a call with outgoing access reaches a network without the service",
                                Request.WITH_OUTGOING_ACCESS,
                                UNSUPPORTED)
                        .comb(A)
                        .notInterchanged(),
                passing(
                                "2.4.4",
                                "a call without outgoing access reaches a member of the group",
                                Request.WITHOUT_OUTGOING_ACCESS,
                                MEMBER)
                        .comb(),
                refused(
                                "2.4.5",
                                "a call without outgoing access does not reach a user who is in no group",
                                Request.WITHOUT_OUTGOING_ACCESS,
                                scene -> NO_MEMBER)
                        .comb(),
                refused(
                                "2.4.6",
                                "a call with outgoing access does not reach another group that has no incoming access",
                                Request.WITH_OUTGOING_ACCESS,
                                scene -> NO_MEMBER,
                                OF_ANOTHER)
                        .comb(),
                passing(
                                "2.4.7",
                                "a call with outgoing access reaches another group that has incoming access",
                                Request.WITH_OUTGOING_ACCESS,
                                OF_ANOTHER,
                                INCOMING_ACCESS)
                        .comb(),
                refused(
                                "2.4.8",
                                "a call does not reach a member whose incoming calls are barred",
                                Request.WITHOUT_OUTGOING_ACCESS,
                                scene -> cause(BARRED_WITHIN_CUG, REMOTE_PUBLIC),
                                MEMBER,
                                BARRED)
                        .comb(),
                refused(
                                "2.4.9",
                                "a network without the service rejects a call without outgoing access",
                                Request.WITHOUT_OUTGOING_ACCESS,
                                ClosedUserGroupSheets::notOffered,
                                UNSUPPORTED)
                        .comb(A)
                        .notInterchanged()
                        .reading(
                                "The note gives no coding for the diagnostic. With ISUP'92 the cause must have one, of any value."),
                refused(
                                "2.4.10",
                                "an ordinary call does not reach a member who has no incoming access",
                                Request.NONE,
                                scene -> NO_MEMBER,
                                MEMBER)
                        .comb(),
                passing(
                                "2.4.11",
                                "an ordinary call reaches a member who has incoming access",
                                Request.NONE,
                                MEMBER,
                                INCOMING_ACCESS)
                        .comb());
    }

    private static Sheet passing(String id, String aim, Request request, Setting... called) {
        return sheet(id, aim)
                .needs(PC_CUG)
                .chart(scene ->
                        flow(arranged(request, called), call(scene, request).completed()))
                .orAnsweredAtOnce();
    }

    private static Sheet refused(
            String id, String aim, Request request, Function<Scene, Part> cause, Setting... called) {
        return sheet(id, aim).needs(PC_CUG).chart(scene -> {
            Call call = call(scene, request);
            return flow(arranged(request, called), call.placed(), SO, call.rejected(cause.apply(scene), NONE));
        });
    }

    private static Part notOffered(Scene scene) {
        Expr.Variable diagnostic = Expr.variable("the diagnostic");
        Part some = all(
                        demanding(Check.capture(CauseFields.DIAGNOSTICS, diagnostic)),
                        demanding(Check.provided(
                                diagnostic.is(Expr.of(Octets.EMPTY)).negated(), "it has a diagnostic")))
                .sentAs(is(CauseFields.DIAGNOSTICS, Expr.of(Octets.of(CUG_INTERLOCK_CODE.code()))));
        return all(
                cause(FACILITY_REJECTED, INTERNATIONAL),
                with(CAUSE_INDICATORS, some).when(scene.hasIsup92(B)));
    }

    private static Flow arranged(Request request, Setting... called) {
        return flow(
                MEMBER.in(A).when(request != Request.NONE),
                OUTGOING_ACCESS.in(A).when(request == Request.WITH_OUTGOING_ACCESS),
                flow(Stream.of(called).map(it -> it.in(B))));
    }

    private static Call call(Scene scene, Request request) {
        if (request == Request.NONE) {
            return scene.call(A, B)
                    .onSetup(Carried.inIsup(
                            ifPresent(OPTIONAL_FORWARD_CALL_INDICATORS, is(IsupFields.CUG_CALL, 0)),
                            without(CUG_INTERLOCK_CODE)));
        }
        boolean access = request == Request.WITH_OUTGOING_ACCESS;
        return scene.call(A, B)
                .onSetup(
                        Carried.given(UniParts.invoke(
                                Operation.CUG_CALL,
                                is(RoseFields.OUTGOING_ACCESS, 1).when(access),
                                is(RoseFields.CUG_INDEX, Expr.answer(Parameters.PX_CUG_INDEX)))),
                        Carried.inIsup(
                                IsupParts.ISUP_REQUIRED.when(!access),
                                with(OPTIONAL_FORWARD_CALL_INDICATORS, is(IsupFields.CUG_CALL, access ? 2 : 3)),
                                carrying(CUG_INTERLOCK_CODE, Expr.answer(Parameters.PX_CUG_CODE))));
    }
}
