package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.cases;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.ALERTING;
import static org.sigcert.catalog.q788.IsupParts.NORMAL_CLEARING;
import static org.sigcert.catalog.q788.IsupParts.PROGRESS;
import static org.sigcert.catalog.q788.IsupParts.acm;
import static org.sigcert.catalog.q788.IsupParts.anm;
import static org.sigcert.catalog.q788.IsupParts.cpg;
import static org.sigcert.catalog.q788.IsupParts.iam;
import static org.sigcert.catalog.q788.IsupParts.noIndication;
import static org.sigcert.catalog.q788.IsupParts.notification;
import static org.sigcert.catalog.q788.IsupParts.subscriberFree;

import org.sigcert.catalog.cause.Causes;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;

/** Draws a call from one party to another over one circuit. A chart first says what its messages carry. */
final class Call {
    private final Scene scene;
    private final Party caller;
    private final Party called;
    private final Circuit circuit;
    private Address number;
    private Carried bearer = Bearer.USUAL;
    private Carried setup = Carried.NOTHING;
    private Part firstBackward = Part.NONE;
    private Carried alerting = Carried.NOTHING;
    private Carried answer = Carried.NOTHING;
    private Carried answerAtOnce = Carried.NOTHING;

    Call(Scene scene, int call, Party caller, Party called) {
        this(
                scene,
                caller,
                called,
                new Circuit(
                        call,
                        caller.network(),
                        called.network(),
                        caller instanceof Terminal terminal && terminal.primaryRate()));
    }

    Call(Scene scene, Party caller, Party called, Circuit circuit) {
        this.scene = scene;
        this.caller = caller;
        this.called = called;
        this.circuit = circuit;
        this.number = called.address();
        if (caller instanceof Line) {
            // Such a line cannot signal a bearer, so the network chooses one.
            Part medium = Part.with(
                    IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT,
                    Part.is(IsupFields.TRANSMISSION_MEDIUM, Bearer.MEDIUM));
            this.bearer = Carried.inIsup(medium.onlySent().routine());
        }
    }

    Circuit circuit() {
        return circuit;
    }

    Terminal caller() {
        return (Terminal) caller;
    }

    Terminal called() {
        return (Terminal) called;
    }

    Terminal at(Network network) {
        return (Terminal) party(network);
    }

    Network otherEnd(Network network) {
        return network == caller.network() ? called.network() : caller.network();
    }

    Call dialling(Address.Kind kind) {
        number = called.network().number(kind);
        return this;
    }

    Call withBearer(Carried other) {
        bearer = other;
        return this;
    }

    Call onSetup(Carried... carried) {
        setup = setup.and(carried);
        return this;
    }

    /** In ACM, of whichever kind, or in CON. */
    Call inFirstBackward(Part part) {
        firstBackward = Part.all(firstBackward, part);
        return this;
    }

    Call onAlerting(Carried... carried) {
        alerting = alerting.and(carried);
        return this;
    }

    /** In ANM or CON. */
    Call onAnswer(Carried... carried) {
        answer = answer.and(carried);
        return this;
    }

    /** On alerting, or with the answer if there is none. */
    Call onFirstResponse(Carried... carried) {
        answerAtOnce = answerAtOnce.and(carried);
        return onAlerting(carried);
    }

    /** The whole call as most charts have it: set up, checked, and cleared by the caller. */
    Flow completed() {
        return flow(established(), communication(), clearedBy(caller.network()));
    }

    Flow established() {
        return flow(placed(), SO, accepted());
    }

    /** The rest of the set-up, from the offer on. */
    Flow accepted() {
        return scene.answeredAtOnce()
                ? flow(offered(), answeredAtOnceBy(connectCases()))
                : flow(offered(), alerted(), answered());
    }

    /** As far as the called party's alerting. */
    Flow ringing() {
        return flow(placed(), SO, offered(), alerted());
    }

    Flow placed() {
        return flow(dialled(), seized(false), circuit.continuity());
    }

    Flow dialled() {
        return flow(THEN, caller.dials(number, Part.all(bearer.given(), setup.given())), SO);
    }

    Arrow seized(boolean again) {
        return circuit.seized(iam(caller.indicators(), number, bearer.inIsup(), setup.inIsup()), again);
    }

    Flow offered() {
        return flow(called.isOffered(Part.all(bearer.delivered(), setup.delivered())), SO);
    }

