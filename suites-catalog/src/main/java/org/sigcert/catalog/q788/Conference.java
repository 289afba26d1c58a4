package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Network.C;
import static org.sigcert.catalog.q788.Network.D;
import static org.sigcert.catalog.q788.Part.NONE;
import static org.sigcert.catalog.q788.Part.chosen;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.without;
import static org.sigcert.codecs.dss1.Dss1Message.DISCONNECT;
import static org.sigcert.codecs.dss1.Dss1Message.FACILITY;
import static org.sigcert.codecs.dss1.Dss1Message.SETUP;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;

/** Draws a conference of B's with A, C and D. B's terminal controls it on the call reference of its call to A. */
final class Conference {
    static final int ESTABLISHED = 0x42;
    static final int DISCONNECTED = 0x43;
    private static final int OTHER_ADDED = 0x44;
    private static final int ISOLATED = 0x45;
    private static final int REATTACHED = 0x46;
    private static final int OTHER_ISOLATED = 0x47;
    private static final int OTHER_REATTACHED = 0x48;
    private static final int OTHER_SPLIT = 0x49;
    private static final int OTHER_DISCONNECTED = 0x4a;
    private static final int FLOATING = 0x4b;

    private static final Expr.Variable CONFERENCE = Expr.variable("of the conference");
    private static final Terminal PRIVATE_CALL = Terminal.calling(B, 4);

    private final Map<Network, Call> calls = new EnumMap<>(Network.class);
    private final Terminal controller;

    Conference(Scene scene) {
        calls.put(A, scene.call(1, B, A));
        calls.put(C, scene.call(2, B, C));
        calls.put(D, scene.call(3, B, D));
        controller = call(A).caller();
    }

    Flow established() {
        Part identified =
                UniParts.result(Operation.BEGIN_CONF, chosen(RoseFields.CONFERENCE_ID, CONFERENCE), identifying(A));
        return flow(
                HoldSheets.active(call(A)),
                controller.sends(FACILITY, UniParts.invoke(Operation.BEGIN_CONF, is(RoseFields.CONFERENCE_SIZE, 4))),
                controller.receives(FACILITY, identified),
                SO,
                notified(ESTABLISHED, A),
                call(C).established(),
                added(call(C).caller(), C, A),
                talking(A, B, C),
                call(D).established(),
                added(call(D).caller(), D, A, C),
                talking(A, B, C, D));
    }

    Flow isolatedAndReattached() {
        return flow(
                requested(Operation.ISOLATE_CONF, A),
                notified(ISOLATED, A),
                notified(OTHER_ISOLATED, C, D),
                Questions.noCommunication(B, A, B),
                Questions.noCommunication(B, A, C),
                requested(Operation.REATTACH_CONF, A),
                notified(REATTACHED, A),
                notified(OTHER_REATTACHED, C, D),
                talking(A, B, C, D));
    }

    Flow splitAndAddedAgain() {
        Part split = UniParts.invoke(
                Operation.SPLIT_CONF, is(RoseFields.CONFERENCE_ID, CONFERENCE), is(RoseFields.PARTY_ID, party(A)));
        return flow(
                THEN,
                PRIVATE_CALL.begins(SETUP, Bearer.USUAL.given(), split),
                PRIVATE_CALL.hearsAnswer(NONE),
                SO,
                notified(DISCONNECTED, A),
                notified(OTHER_SPLIT, C, D),
                talking(A, B),
                talking(C, D),
                added(PRIVATE_CALL, A, C, D),
                talking(A, B, C, D));
    }

    /** The served user disconnects one conferee. */
    Flow dropped(Network party, Network... others) {
        return flow(requested(Operation.DROP_CONF, party), released(party), notified(OTHER_DISCONNECTED, others));
    }

    /** A conferee clears. */
    Flow left(Network party, Network... others) {
        Call call = call(party);
        return flow(
                THEN,
                call.called().clears(),
                SO,
                call.circuit().releasedBy(party, IsupParts.NORMAL_CLEARING),
                SO,
                notified(OTHER_DISCONNECTED, others));
    }

    /** The served user clears, and nobody is told anything. */
    Flow terminated(Network... parties) {
        Part untold = without(Dss1Element.NOTIFICATION_INDICATOR);
        return flow(
                THEN,
                controller.clears(),
                SO,
                flow(Stream.of(parties).map(it -> flow(call(it).called().isOnlyTold(untold), released(it, untold)))));
    }

    /** Once the last conferee has left, the network may clear the served user. The terminal clears in any event. */
    Flow abandonedBy(Network last) {
        return flow(controller.mayReceive(DISCONNECT), left(last), THEN, controller.clears());
    }

    Flow floated(boolean byRequest) {
        return flow(
                THEN,
                byRequest
                        ? flow(
                                controller.sends(FACILITY, UniParts.invoke(Operation.FLOAT_CONF)),
                                controller.isCleared())
                        : controller.clears(),
                SO,
                notified(FLOATING, A, C, D),
                talking(A, C, D),
                left(D, A, C),
                talking(A, C),
                left(C, A),
                released(A));
    }

    Flow talking(Network... parties) {
        return Questions.communication(B, parties);
    }

    private Flow added(Terminal call, Network party, Network... others) {
        return flow(
                THEN,
                call.sends(FACILITY, UniParts.invoke(Operation.ADD_CONF, is(RoseFields.CONFERENCE_ID, CONFERENCE))),
                call.isCleared(UniParts.result(Operation.ADD_CONF, identifying(party))),
                SO,
                notified(ESTABLISHED, party),
                notified(OTHER_ADDED, others));
    }

    private Flow requested(Operation operation, Network party) {
        return flow(
                THEN,
                controller.sends(FACILITY, UniParts.invoke(operation, is(RoseFields.PARTY_ID, party(party)))),
                controller.receives(FACILITY, UniParts.result(operation)),
                SO);
    }

    private Flow released(Network party, Part... parts) {
        Call call = call(party);
        return flow(
                call.circuit().releasedBy(B, IsupParts.NORMAL_CLEARING),
                call.called().isCleared(parts));
    }

    private Flow notified(int notification, Network... parties) {
        return flow(Stream.of(parties).map(it -> call(it).notifiedBy(B, notification)));
    }

    private Call call(Network party) {
        return Objects.requireNonNull(calls.get(party));
    }

    private static Part identifying(Network party) {
        return chosen(RoseFields.PARTY_ID, party(party));
    }

    private static Expr.Variable party(Network party) {
        return Expr.variable("of conferee " + party);
    }
}
