package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.codecs.dss1.Dss1Message.ALERTING;
import static org.sigcert.codecs.dss1.Dss1Message.CALL_PROCEEDING;
import static org.sigcert.codecs.dss1.Dss1Message.CONNECT;
import static org.sigcert.codecs.dss1.Dss1Message.CONNECT_ACKNOWLEDGE;
import static org.sigcert.codecs.dss1.Dss1Message.DISCONNECT;
import static org.sigcert.codecs.dss1.Dss1Message.FACILITY;
import static org.sigcert.codecs.dss1.Dss1Message.INFORMATION;
import static org.sigcert.codecs.dss1.Dss1Message.NOTIFY;
import static org.sigcert.codecs.dss1.Dss1Message.PROGRESS;
import static org.sigcert.codecs.dss1.Dss1Message.RELEASE;
import static org.sigcert.codecs.dss1.Dss1Message.RELEASE_COMPLETE;
import static org.sigcert.codecs.dss1.Dss1Message.SETUP;
import static org.sigcert.codecs.dss1.Dss1Message.STATUS;
import static org.sigcert.codecs.dss1.Dss1Message.STATUS_ENQUIRY;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sigcert.catalog.cause.Causes;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Step;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;

/**
 * One call at a UNI, from the side of the terminal that the probe plays.
 *
 * @param call tells a chart's calls apart, from 1
 * @param calling whether the terminal chose the call reference
 */
record Terminal(Network network, int call, boolean calling, boolean primaryRate) implements Track.Signalled, Party {
    /** What a network may send at any time of a call, to tell the user something. */
    static final List<Dss1Message> INFORMING = List.of(CALL_PROCEEDING, PROGRESS, NOTIFY, FACILITY, INFORMATION);

    private static final Map<Header, Part> HEADERS = new ConcurrentHashMap<>();
    private static final int NULL_STATE = 0;
    private static final int CALL_ABORT = 22;

    private record Header(Terminal terminal, boolean fromUser, boolean opening) {}

    static Terminal calling(Network network, int call) {
        return new Terminal(network, call, true, false);
    }

    static Terminal called(Network network, int call) {
        return new Terminal(network, call, false, false);
    }

    @Override
    public Expr.Variable identifier() {
        return Expr.variable("the reference of " + (calling ? "outgoing" : "incoming")
                + (primaryRate ? " multirate" : "") + " call " + call + " at " + network);
    }

    /** Each run takes other references than the runs just before it, so that their late messages cannot be mistaken. */
    @Override
    public Expr freshIdentifier() {
        Expr block = Expr.runNumber().modulo(127 / MOST_CALLS);
        return block.times(MOST_CALLS).plus(call);
    }

    @Override
    public Address address() {
        return network.number(primaryRate ? Address.Kind.PRIMARY_RATE : Address.Kind.DEFAULT);
    }

    @Override
    public Part indicators() {
        return IsupParts.ISDN_ALL_THE_WAY;
    }

    Arrow sends(Dss1Message type, Part... parts) {
        return arrow(true, false, type, parts);
    }

    Arrow receives(Dss1Message type, Part... parts) {
        return arrow(false, false, type, parts);
    }

    /** SETUP or RESUME, on a new call reference. */
    Arrow begins(Dss1Message type, Part... parts) {
        return arrow(true, true, type, parts);
    }

    @Override
    public Flow dials(Address number, Part setup) {
        return begins(
                SETUP,
                setup,
                UniParts.calledNumber(number),
                with(Dss1Element.SENDING_COMPLETE).routine());
    }

    @Override
    public Arrow isOffered(Part setup) {
        return arrow(false, true, SETUP, setup);
    }

    @Override
    public Flow alerts(Part alerting) {
        return sends(ALERTING, alerting);
    }

    @Override
    public Flow hearsAlerting(Part alerting) {
        return receives(ALERTING, alerting);
    }

    @Override
    public Flow answers(Part connect) {
        return flow(sends(CONNECT, connect), receives(CONNECT_ACKNOWLEDGE));
    }

    @Override
    public Flow hearsAnswer(Part connect) {
        return flow(receives(CONNECT, connect), sends(CONNECT_ACKNOWLEDGE).loose());
    }

    @Override
    public Flow clears(Part... parts) {
        return clearsWith(Causes.NORMAL_CLEARING, parts);
    }

    Flow clearsWith(int cause, Part... parts) {
        return flow(
                sends(DISCONNECT, UniParts.cause(cause), Part.all(parts)),
                receives(RELEASE),
                sends(RELEASE_COMPLETE).loose());
    }

