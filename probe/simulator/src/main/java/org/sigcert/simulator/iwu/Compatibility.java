package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupServiceFields.*;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.simulator.Read;

/**
 * What an end node does about a message or parameter that it does not know (Q.764 2.9.5.3). It can pass nothing on.
 *
 * @param cause for the REL, or else for a CFN
 */
record Compatibility(Action action, Optional<Cause> cause) {
    /** From the mildest to the gravest. */
    enum Action {
        CARRY_ON,
        DISCARD,
        RELEASE
    }

    private static final Compatibility FINE = new Compatibility(Action.CARRY_ON, Optional.empty());

    static Compatibility of(Message message) {
        if (!(message.type() instanceof IsupMessage)) {
            return ofUnknown(message);
        }
        if (Set.of(IsupMessage.REL, IsupMessage.RLC, IsupMessage.CFN, IsupMessage.FRJ)
                .contains(message.type())) {
            return FINE;
        }
        return message.elements().stream()
                .filter(it -> !(it.type() instanceof IsupParameter))
                .map(it -> ofParameter(it.type().code(), message))
                .max(Comparator.comparing(Compatibility::action))
                .orElse(FINE);
    }

    private static Compatibility ofUnknown(Message message) {
        Cause cause = Cause.UNKNOWN_MESSAGE.about(message.type().code());
        // Whatever is newer than the unit has only an optional part, as a FAC has.
        Octets body = Octets.of(0, 0, IsupMessage.FAC.code())
                .concat((Octets) message.value(Element.CONTENTS).orElse(Octets.EMPTY));
        return Isup.CODEC
                .decodeFromCic(body)
                .wellFormed()
                .flatMap(it -> it.first(IsupParameter.MESSAGE_COMPATIBILITY_INFORMATION))
                .map(it -> instructed(
                        it,
                        cause,
                        isSet(it, RELEASE_CALL) || !(isSet(it, DISCARD_MESSAGE) || isSet(it, MESSAGE_NOT_PASSED_ON))
                                ? Action.RELEASE
                                : Action.DISCARD))
                .orElse(new Compatibility(Action.DISCARD, Optional.of(cause)));
    }

    private static Compatibility ofParameter(int code, Message message) {
        Cause cause = Cause.UNKNOWN_PARAMETER.about(code);
        return message.all(IsupParameter.PARAMETER_COMPATIBILITY_INFORMATION).stream()
                .flatMap(it -> it.elements().stream())
                .filter(it -> Read.number(it, PARAMETER_NAME) == code)
                .findFirst()
                .map(it -> instructed(
                        it,
                        actionFor(it) == Action.DISCARD ? Cause.MESSAGE_DISCARDED.about(code) : cause,
                        actionFor(it)))
                .orElse(new Compatibility(Action.CARRY_ON, Optional.of(cause)));
    }

    private static Action actionFor(Element instructions) {
        if (isSet(instructions, RELEASE_CALL)) {
            return Action.RELEASE;
        } else if (isSet(instructions, DISCARD_MESSAGE)) {
            return Action.DISCARD;
        } else if (isSet(instructions, DISCARD_PARAMETER)) {
            return Action.CARRY_ON;
        }
        return List.of(Action.RELEASE, Action.DISCARD, Action.CARRY_ON, Action.RELEASE)
                .get((int) Read.number(instructions, PARAMETER_NOT_PASSED_ON));
    }

    private static Compatibility instructed(Element instructions, Cause cause, Action action) {
        return new Compatibility(
                action,
                Optional.of(cause).filter(it -> action == Action.RELEASE || isSet(instructions, SEND_NOTIFICATION)));
    }

    private static boolean isSet(Element instructions, Field indicator) {
        return Read.number(instructions, indicator) == 1;
    }
}