    /** Case a and Case b. */
    Flow alerted() {
        if (called instanceof Line) {
            return flow(
                    cases(addressComplete(), flow(earlyAcm(), circuit.mayReturn(cpg(ALERTING)))),
                    caller instanceof Terminal terminal ? terminal.mayReceive(Dss1Message.ALERTING) : Flow.flow());
        }
        return alertedBy(alertingCases());
    }

    Flow.Cases alertingCases() {
        return cases(addressComplete(), flow(earlyAcm(), alertingCpg()));
    }

    Flow alertedBy(Flow onCircuit) {
        return flow(called.alerts(alerting.given()), SO, onCircuit, SO, caller.hearsAlerting(alerting.delivered()));
    }

    Arrow addressComplete(Part... more) {
        return circuit.backward(
                acm(subscriberFree(called.indicators()), firstBackward, alerting.inIsup(), Part.all(more)));
    }

    Arrow earlyAcm(Part... more) {
        return circuit.backward(acm(noIndication(called.indicators()), firstBackward, Part.all(more)))
                .loose();
    }

    Arrow alertingCpg(Part... more) {
        return circuit.backward(cpg(ALERTING, alerting.inIsup(), Part.all(more)));
    }

    Flow answered() {
        return answeredBy(answerMessage());
    }

    Arrow answerMessage() {
        return circuit.backward(anm(answer.inIsup()));
    }

    Flow answeredBy(Flow onCircuit) {
        return flow(
                called instanceof Line line ? line.rings() : THEN,
                called.answers(answer.given()),
                SO,
                onCircuit,
                SO,
                caller.hearsAnswer(answer.delivered()));
    }

    Flow answeredAtOnceBy(Flow onCircuit) {
        Carried all = answer.and(answerAtOnce);
        return flow(called.answers(all.given()), SO, onCircuit, SO, caller.hearsAnswer(all.delivered()));
    }

    /** The case with CON. A network that has sent its ACM early can only go on with ANM. */
    Flow.Cases connectCases() {
        Part carried = answer.and(answerAtOnce).inIsup();
        return cases(circuit.backward(
                        Signalling.of(IsupMessage.CON, subscriberFree(called.indicators()), firstBackward, carried)))
                .tolerating(earlyAcm().noting(circuit.earlyAcm(), 1), circuit.backward(anm(carried)));
    }

    Flow communication() {
        return Questions.communication(called.network(), caller.network(), called.network());
    }

    Flow clearedBy(Network network, Carried... carried) {
        return clearedBy(network, NORMAL_CLEARING, carried);
    }

    /** @param cause what the REL must say */
    Flow clearedBy(Network network, Part cause, Carried... carried) {
        Carried all = Carried.NOTHING.and(carried);
        return flow(
                THEN,
                party(network).clears(all.given()),
                SO,
                circuit.releasedBy(network, cause, all.inIsup()),
                SO,
                party(otherEnd(network)).isCleared(UniParts.cause(Causes.NORMAL_CLEARING), all.delivered()));
    }

    /** The called network releases the call at once. */
    Flow rejected(Part cause, Part toCaller) {
        return flow(circuit.releasedBy(called.network(), cause), SO, caller.isCleared(toCaller));
    }

    /** Case a is a release at once, and Case b a release after an ACM. */
    Flow rejected(Part cause, Part causeAfterAcm, Part toCaller) {
        Network network = called.network();
        return flow(
                cases(circuit.releasedBy(network, cause), flow(earlyAcm(), circuit.releasedBy(network, causeAfterAcm))),
                SO,
                caller.isCleared(toCaller));
    }

    /** A network's timer runs out while both parties wait. */
    Flow timedOut(Expiry timer, Part cause, Part toCaller) {
        return flow(
                timer.arranged(),
                THEN,
                circuit.releasedOn(timer, cause),
                SO,
                caller.isCleared(toCaller),
                called.isCleared());
    }

    /** A notification in CPG. A network that uses Q.767 does not pass it on to its user. */
    Flow notifiedBy(Network sender, int notification) {
        Network receiver = otherEnd(sender);
        return flow(
                circuit.sentBy(sender, cpg(PROGRESS, notification(notification))),
                at(receiver).isNotified(notification).when(scene.hasIsup92(receiver)));
    }

    private Party party(Network network) {
        return network == caller.network() ? caller : called;
    }
}
