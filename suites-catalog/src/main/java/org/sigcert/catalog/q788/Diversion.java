package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.USER;
import static org.sigcert.catalog.cause.Causes.USER_BUSY;
import static org.sigcert.catalog.isup.Indicators.ALLOWED;
import static org.sigcert.catalog.isup.Indicators.NETWORK_PROVIDED;
import static org.sigcert.catalog.isup.Indicators.RESTRICTED;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.cases;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.ALERTING;
import static org.sigcert.catalog.q788.IsupParts.ISDN_ALL_THE_WAY;
import static org.sigcert.catalog.q788.IsupParts.PROGRESS;
import static org.sigcert.catalog.q788.IsupParts.anm;
import static org.sigcert.catalog.q788.IsupParts.cause;
import static org.sigcert.catalog.q788.IsupParts.cpg;
import static org.sigcert.catalog.q788.IsupParts.digits;
import static org.sigcert.catalog.q788.IsupParts.notification;
import static org.sigcert.catalog.q788.IsupParts.subscriberFree;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Network.C;
import static org.sigcert.catalog.q788.Part.NONE;
import static org.sigcert.catalog.q788.Part.all;
import static org.sigcert.catalog.q788.Part.ifPresent;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Part.without;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CALL_DIVERSION_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.EVENT_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.ORIGINAL_CALLED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTING_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_NUMBER_RESTRICTION;
import static org.sigcert.codecs.isup.IsupServiceFields.NOTIFICATION_OPTION;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTING;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTING_REASON;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTION_COUNTER;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTION_RESTRICTED;

import org.sigcert.catalog.cause.Causes;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;

/**
 * Draws a call from A that B diverts to C.
 *
 * @param late whether B keeps alerting its user until C alerts (option A)
 * @param disclosed whether the users are told of the diversion and of each other's numbers
 * @param reached whether C's user takes the call, or is busy
 */
record Diversion(Trigger trigger, boolean late, boolean disclosed, boolean reached) {
    /** With the reason as ISUP and DSS1 code it. */
    enum Trigger {
        NETWORK_BUSY("busy", 1, 1),
        USER_BUSY("busy", 1, 1),
        NO_REPLY("no-reply", 2, 2),
        UNCONDITIONAL("unconditional", 3, 15),
        DEFLECTION_WHILE_ALERTING("deflection", 4, 10),
        IMMEDIATE_DEFLECTION("deflection", 5, 10);

        private final String service;
        private final int inIsup;
        private final int atUni;

        Trigger(String service, int inIsup, int atUni) {
            this.service = service;
            this.inIsup = inIsup;
            this.atUni = atUni;
        }

        boolean followsAlerting() {
            return this == NO_REPLY || this == DEFLECTION_WHILE_ALERTING;
        }
    }

    private static final int CALL_IS_DIVERTING = 0x7b;
    private static final int CALL_RECEIVED = 7;
    private static final Part MAY_OCCUR =
            with(OPTIONAL_BACKWARD_CALL_INDICATORS, is(IsupFields.DIVERSION_MAY_OCCUR, 1));
    private static final Part BUSY = cause(USER_BUSY, USER);
    private static final Part DISCREET = all(
            without(Dss1Element.NOTIFICATION_INDICATOR), ifPresent(Dss1Element.REDIRECTION_NUMBER, UniParts.NO_DIGITS));
    private static final Tidings DIVERTED =
            new Tidings("the notification of the diversion", UniParts.notification(CALL_IS_DIVERTING));
    private static final Tidings NEW_NUMBER = new Tidings(
            "the redirection number", with(Dss1Element.REDIRECTION_NUMBER, UniParts.international(C.number())));
    private static final Expiry NO_REPLY_TIMER = Expiry.of(B, "no-reply", Parameters.PX_T_NO_REPLY);

