package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.en300899_4.Parameters.*;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Piece.verbatim;
import static org.sigcert.codecs.cause.CauseFields.*;
import static org.sigcert.codecs.dss1.Dss1Element.*;
import static org.sigcert.codecs.dss1.Dss1Fields.*;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.cause.Causes;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.table.Layouts;

/** The DSS1 constraints. Each comment gives the name that the specification uses. */
final class AccessMessages {
    static final LinkNeed ACCESS = new LinkNeed("access", Dss1.CODEC, LinkNeed.Side.USER, 2, List.of());

    /** PCO L1, CES1. */
    static final Port TERMINAL_1 = ACCESS.port("terminal 1", 0);

    /** PCO L3, CES2. */
    static final Port TERMINAL_2 = ACCESS.port("terminal 2", 1);

    static final List<Port> TERMINALS = List.of(TERMINAL_1, TERMINAL_2);

    /** CREF. */
    static final Expr.Variable CALL = Expr.variable("the call reference");

    private static final Expr GLOBAL = Expr.of(0);
    private static final Expr.Variable CLASS = Expr.variable("the restart class");
    private static final Expr.Variable CHANNELS = Expr.variable("the restarted channels");
    private static final int INDICATED_CHANNELS = 0;
    private static final int SINGLE_INTERFACE = 6;
    private static final int ALL_INTERFACES = 7;

    private static final List<ElementType> IN_CLEARING =
            List.of(CAUSE, EXTENDED_FACILITY, FACILITY, NOTIFICATION_INDICATOR, DISPLAY, USER_USER);

    private AccessMessages() {}

    /** CP_S1. */
    static Template callProceeding() {
        return outgoing(Dss1Message.CALL_PROCEEDING, CALL);
    }

    /** CP_S2. */
    static Template callProceeding(Progress progress) {
        return callProceeding().with(progress.sent());
    }

    /** ALT_S1. */
    static Template alerting() {
        return outgoing(Dss1Message.ALERTING, CALL);
    }

    /** ALT_S2. */
    static Template alerting(Progress progress) {
        return alerting().with(progress.sent());
    }

    /** PG_S1. */
    static Template progress(Progress progress) {
        return outgoing(Dss1Message.PROGRESS, CALL).with(progress.sent());
    }

    /** CN_S. */
    static Template connect() {
        return outgoing(Dss1Message.CONNECT, CALL);
    }

    /** CN_S1. */
    static Template connect(Progress progress) {
        return connect().with(progress.sent());
    }

    /** CN_S2. */
    static Template connectWithLowLayerCompatibility() {
        return connect().with(verbatim(LOW_LAYER_COMPATIBILITY, answer(PX_LLCV)));
    }

    /** DI_S1. */
    static Template disconnect(int cause) {
        return outgoing(Dss1Message.DISCONNECT, CALL).with(cause(cause));
    }

    /** RL_S1. */
    static Template release() {
        return outgoing(Dss1Message.RELEASE, CALL).with(cause(Causes.NORMAL_CLEARING));
    }

    /** RC_S1. */
    static Template releaseComplete() {
        return outgoing(Dss1Message.RELEASE_COMPLETE, CALL);
    }

    /** RC_S2. */
    static Template releaseComplete(int cause) {
        return releaseComplete().with(cause(cause));
    }

    /** SU_R2 with CHIb_R2. */
    static Pattern offeredSetup() {
        Expr basic = answer(PC_BASIC);
        Check channel = has(
                CHANNEL_IDENTIFICATION,
                is(EXCLUSIVE, 1),
                Check.routine(
                        is(INTERFACE_ID_PRESENT, 0),
                        is(INTERFACE_TYPE, basic.choose(Expr.of(0), Expr.of(1))),
                        is(CHANNEL_SPARE, 0),
                        is(D_CHANNEL, 0),
                        Check.absent(Layouts.EXCESS)));
        Check repertoire = Check.only(
                List.of(
                        SENDING_COMPLETE,
                        BEARER_CAPABILITY,
                        EXTENDED_FACILITY,
                        CHANNEL_IDENTIFICATION,
                        FACILITY,
                        PROGRESS_INDICATOR,
                        NETWORK_SPECIFIC_FACILITIES,
                        NOTIFICATION_INDICATOR,
                        DISPLAY,
                        KEYPAD_FACILITY,
                        CALLING_PARTY_NUMBER,
                        CALLING_PARTY_SUBADDRESS,
                        CALLED_PARTY_NUMBER,
                        CALLED_PARTY_SUBADDRESS,
                        REDIRECTING_NUMBER,
                        TRANSIT_NETWORK_SELECTION,
                        LOW_LAYER_COMPATIBILITY,
                        USER_USER),
                List.of(HIGH_LAYER_COMPATIBILITY));
        return anySetup().with(channel, repertoire);
    }

