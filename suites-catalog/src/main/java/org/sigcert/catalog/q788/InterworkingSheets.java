package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.ADDRESS_INCOMPLETE;
import static org.sigcert.catalog.cause.Causes.BEYOND_INTERWORKING;
import static org.sigcert.catalog.cause.Causes.INTERNATIONAL;
import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.cause.Causes.NO_CIRCUIT;
import static org.sigcert.catalog.cause.Causes.NO_ROUTE;
import static org.sigcert.catalog.cause.Causes.REMOTE_PRIVATE;
import static org.sigcert.catalog.cause.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.cause.Causes.TIMER_EXPIRY;
import static org.sigcert.catalog.cause.Causes.TRANSIT;
import static org.sigcert.catalog.cause.Causes.UNALLOCATED_NUMBER;
import static org.sigcert.catalog.cause.Causes.USER;
import static org.sigcert.catalog.cause.Causes.USER_BUSY;
import static org.sigcert.catalog.q788.Capabilities.PC_NON_ISDN;
import static org.sigcert.catalog.q788.Capabilities.PC_UNDETERMINED;
import static org.sigcert.catalog.q788.Failures.calledUserBusy;
import static org.sigcert.catalog.q788.Failures.noAnswer;
import static org.sigcert.catalog.q788.Failures.noResponse;
import static org.sigcert.catalog.q788.Failures.released;
import static org.sigcert.catalog.q788.Failures.releasedEitherWay;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.cause;
import static org.sigcert.catalog.q788.Line.nonIsdn;
import static org.sigcert.catalog.q788.Line.undetermined;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Part.NONE;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Sheet.sheet;

import java.util.List;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;

/** 3 and 4: undetermined and non-ISDN accesses. */
final class InterworkingSheets {
    private static final Terminal CALLING_A = Terminal.calling(A, 1);
    private static final Terminal CALLED_A = Terminal.called(A, 1);
    private static final Part FROM_BEYOND = cause(NORMAL_CLEARING, BEYOND_INTERWORKING);
    private static final String MISPRINTED_LOCATION =
            "The chart gives the private network serving the remote user the code 0100. Both 0100 and 0101 are accepted.";

    private InterworkingSheets() {}

    static List<Sheet> toUndetermined() {
        return List.of(
                beyond("3.1.1.1", "the calling party can clear before answer")
                        .bearers(Bearer.VOICE)
                        .chart(scene -> {
                            Call call = toLine(scene);
                            return flow(call.ringing(), call.clearedBy(A));
                        }),
                beyond("3.1.1.2", "the calling party can clear after answer")
                        .bearers(Bearer.VOICE)
                        .chart(scene -> toLine(scene).completed()),
                beyond("3.1.1.3", "the calling party can clear a call that the called party has suspended")
                        .bearers(Bearer.VOICE)
                        .chart(scene -> {
                            Call call = toLine(scene);
                            return flow(suspended(call), call.clearedBy(A));
                        }),
                beyond("3.1.1.4", "T6 ends a suspended call")
                        .bearers(Bearer.VOICE)
                        .chart(scene ->
                                suspendedUntil(toLine(scene), Expiry.of(A, "T6", Parameters.PX_T6), REMOTE_PUBLIC)),
                beyond("3.1.1.5", "T38 ends a suspended call")
                        .bearers(Bearer.VOICE)
                        .chart(scene ->
                                suspendedUntil(toLine(scene), Expiry.of(B, "T38", Parameters.PX_T38), INTERNATIONAL)),
                beyond("3.1.2.1", "a call is released when all circuits are busy")
                        .bearers(Bearer.VOICE)
                        .chart(scene -> flow(
                                Setting.CONGESTED.in(B),
                                releasedEitherWay(
                                        toLine(scene),
                                        NO_CIRCUIT,
                                        TRANSIT,
                                        BEYOND_INTERWORKING,
                                        REMOTE_PUBLIC,
                                        INTERNATIONAL))),
                beyond("3.1.2.2", "a call to an unallocated number is released")
                        .bearers(Bearer.VOICE)
                        .chart(scene -> releasedEitherWay(
                                toLine(scene).dialling(Address.Kind.UNALLOCATED_BEYOND),
                                UNALLOCATED_NUMBER,
                                BEYOND_INTERWORKING,
                                REMOTE_PUBLIC)),
                beyond("3.1.2.3", "a call to a busy subscriber is released")
                        .bearers(Bearer.VOICE)
                        .chart(scene -> flow(
                                Setting.of("lines", "busy", "its undetermined line is busy")
                                        .in(B),
                                releasedEitherWay(toLine(scene), USER_BUSY, BEYOND_INTERWORKING))),
                beyond("3.1.3.1", "a call is released when T9 expires")
                        .bearers(Bearer.VOICE)
                        .chart(scene -> noAnswer(toLine(scene), TRANSIT, REMOTE_PUBLIC, INTERNATIONAL)));
    }