    /** @param optionListed whether the chart lists the notification subscription option */
    Flow chart(Scene scene, boolean optionListed) {
        Part diverting = diverting(optionListed);
        Call first = scene.call(1, A, B)
                .onSetup(Carried.inIsup(callingNumber())
                        .deliveredAs(callerShown().when(!scene.isComb())));
        Call second = scene.call(2, B, C)
                .onSetup(Carried.inIsup(redirection())
                        .deliveredAs(redirectionShown().when(scene.hasIsup92(C))));
        second.onFirstResponse(Carried.inIsup(restriction(scene)));
        if (trigger.followsAlerting()) {
            first.inFirstBackward(MAY_OCCUR).onAlerting(Carried.delivered(told(scene, false)));
        }
        Arrow seizure = second.seized(false);
        return flow(
                arrangement(),
                scene.hasIsup92(A)
                        ? (disclosed
                                ? first.caller().listensFor(DIVERTED, NEW_NUMBER)
                                : first.caller().isOnlyTold(DISCREET))
                        : flow(),
                triggered(first, diverting),
                trigger == Trigger.NO_REPLY ? seizure.onExpiryOf(NO_REPLY_TIMER) : seizure,
                second.circuit().continuity(),
                first.circuit().mayReturn(cpg(with(EVENT_INFORMATION, is(IsupFields.EVENT, 2, 3)))),
                SO,
                second.offered(),
                reached ? reachedAtC(scene, first, second, diverting) : busyAtC(scene, first, second));
    }

    private Flow arrangement() {
        boolean deflected = trigger.service.equals("deflection");
        return flow(
                Setting.of("diversion", trigger.service, "the UNI has the diversion service {diversion}")
                        .in(B),
                new Setting("divert-to", C.number().international(), "it diverts to {divert-to}")
                        .in(B)
                        .when(!deflected),
                Setting.of("release", late ? "late" : "immediate", "the served user's release is {release}")
                        .in(B)
                        .when(deflected || trigger.followsAlerting()),
                Setting.of(
                                "notify",
                                disclosed ? "yes" : "no",
                                disclosed
                                        ? "all notifications and numbers are delivered"
                                        : "no notification or number is delivered")
                        .in(B),
                Setting.channels(0).in(B).when(trigger == Trigger.NETWORK_BUSY),
                NO_REPLY_TIMER.arranged().when(trigger == Trigger.NO_REPLY),
                flow(Setting.CLIR.in(A), Setting.COLR.in(C)).when(!disclosed));
    }

    /** Up to the moment at which B calls C. */
    private Flow triggered(Call first, Part diverting) {
        Terminal served = first.called();
        Arrow progress = first.circuit().backward(cpg(PROGRESS, diverting));
        Flow releasedNow = flow(progress, served.isCleared()).when(!late);
        Flow offered = flow(first.placed(), SO, first.offered());
        Flow caseB = flow(first.earlyAcm(MAY_OCCUR), progress);
        return switch (trigger) {
            case NETWORK_BUSY, UNCONDITIONAL -> flow(first.placed(), SO, first.earlyAcm(diverting));
            case USER_BUSY -> flow(offered, served.refuses(USER_BUSY), SO, cases(first.earlyAcm(diverting), caseB));
            case NO_REPLY -> flow(first.ringing(), THEN, releasedNow);
            case DEFLECTION_WHILE_ALERTING -> flow(first.ringing(), THEN, deflects(served), SO, releasedNow);
            case IMMEDIATE_DEFLECTION ->
                flow(
                        offered,
                        served.sends(Dss1Message.CALL_PROCEEDING),
                        deflects(served),
                        SO,
                        served.isCleared(),
                        cases(flow(first.earlyAcm(notification(CALL_IS_DIVERTING)), progress), caseB)
                                .tolerating(first.earlyAcm(diverting)));
        };
    }

    private Flow deflects(Terminal served) {
        return served.sends(
                Dss1Message.FACILITY,
                UniParts.invoke(
                        Operation.CALL_DEFLECTION,
                        is(RoseFields.PARTY_TYPE, 1),
                        is(RoseFields.PARTY_DIGITS, C.number().international()),
                        is(RoseFields.PRESENTATION_ALLOWED, disclosed ? 1 : 0)));
    }

