package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.NO_ANSWER;
import static org.sigcert.catalog.cause.Causes.NO_USER_RESPONDING;
import static org.sigcert.catalog.cause.Causes.REMOTE_PRIVATE;
import static org.sigcert.catalog.cause.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.cause.Causes.USER;
import static org.sigcert.catalog.cause.Causes.USER_BUSY;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.cases;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.cause;

import org.sigcert.codecs.dss1.Dss1Message;

/** The ways in which a call fails, whatever the accesses at its ends. */
final class Failures {
    private Failures() {}

    /** The chart has no case with an ACM. */
    static Flow released(Call call, int value, long... locations) {
        return flow(call.placed(), SO, call.rejected(cause(value, locations), UniParts.cause(value)));
    }

    static Flow releasedEitherWay(Call call, int value, long... locations) {
        return releasedEitherWay(call, value, cause(value, locations), cause(value, locations));
    }

    static Flow releasedEitherWay(Call call, int value, Part atOnce, Part afterAcm) {
        return flow(call.placed(), SO, call.rejected(atOnce, afterAcm, UniParts.cause(value)));
    }

    static Flow calledUserBusy(Call call) {
        Part busy = cause(USER_BUSY, USER, REMOTE_PUBLIC, REMOTE_PRIVATE);
        return flow(
                call.placed(),
                SO,
                call.offered(),
                call.called().refuses(USER_BUSY),
                SO,
                call.rejected(busy, busy, UniParts.cause(USER_BUSY)));
    }

    /** The called network repeats its SETUP once, and then gives up. */
    static Flow noResponse(Call call, Party caller) {
        Terminal called = call.called();
        Expiry timer = Expiry.of(called.network(), "T303", Parameters.PX_T303).twice();
        Flow release = call.circuit().releasedOn(timer, cause(NO_USER_RESPONDING, REMOTE_PUBLIC, REMOTE_PRIVATE));
        return flow(
                timer.arranged(),
                called.mayReceive(Dss1Message.SETUP),
                call.placed(),
                SO,
                call.offered(),
                cases(release, flow(call.earlyAcm(), release)),
                SO,
                caller.isCleared(UniParts.cause(NO_USER_RESPONDING)),
                called.mayBeCleared(timer));
    }

    static Flow noAnswer(Call call, long... locations) {
        Expiry timer = Expiry.of(call.caller().network(), "T9", Parameters.PX_T9);
        return flow(call.ringing(), call.timedOut(timer, cause(NO_ANSWER, locations), UniParts.cause(NO_ANSWER)));
    }
}
