package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.cause.Causes.LOCAL_PUBLIC;
import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Codes.*;
import static org.sigcert.catalog.en300443_3.Parameters.*;
import static org.sigcert.catalog.notation.Piece.*;
import static org.sigcert.codecs.dss2.Dss2Element.*;
import static org.sigcert.codecs.dss2.Dss2Fields.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.forms.Item;

/** The tester's valid messages, on the run's call reference. */
final class Sent {

    private Sent() {}

    static Template message(MessageType type, Piece... usualElements) {
        return Template.of(type, routine(set(CALL_REFERENCE, REFERENCE), set(CALL_REFERENCE_FLAG, FLAG)))
                .with(Stream.of(usualElements).map(Piece::routine).toArray(Piece[]::new));
    }

    /** A call that the equipment has declared it takes. */
    static Template setup() {
        return message(
                Dss2Message.SETUP,
                onlyIf(Capabilities.declared(NEEDS_AAL), answered(AAL_PARAMETERS, AAL)),
                answered(ATM_TRAFFIC_DESCRIPTOR, TRAFFIC),
                answered(BROADBAND_BEARER_CAPABILITY, BEARER),
                onlyIf(Capabilities.declared(NEEDS_BHLI), answered(BROADBAND_HIGH_LAYER_INFORMATION, BHLI)),
                onlyIf(Capabilities.declared(NEEDS_BLLI), answered(BROADBAND_LOW_LAYER_INFORMATION, BLLI)),
                element(BROADBAND_SENDING_COMPLETE),
                answered(CALLED_PARTY_NUMBER, CALLED_NUMBER),
                channelInUse(),
                answered(QUALITY_OF_SERVICE, QOS));
    }

    static Template narrowbandSetup() {
        return message(
                        Dss2Message.SETUP,
                        answered(ATM_TRAFFIC_DESCRIPTOR, NARROWBAND_TRAFFIC),
                        answered(BROADBAND_BEARER_CAPABILITY, NARROWBAND_BROADBAND_BEARER),
                        element(BROADBAND_SENDING_COMPLETE),
                        answered(CALLED_PARTY_NUMBER, NARROWBAND_NUMBER),
                        channelInUse(),
                        answered(QUALITY_OF_SERVICE, QOS))
                .with(answered(NARROWBAND_BEARER_CAPABILITY, NARROWBAND_BEARER));
    }

    static Template overlapSetup() {
        return without(without(narrowbandSetup(), BROADBAND_SENDING_COMPLETE), CALLED_PARTY_NUMBER);
    }

    static Template callProceeding() {
        return message(Dss2Message.CALL_PROCEEDING, channelInUse());
    }

    static Template alerting() {
        return message(Dss2Message.ALERTING);
    }

    static Template connect() {
        return message(Dss2Message.CONNECT);
    }

    static Template connectAcknowledge() {
        return message(Dss2Message.CONNECT_ACKNOWLEDGE);
    }

    static Template notification() {
        return message(Dss2Message.NOTIFY, element(NOTIFICATION_INDICATOR, set(Dss1Fields.NOTIFICATION, 0)));
    }

    static Template release() {
        return message(Dss2Message.RELEASE, cause(16));
    }

    static Template releaseComplete() {
        return message(Dss2Message.RELEASE_COMPLETE, cause(16));
    }

    static Template statusEnquiry() {
        return message(Dss2Message.STATUS_ENQUIRY);
    }

    static Template status(int state) {
        return message(Dss2Message.STATUS, cause(30)).with(element(CALL_STATE, set(CALL_STATE_VALUE, state)));
    }

    static Template restart(int restartClass) {
        return message(Dss2Message.RESTART).with(element(RESTART_INDICATOR, set(RESTART_CLASS, restartClass)));
    }

    /** Repeats what the equipment's RESTART named. */
    static Template restartAcknowledge() {
        return message(
                Dss2Message.RESTART_ACKNOWLEDGE,
                onlyIf(RESTARTED.atMost(Expr.of(ONE_PATH)), channelInUse()),
                element(RESTART_INDICATOR, set(RESTART_CLASS, RESTARTED)));
    }

    static Template onGlobalReference(Template message) {
        return message.with(set(CALL_REFERENCE, GLOBAL));
    }

    static Template flagged(Template message, int flag) {
        return message.with(set(CALL_REFERENCE_FLAG, flag));
    }

    static Piece answered(ElementType type, Item contents) {
        return verbatim(type, Expr.answer(contents));
    }

    static Piece channel(int signalling, int choice, Expr vpci, Expr vci) {
        return element(
                CONNECTION_IDENTIFIER,
                set(VP_ASSOCIATED_SIGNALLING, signalling),
                set(PREFERRED_EXCLUSIVE, choice),
                set(VPCI, vpci),
                set(VCI, vci));
    }

    static Piece channel(Item vpci, Item vci) {
        return channel(EXPLICIT, EXCLUSIVE_VCI, Expr.answer(vpci), Expr.answer(vci));
    }

    static Piece channelInUse() {
        return element(
                CONNECTION_IDENTIFIER, set(VP_ASSOCIATED_SIGNALLING, SIGNALLING), set(VPCI, PATH), set(VCI, CHANNEL));
    }

    private static Piece cause(int value) {
        return element(CAUSE, set(CauseFields.LOCATION, LOCAL_PUBLIC), set(CauseFields.CAUSE_VALUE, value));
    }

    /** Puts the element in the place of the message's own of that type, or else at the end. */
    static Template having(Template message, Piece element) {
        List<Piece> pieces = new ArrayList<>(message.pieces());
        int place = pieces.stream().map(Sent::typeOf).toList().indexOf(typeOf(element));
        if (place < 0) {
            return message.with(element);
        }
        pieces.set(place, element);
        return new Template(message.type(), pieces, message.remark());
    }

    static Template without(Template message, ElementType type) {
        List<Piece> pieces = message.pieces().stream()
                .filter(it -> !typeOf(it).equals(Optional.of(type)))
                .toList();
        if (pieces.size() == message.pieces().size()) {
            throw new IllegalArgumentException(message.type().title() + " has no " + type.title() + " to leave out");
        }
        String before = message.remark().isEmpty() ? "" : message.remark() + " and ";
        return new Template(message.type(), pieces, before + "without " + type.title());
    }

    private static Optional<ElementType> typeOf(Piece piece) {
        if (piece instanceof Piece.Routine routine) {
            return typeOf(routine.pieces().get(0));
        } else if (piece instanceof Piece.Conditional conditional) {
            return typeOf(conditional.piece());
        }
        return piece instanceof Piece.Nested nested ? Optional.of(nested.type()) : Optional.empty();
    }
}