    static Pattern anySetup() {
        return fromExchange(Dss1Message.SETUP)
                .with(capture(CALL_REFERENCE, CALL))
                .asBroadcast();
    }

    /** DI_R1. */
    static Pattern receivedDisconnect() {
        List<ElementType> allowed = Stream.concat(IN_CLEARING.stream(), Stream.of(PROGRESS_INDICATOR))
                .toList();
        return incoming(Dss1Message.DISCONNECT, CALL)
                .with(
                        Check.routine(has(CAUSE, is(CODING_STANDARD, 0), is(CAUSE_SPARE, 0))),
                        Check.only(allowed, List.of()));
    }

    /** RL_R1. */
    static Pattern receivedRelease() {
        return incoming(Dss1Message.RELEASE, CALL).with(Check.only(IN_CLEARING, List.of()));
    }

    /** RC_R1. */
    static Pattern receivedReleaseComplete() {
        return incoming(Dss1Message.RELEASE_COMPLETE, CALL).with(Check.only(IN_CLEARING, List.of()));
    }

    /** IGNORE_MESSAGES: CA_R1, IN_R, NO_R1, SQ_R1 and GFP_R1. */
    static List<Reflex> ignoredAt(Port terminal) {
        return Stream.of(
                        Dss1Message.CONNECT_ACKNOWLEDGE,
                        Dss1Message.INFORMATION,
                        Dss1Message.NOTIFY,
                        Dss1Message.STATUS_ENQUIRY,
                        Dss1Message.HOLD,
                        Dss1Message.HOLD_ACKNOWLEDGE,
                        Dss1Message.HOLD_REJECT,
                        Dss1Message.RETRIEVE,
                        Dss1Message.RETRIEVE_ACKNOWLEDGE,
                        Dss1Message.RETRIEVE_REJECT,
                        Dss1Message.FACILITY,
                        Dss1Message.REGISTER)
                .map(type -> Reflex.ignore(terminal, incoming(type, CALL)))
                .toList();
    }

    /** RST_R2 with RSA_S2, and RST_R1 with RSA_S1. */
    static List<Reflex> restartsAt(Port terminal) {
        Pattern restart = incoming(Dss1Message.RESTART, GLOBAL);
        Template acknowledge = outgoing(Dss1Message.RESTART_ACKNOWLEDGE, GLOBAL);
        Piece sameClass = element(RESTART_INDICATOR, set(RESTART_CLASS, CLASS));
        return List.of(
                Reflex.answer(
                        terminal,
                        restart.with(
                                has(
                                        RESTART_INDICATOR,
                                        is(RESTART_CLASS, SINGLE_INTERFACE, ALL_INTERFACES),
                                        capture(RESTART_CLASS, CLASS)),
                                Check.lacks(CHANNEL_IDENTIFICATION)),
                        acknowledge.with(sameClass)),
                Reflex.answer(
                        terminal,
                        restart.with(
                                has(
                                        RESTART_INDICATOR,
                                        is(RESTART_CLASS, INDICATED_CHANNELS),
                                        capture(RESTART_CLASS, CLASS)),
                                has(CHANNEL_IDENTIFICATION, capture(Element.CONTENTS, CHANNELS))),
                        acknowledge.with(verbatim(CHANNEL_IDENTIFICATION, CHANNELS), sameClass)));
    }

    /** CAU_S1. */
    private static Piece cause(int value) {
        return element(CAUSE, set(CAUSE_VALUE, value));
    }

    private static Template outgoing(Dss1Message type, Expr reference) {
        return Template.of(
                type,
                Piece.routine(
                        set(CALL_REFERENCE_LENGTH, answer(PX_CR_LENGTH)),
                        set(CALL_REFERENCE_FLAG, 1),
                        set(CALL_REFERENCE, reference)));
    }

    private static Pattern incoming(Dss1Message type, Expr reference) {
        return fromExchange(type).with(Check.routine(is(CALL_REFERENCE, reference)));
    }

    private static Pattern fromExchange(Dss1Message type) {
        return Pattern.of(
                type,
                Check.routine(
                        is(CALL_REFERENCE_SPARE, 0),
                        is(CALL_REFERENCE_LENGTH, answer(PX_CR_LENGTH)),
                        is(CALL_REFERENCE_FLAG, 0)));
    }
}
