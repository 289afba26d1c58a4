package org.sigcert.simulator.exchange;

import java.util.List;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** The notifications of the supplementary services, which have the same values in both protocols. */
enum Notification {
    USER_SUSPENDED(0x00),
    USER_RESUMED(0x01),
    CONFERENCE_ESTABLISHED(0x42),
    CONFERENCE_DISCONNECTED(0x43),
    OTHER_PARTY_ADDED(0x44),
    ISOLATED(0x45),
    REATTACHED(0x46),
    OTHER_PARTY_ISOLATED(0x47),
    OTHER_PARTY_REATTACHED(0x48),
    OTHER_PARTY_SPLIT(0x49),
    OTHER_PARTY_DISCONNECTED(0x4a),
    CONFERENCE_FLOATING(0x4b),
    CALL_IS_WAITING(0x60),
    REMOTE_HOLD(0x79),
    REMOTE_RETRIEVAL(0x7a),
    CALL_IS_DIVERTING(0x7b);

    private final int value;

    Notification(int value) {
        this.value = value;
    }

    /** The notification indicators for an ISUP message. That of a diversion is left to {@link DiversionNotice}. */
    static List<Element> passedOn(Message message) {
        return message.all(IsupParameter.GENERIC_NOTIFICATION_INDICATOR).stream()
                .filter(it -> it.number(Dss1Fields.NOTIFICATION).orElse(-1) != CALL_IS_DIVERTING.value)
                .map(it -> Elements.recast(it, Dss1Element.NOTIFICATION_INDICATOR))
                .toList();
    }

    /** Whether this is a CPG that was sent only to notify. */
    static boolean isAllThatIsIn(Message message) {
        return Backward.event(message) == Backward.PROGRESS
                && message.first(IsupParameter.GENERIC_NOTIFICATION_INDICATOR).isPresent()
                && message.first(IsupParameter.ACCESS_TRANSPORT).isEmpty();
    }

    Element forTrunk() {
        return Element.of(IsupParameter.GENERIC_NOTIFICATION_INDICATOR).with(Dss1Fields.NOTIFICATION, value);
    }

    Element forAccess() {
        return Element.of(Dss1Element.NOTIFICATION_INDICATOR).with(Dss1Fields.NOTIFICATION, value);
    }

    Message progress() {
        return Backward.progress(Backward.PROGRESS).plus(forTrunk());
    }
}