    static List<Sheet> fromUndetermined() {
        return List.of(
                beyond("3.2.1.1", "the calling party can clear before answer")
                        .bearers(Bearer.VOICE)
                        .chart(scene -> {
                            Call call = fromLine(scene);
                            return flow(
                                    call.ringing(),
                                    call.clearedBy(B, cause(NORMAL_CLEARING, REMOTE_PUBLIC, BEYOND_INTERWORKING)));
                        }),
                beyond("3.2.1.2", "the calling party can clear after answer")
                        .reading(MISPRINTED_LOCATION)
                        .chart(scene -> answeredAndCleared(
                                fromLine(scene),
                                B,
                                cause(NORMAL_CLEARING, USER, REMOTE_PUBLIC, REMOTE_PRIVATE, BEYOND_INTERWORKING))),
                beyond("3.2.1.3", "the called party can clear after answer")
                        .chart(scene -> answeredAndCleared(fromLine(scene), A, IsupParts.NORMAL_CLEARING)),
                beyond("3.2.2.1", "a call is released when all circuits are busy")
                        .chart(scene -> flow(
                                Setting.CONGESTED.in(A),
                                releasedEitherWay(
                                        fromLine(scene),
                                        NO_CIRCUIT,
                                        cause(NO_CIRCUIT, REMOTE_PUBLIC, REMOTE_PRIVATE, TRANSIT, INTERNATIONAL),
                                        cause(NO_CIRCUIT, REMOTE_PUBLIC, REMOTE_PRIVATE)))),
                beyond("3.2.2.2", "a call to an unallocated number is released")
                        .chart(scene -> releasedEitherWay(
                                fromLine(scene).dialling(Address.Kind.UNALLOCATED), UNALLOCATED_NUMBER, REMOTE_PUBLIC)),
                beyond("3.2.2.3", "a call with no route is released")
                        .chart(scene -> released(
                                fromLine(scene).dialling(Address.Kind.UNROUTABLE),
                                NO_ROUTE,
                                TRANSIT,
                                INTERNATIONAL,
                                REMOTE_PRIVATE)),
                beyond("3.2.2.4", "a call to a busy subscriber is released")
                        .reading("The called terminal says that it is busy.")
                        .chart(scene -> calledUserBusy(fromLine(scene))),
                beyond("3.2.2.5", "a call to an incomplete number is released")
                        .chart(scene -> released(
                                fromLine(scene).dialling(Address.Kind.INCOMPLETE),
                                ADDRESS_INCOMPLETE,
                                REMOTE_PUBLIC,
                                TRANSIT,
                                INTERNATIONAL)),
                beyond("3.2.3.1", "a call is released when no terminal responds")
                        .chart(scene -> noResponse(fromLine(scene), undetermined(B))));
    }

    static List<Sheet> betweenUndetermined() {
        return List.of(beyond("3.3.1.1", "the calling party can clear after answer")
                .chart(scene -> answeredAndCleared(scene.call(1, undetermined(A), undetermined(B)), A, FROM_BEYOND)));
    }

    static List<Sheet> withNonIsdn() {
        return List.of(
                analogue("4.1.1.1", "an ISDN caller can clear a call to a non-ISDN access")
                        .reading(MISPRINTED_LOCATION)
                        .chart(scene -> answeredAndCleared(
                                scene.call(1, CALLING_A, nonIsdn(B)),
                                A,
                                cause(NORMAL_CLEARING, USER, REMOTE_PUBLIC, REMOTE_PRIVATE))),
                analogue("4.2.1.1", "a non-ISDN caller can clear a call to an ISDN access")
                        .chart(scene -> scene.call(1, nonIsdn(B), CALLED_A).completed()),
                analogue("4.3.1.1", "an undetermined caller can clear a call to a non-ISDN access")
                        .needs(PC_UNDETERMINED)
                        .reading(
                                "Case a lists the terminating access as ISDN, against the test's own configuration and Case b. It must be non-ISDN.")
                        .chart(scene -> answeredAndCleared(scene.call(1, undetermined(A), nonIsdn(B)), A, FROM_BEYOND)),
                analogue("4.4.1.1", "a non-ISDN caller can clear a call to an undetermined access")
                        .needs(PC_UNDETERMINED)
                        .chart(scene -> answeredAndCleared(
                                scene.call(1, nonIsdn(B), undetermined(A)),
                                B,
                                cause(NORMAL_CLEARING, USER, REMOTE_PUBLIC, REMOTE_PRIVATE))),
                analogue("4.5.1.1", "a non-ISDN caller can clear a call to a non-ISDN access")
                        .chart(scene -> scene.call(1, nonIsdn(A), nonIsdn(B)).completed()));
    }

    private static Sheet beyond(String id, String aim) {
        return sheet(id, aim).needs(PC_UNDETERMINED).comb().bearers(List.of(Bearer.SPEECH));
    }

    private static Sheet analogue(String id, String aim) {
        return sheet(id, aim).needs(PC_NON_ISDN).comb().bearers(List.of(Bearer.SPEECH));
    }

    /** The charts of 3.1 have no note that lets the interworking indicator be 0. */
    private static Call toLine(Scene scene) {
        return scene.call(1, CALLING_A, undetermined(B))
                .inFirstBackward(with(IsupParameter.BACKWARD_CALL_INDICATORS, is(IsupFields.INTERWORKING, 1)));
    }

    private static Call fromLine(Scene scene) {
        return scene.call(1, undetermined(B), CALLED_A);
    }

    private static Flow answeredAndCleared(Call call, Network clearing, Part cause) {
        return flow(call.established(), call.communication(), call.clearedBy(clearing, cause));
    }

    private static Flow suspended(Call call) {
        Part byNetwork = with(IsupParameter.SUSPEND_RESUME_INDICATORS, is(IsupFields.NETWORK_INITIATED, 1));
        return flow(
                call.established(),
                call.communication(),
                undetermined(B).clears(),
                SO,
                call.circuit().backward(Signalling.of(IsupMessage.SUS, byNetwork)));
    }

    private static Flow suspendedUntil(Call call, Expiry timer, int location) {
        return flow(suspended(call), call.timedOut(timer, cause(TIMER_EXPIRY, location), NONE));
    }
}
