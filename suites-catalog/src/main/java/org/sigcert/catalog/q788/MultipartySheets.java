package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Capabilities.PC_3PTY;
import static org.sigcert.catalog.q788.Capabilities.PC_CONF;
import static org.sigcert.catalog.q788.Capabilities.PC_FLOATING;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.HoldSheets.active;
import static org.sigcert.catalog.q788.HoldSheets.holds;
import static org.sigcert.catalog.q788.HoldSheets.isHeld;
import static org.sigcert.catalog.q788.HoldSheets.retrieves;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Network.C;
import static org.sigcert.catalog.q788.Network.D;
import static org.sigcert.catalog.q788.Sheet.sheet;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.rose.Operation;

/** 2.13 and 2.14: conference calling and the three-party service. */
final class MultipartySheets {
    private static final Flow MAY_FLOAT =
            Setting.yes("floating", "a conference may float").in(B);

    private MultipartySheets() {}

    static List<Sheet> conference() {
        return List.of(
                conference("2.13.1", "the served user can establish and end a conference", it -> it.terminated(A, C, D))
                        .reading("Step 15 is optional. No further conferee is added."),
                conference(
                        "2.13.2",
                        "a conferee can be isolated, reattached and disconnected",
                        it -> flow(
                                it.isolatedAndReattached(),
                                it.dropped(A, C, D),
                                it.talking(B, C, D),
                                it.terminated(C, D))),
                conference(
                        "2.13.3",
                        "a conferee can be split off and added again",
                        it -> flow(
                                it.splitAndAddedAgain(),
                                it.left(A, C, D),
                                it.talking(B, C, D),
                                it.dropped(D, C),
                                it.talking(B, C),
                                it.abandonedBy(C))),
                conference("2.13.4", "a conference floats on request", it -> flow(MAY_FLOAT, it.floated(true)))
                        .needs(PC_FLOATING),
                conference(
                                "2.13.5",
                                "a conference floats when the served user clears",
                                it -> flow(MAY_FLOAT, it.floated(false)))
                        .needs(PC_FLOATING));
    }

    private static Sheet conference(String id, String aim, Function<Conference, Flow> ending) {
        return multiparty(id, aim, 4)
                .needs(PC_CONF)
                .reading(
                        "\"With networks A, C and D interchanged\" moves them round, so that each takes each of the three roles. The Comb descriptions that begin with a 64 kbit/s call are run for speech, like the rest of their steps.")
                .chart(scene -> {
                    Conference conference = new Conference(scene);
                    return flow(conference.established(), ending.apply(conference));
                });
    }

    static List<Sheet> threeParty() {
        return List.of(
                threeParty("2.14.1", "a three-party conversation can be begun and split")
                        .reading("The end of the chart is damaged. It is rebuilt from steps 15 to 21.")
                        .chart(joined((held, other) -> flow(
                                invoked(other, Operation.END_3PTY),
                                other.notifiedBy(B, Conference.DISCONNECTED),
                                held.notifiedBy(B, Conference.DISCONNECTED),
                                isHeld(held, B),
                                other.communication(),
                                other.clearedBy(B),
                                retrievedAndCleared(held)))),
                threeParty("2.14.2", "the served user can disconnect one of the remote users")
                        .chart(joined((held, other) -> flow(disconnected(other, B, held), retrievedAndCleared(held)))),
                threeParty("2.14.3", "a remote user can leave a three-party conversation")
                        .chart(joined((held, other) ->
                                flow(disconnected(held, A, other), other.communication(), other.clearedBy(B)))),
                threeParty("2.14.4", "the served user can clear the entire call")
                        .reading(
                                "The terminal clears its two calls one after the other. Their order decides between Case a and Case b.")
                        .chart(joined((held, other) -> flow(disconnected(held, B, other), other.clearedBy(B))))
                        .or(
                                "the active call is cleared first",
                                joined((held, other) -> flow(disconnected(other, B, held), held.clearedBy(B)))));
    }

    private static Sheet threeParty(String id, String aim) {
        return multiparty(id, aim, 3).needs(PC_3PTY);
    }

    private static Sheet multiparty(String id, String aim, int networks) {
        return sheet(id, aim).castings(Casting.allRound(networks)).comb(B).bearers(Bearer.VOICE);
    }

    /** B holds its call to A, calls C, and joins the two. */
    private static Function<Scene, Flow> joined(BiFunction<Call, Call, Flow> ending) {
        return scene -> {
            Call held = scene.call(1, B, A);
            Call other = scene.call(2, B, C);
            return flow(
                    active(held),
                    holds(held, B),
                    isHeld(held, B),
                    active(other),
                    invoked(held, Operation.BEGIN_3PTY),
                    other.notifiedBy(B, Conference.ESTABLISHED),
                    held.notifiedBy(B, Conference.ESTABLISHED),
                    Questions.communication(B, A, B, C),
                    ending.apply(held, other));
        };
    }

    private static Flow invoked(Call call, Operation operation) {
        Terminal served = call.caller();
        return flow(
                THEN,
                served.sends(Dss1Message.FACILITY, UniParts.invoke(operation)),
                served.receives(Dss1Message.FACILITY, UniParts.result(operation)),
                SO);
    }

    private static Flow disconnected(Call call, Network clearing, Call remaining) {
        return flow(call.clearedBy(clearing), remaining.notifiedBy(B, Conference.DISCONNECTED));
    }

    private static Flow retrievedAndCleared(Call held) {
        return flow(retrieves(held, B), held.communication(), held.clearedBy(B));
    }
}