    private Flow reachedAtC(Scene scene, Call first, Call second, Part diverting) {
        Terminal caller = first.caller();
        Terminal divertedTo = second.called();
        Circuit circuit = first.circuit();
        Part passedBack = all(restriction(scene), diverting.when(late));
        Flow releasedLate = first.called().isCleared().when(late);
        Flow connected = caller.hearsAnswer(told(scene, true));
        Flow setUp = scene.answeredAtOnce()
                ? flow(
                        divertedTo.answers(NONE),
                        SO,
                        second.connectCases(),
                        SO,
                        circuit.backward(anm(
                                subscriberFree(ISDN_ALL_THE_WAY)
                                        .onlyIf(second.circuit()
                                                .earlyAcm()
                                                .isSet()
                                                .negated()),
                                passedBack)),
                        releasedLate,
                        SO,
                        connected)
                : flow(
                        divertedTo.alerts(NONE),
                        SO,
                        second.alertingCases(),
                        SO,
                        circuit.backward(cpg(ALERTING, passedBack)),
                        releasedLate,
                        SO,
                        caller.hearsAlerting(told(scene, false)).when(!trigger.followsAlerting()),
                        THEN,
                        divertedTo.answers(NONE),
                        SO,
                        second.circuit().backward(anm()),
                        SO,
                        circuit.backward(anm()),
                        SO,
                        connected);
        return flow(
                setUp,
                Questions.communication(B, A, C),
                caller.clears(),
                SO,
                circuit.releasedBy(A, IsupParts.NORMAL_CLEARING),
                SO,
                second.circuit().releasedBy(B, IsupParts.NORMAL_CLEARING),
                SO,
                divertedTo.isCleared(UniParts.cause(Causes.NORMAL_CLEARING)));
    }

    private Flow busyAtC(Scene scene, Call first, Call second) {
        Flow release = second.circuit().releasedBy(C, BUSY);
        Flow refused =
                flow(second.called().refuses(USER_BUSY), SO, cases(release, flow(second.earlyAcm(), release)), SO);
        return late
                ? flow(refused, THEN, first.called().isInState(CALL_RECEIVED), first.clearedBy(A))
                : flow(
                        refused,
                        first.circuit().releasedBy(B, BUSY),
                        SO,
                        first.caller()
                                .isCleared(
                                        UniParts.cause(USER_BUSY),
                                        DIVERTED.byNow().when(scene.hasIsup92(A))));
    }

    /** What the caller's ALERTING or CONNECT must, or must not, say. */
    private Part told(Scene scene, boolean last) {
        if (!scene.hasIsup92(A)) {
            return NONE;
        } else if (!disclosed) {
            return DISCREET;
        }
        return last ? all(DIVERTED.byNow(), NEW_NUMBER.byNow()) : all(DIVERTED.perhaps(), NEW_NUMBER.perhaps());
    }

    private Part diverting(boolean optionListed) {
        Part option = is(NOTIFICATION_OPTION, disclosed ? 2 : 1);
        return all(
                notification(CALL_IS_DIVERTING),
                with(
                        CALL_DIVERSION_INFORMATION,
                        optionListed ? option : option.onlySent(),
                        is(REDIRECTING_REASON, trigger.inIsup)),
                with(REDIRECTION_NUMBER, digits(C.number())));
    }

    private Part restriction(Scene scene) {
        return with(REDIRECTION_NUMBER_RESTRICTION, is(REDIRECTION_RESTRICTED, presentation()))
                .when(scene.hasIsup92(C));
    }

    private Part callingNumber() {
        return with(
                CALLING_PARTY_NUMBER,
                digits(A.number()),
                is(IsupFields.PRESENTATION, presentation()),
                is(IsupFields.SCREENING, NETWORK_PROVIDED).onlySent());
    }

    private Part redirection() {
        Part served = all(digits(B.number()), is(IsupFields.PRESENTATION, presentation()));
        return all(
                with(
                        REDIRECTION_INFORMATION,
                        is(REDIRECTING, disclosed ? 3 : 4),
                        is(REDIRECTION_COUNTER, 1),
                        is(REDIRECTING_REASON, trigger.inIsup)),
                with(REDIRECTING_NUMBER, served),
                with(ORIGINAL_CALLED_NUMBER, served),
                callingNumber());
    }

    private Part callerShown() {
        return disclosed
                ? with(Dss1Element.CALLING_PARTY_NUMBER, UniParts.international(A.number()))
                : ifPresent(Dss1Element.CALLING_PARTY_NUMBER, UniParts.NO_DIGITS);
    }

    private Part redirectionShown() {
        Part shown = with(
                Dss1Element.REDIRECTING_NUMBER,
                UniParts.international(B.number()),
                is(Dss1Fields.DIVERSION_REASON, trigger.atUni));
        return all(callerShown(), disclosed ? shown : ifPresent(Dss1Element.REDIRECTING_NUMBER, UniParts.NO_DIGITS));
    }

    private int presentation() {
        return disclosed ? ALLOWED : RESTRICTED;
    }
}
