package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.ADDRESS_INCOMPLETE;
import static org.sigcert.catalog.cause.Causes.INTERNATIONAL;
import static org.sigcert.catalog.cause.Causes.NO_CIRCUIT;
import static org.sigcert.catalog.cause.Causes.NO_ROUTE;
import static org.sigcert.catalog.cause.Causes.REMOTE_PRIVATE;
import static org.sigcert.catalog.cause.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.cause.Causes.TRANSIT;
import static org.sigcert.catalog.cause.Causes.UNALLOCATED_NUMBER;
import static org.sigcert.catalog.q788.Failures.calledUserBusy;
import static org.sigcert.catalog.q788.Failures.noAnswer;
import static org.sigcert.catalog.q788.Failures.noResponse;
import static org.sigcert.catalog.q788.Failures.released;
import static org.sigcert.catalog.q788.Failures.releasedEitherWay;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.cause;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Sheet.sheet;

import java.util.List;

/** 1.2 to 1.4: release, and calls that fail. */
final class ReleaseSheets {
    private ReleaseSheets() {}

    static List<Sheet> normal() {
        return List.of(
                sheet("1.2.1", "the calling party can clear before answer")
                        .comb()
                        .chart(scene -> {
                            Call call = scene.call(A, B);
                            return flow(call.ringing(), call.clearedBy(A));
                        }),
                sheet("1.2.2", "the calling party can clear after answer")
                        .comb()
                        .chart(scene -> scene.call(A, B).completed())
                        .orAnsweredAtOnce(),
                sheet("1.2.3", "the called party can clear after answer")
                        .comb()
                        .chart(scene -> {
                            Call call = scene.call(A, B);
                            return flow(call.established(), call.communication(), call.clearedBy(B));
                        })
                        .orAnsweredAtOnce());
    }

    static List<Sheet> unsuccessful() {
        return List.of(
                sheet("1.3.1", "a call is released when all circuits are busy")
                        .comb()
                        .chart(scene -> flow(
                                Setting.CONGESTED.in(B),
                                releasedEitherWay(
                                        scene.call(A, B),
                                        NO_CIRCUIT,
                                        cause(NO_CIRCUIT, TRANSIT, REMOTE_PUBLIC, REMOTE_PRIVATE, INTERNATIONAL),
                                        cause(NO_CIRCUIT, REMOTE_PRIVATE)))),
                sheet("1.3.2", "a call to an unallocated number is released")
                        .comb()
                        .chart(scene -> releasedEitherWay(
                                scene.call(A, B).dialling(Address.Kind.UNALLOCATED),
                                UNALLOCATED_NUMBER,
                                REMOTE_PUBLIC,
                                REMOTE_PRIVATE)),
                sheet("1.3.3", "a call with no route is released")
                        .comb()
                        .reading("The chart has lost the name of the message that carries the cause. It is REL.")
                        .chart(scene -> released(
                                scene.call(A, B).dialling(Address.Kind.UNROUTABLE), NO_ROUTE, TRANSIT, INTERNATIONAL)),
                sheet("1.3.4", "a call to a busy subscriber is released")
                        .comb()
                        .reading("The called terminal says that it is busy.")
                        .chart(scene -> calledUserBusy(scene.call(A, B))),
                sheet("1.3.5", "a call to an incomplete number is released")
                        .comb()
                        .chart(scene -> released(
                                scene.call(A, B).dialling(Address.Kind.INCOMPLETE),
                                ADDRESS_INCOMPLETE,
                                INTERNATIONAL,
                                TRANSIT,
                                REMOTE_PUBLIC,
                                REMOTE_PRIVATE)));
    }

    static List<Sheet> abnormal() {
        return List.of(
                sheet("1.4.1", "a call is released when no terminal responds")
                        .comb()
                        .chart(scene -> {
                            Call call = scene.call(A, B);
                            return noResponse(call, call.caller());
                        }),
                sheet("1.4.2", "a call is released when T9 expires")
                        .comb()
                        .chart(scene -> noAnswer(scene.call(A, B), REMOTE_PUBLIC, INTERNATIONAL)));
    }
}