    /** Turns down a call that it has not responded to. */
    Flow refuses(int cause, Part... parts) {
        return sends(RELEASE_COMPLETE, UniParts.cause(cause), Part.all(parts));
    }

    @Override
    public Flow.Cases isCleared(Part... parts) {
        Arrow disconnect = receives(DISCONNECT, parts);
        return Flow.cases(
                        flow(
                                disconnect,
                                sends(RELEASE).loose(),
                                receives(RELEASE_COMPLETE).loose()),
                        flow(receives(RELEASE, parts), sends(RELEASE_COMPLETE).loose()),
                        receives(RELEASE_COMPLETE, parts))
                .titled("UNI " + network + " is cleared by " + Words.GENERAL.awaited(disconnect.pattern())
                        + " or a later clearing message");
    }

    /** A multipoint access does not clear a terminal that never responded. */
    Flow mayBeCleared(Expiry timer) {
        List<List<Flow>> ways = isCleared().branches().stream()
                .map(way ->
                        Flows.joined(List.<Flow>of(((Arrow) way.get(0)).onExpiryOf(timer)), way.subList(1, way.size())))
                .toList();
        return new Flow.Cases(Flows.joined(ways, List.of(List.of())), List.of(), "UNI " + network + " may be cleared");
    }

    Flow isNotified(int notification) {
        return receives(NOTIFY, UniParts.notification(notification));
    }

    Flow isInState(int state) {
        return flow(sends(STATUS_ENQUIRY), status(state));
    }

    /** Editions of Q.931 differ in the answer. A multipoint access keeps a cleared call's reference until T312 expires. */
    Flow isReleased() {
        return flow(sends(STATUS_ENQUIRY), Flow.cases(status(NULL_STATE, CALL_ABORT), receives(RELEASE_COMPLETE)));
    }

    /** From this stage on, such a message is passed over. */
    Flow mayReceive(Dss1Message type, Part... parts) {
        Pattern pattern = receives(type, parts).pattern();
        return flow(
                aside(pattern, Reflex.Effect.CARRY_ON),
                aside(pattern.asBroadcast(), Reflex.Effect.CARRY_ON).when(type == SETUP));
    }

    /** From this stage on, whatever the network tells the user in passing must be so. */
    Flow isOnlyTold(Part discreet) {
        return flow(INFORMING.stream()
                .map(type ->
                        flow(mayReceive(type, discreet), aside(receives(type).pattern(), Reflex.Effect.UNEXPECTED))));
    }

    /** From this stage on, the terminal takes note of these in whatever message they come. */
    Flow listensFor(Tidings... tidings) {
        Part noticing = Part.all(Stream.of(tidings).map(Tidings::perhaps).toArray(Part[]::new));
        List<Step.Let> notes = Stream.of(tidings).map(Tidings::note).toList();
        return flow(INFORMING.stream()
                .map(type -> new Flow.Aside(this, receives(type, noticing).pattern(), Reflex.Effect.CARRY_ON, notes)));
    }

    /** As {@link #listensFor}, in a message that would otherwise be unexpected. */
    Flow listensFor(Tidings tidings, Dss1Message type) {
        return new Flow.Aside(
                this, receives(type, tidings.surely()).pattern(), Reflex.Effect.CARRY_ON, List.of(tidings.note()));
    }

    private Flow aside(Pattern pattern, Reflex.Effect effect) {
        return new Flow.Aside(this, pattern, effect, List.of());
    }

    private Arrow status(long... states) {
        return receives(STATUS, with(Dss1Element.CALL_STATE, is(Dss1Fields.CALL_STATE_VALUE, states)));
    }

    private Arrow arrow(boolean fromUser, boolean opening, Dss1Message type, Part... parts) {
        Part header = HEADERS.computeIfAbsent(new Header(this, fromUser, opening), it -> header(fromUser, opening));
        return Arrow.of(
                this,
                fromUser,
                opening ? Arrow.Kind.OPENING : Arrow.Kind.ORDINARY,
                header,
                Signalling.of(type, parts),
                "");
    }

    private Part header(boolean fromUser, boolean opening) {
        Expr length = primaryRate
                ? Expr.of(2)
                : Expr.answer(Capabilities.PC_BASIC_ACCESS).choose(Expr.of(1), Expr.of(2));
        return Part.all(
                        is(Dss1Fields.CALL_REFERENCE_LENGTH, length),
                        is(Dss1Fields.CALL_REFERENCE_FLAG, fromUser == calling ? 0 : 1),
                        opening
                                ? Part.chosen(Dss1Fields.CALL_REFERENCE, identifier())
                                : is(Dss1Fields.CALL_REFERENCE, identifier()))
                .routine();
    }
}
