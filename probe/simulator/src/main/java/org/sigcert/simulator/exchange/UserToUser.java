package org.sigcert.simulator.exchange;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.rose.RoseError;

/** The user-to-user services that are in force on a call, and what they carry (Q.737.1, Q.957.1). */
final class UserToUser {
    private static final int LONGEST = 129;
    private static final int MESSAGES_OF_SERVICE_2 = 2;
    private static final int FACILITY_USER_TO_USER = 2;

    private final AccessCall call;
    private final Set<UserService> inForce = EnumSet.noneOf(UserService.class);
    private int sentBeforeAnswer;

    /** A request for service 3 during the call: from our user, and to our user. */
    private @Nullable Element asked;

    private @Nullable Element offered;

    UserToUser(AccessCall call) {
        this.call = call;
    }

    /** The user data in a message of either protocol. No octets if there is none, or too much. */
    static Octets dataIn(Message message) {
        return message.first(Dss1Element.USER_USER)
                .or(() -> message.first(IsupParameter.USER_TO_USER_INFORMATION))
                .map(it -> it.type().contents(it))
                .filter(it -> it.length() <= LONGEST)
                .orElse(Octets.EMPTY);
    }

    static List<Element> forTrunk(Octets data) {
        return as(IsupParameter.USER_TO_USER_INFORMATION, data);
    }

    static List<Element> forAccess(Octets data) {
        return as(Dss1Element.USER_USER, data);
    }

    void provide(UserService service) {
        inForce.add(service);
    }

    void withdraw(UserService service) {
        inForce.remove(service);
    }

    /** The data of service 1 in a call control message, if that service is in force. */
    Octets ofService1(Message message) {
        return inForce.contains(UserService.ONE) ? passed(dataIn(message)) : Octets.EMPTY;
    }

    Cause screened(Cause cause) {
        return cause.carrying(inForce.contains(UserService.ONE) ? cause.userData() : Octets.EMPTY);
    }

    /** A USER INFORMATION message. */
    void fromTerminal(Message message) {
        Octets data = passed(dataIn(message));
        if (mayTransfer() && data.length() > 0 && (call.isActive() || ++sentBeforeAnswer <= MESSAGES_OF_SERVICE_2)) {
            call.send(AccessTransport.pack(
                    Elements.plus(Message.of(IsupMessage.USR), forTrunk(data)), message.all(Dss1Element.MORE_DATA)));
        }
    }

    void fromRemote(Message message) {
        if (message.type() == IsupMessage.USR
                && mayTransfer()
                && dataIn(message).length() > 0) {
            List<Element> more = message.first(IsupParameter.ACCESS_TRANSPORT)
                    .map(it -> it.all(Dss1Element.MORE_DATA))
                    .orElse(List.of());
            call.tell(new Message(
                    Dss1Message.USER_INFORMATION, Map.of(), Elements.concat(more, forAccess(dataIn(message)))));
        } else if (message.type() == IsupMessage.FAR && !call.exchange.data().is(Setting.LACKS, "uus")) {
            offer(message);
        } else if (message.type() == IsupMessage.FAA || message.type() == IsupMessage.FRJ) {
            answerOurUser(message.type() == IsupMessage.FAA);
        }
    }

    /** Our user asks for service 3 during the call. The answer is given here only if it is a refusal. */
    Optional<Element> invoked(Element invoke) {
        if (!call.isActive()
                || asked != null
                || UserService.of(invoke).orElse(null) != UserService.THREE
                || !takesRequests()) {
            return Optional.of(Facility.error(invoke, RoseError.REJECTED_BY_NETWORK));
        }
        asked = invoke;
        call.timers.start(Timeout.T_SERVICE_3, () -> answerOurUser(false));
        call.send(facility(
                IsupMessage.FAR, UserService.REQUEST.with(UserService.THREE.field, UserService.NOT_ESSENTIAL)));
        return Optional.empty();
    }

    /** A result, error or reject in a FACILITY message. */
    void responded(Element component) {
        if (offered != null && Facility.answers(component, offered)) {
            offered = null;
            answerRemote(component.type() == Component.RETURN_RESULT);
        }
    }

    boolean takesRequests() {
        return !call.exchange.data().lacksIsup92("uus") && call.exchange.data().is(Setting.UUS, "provided");
    }

    private void offer(Message request) {
        if (call.isActive() && takesRequests() && UserService.THREE.in(request) >= UserService.NOT_ESSENTIAL) {
            offered = UserService.THREE.invoke(call.access, false);
            call.tell(Facility.message(offered));
        } else {
            answerRemote(false);
        }
    }

    private void answerRemote(boolean provided) {
        Element response = UserService.RESPONSE.with(
                UserService.THREE.field, provided ? UserService.PROVIDED : UserService.NOT_PROVIDED);
        if (provided) {
            provide(UserService.THREE);
        }
        call.send(
                provided
                        ? facility(IsupMessage.FAA, response)
                        : facility(IsupMessage.FRJ, response).plus(Cause.FACILITY_REJECTED.forTrunk()));
    }

    private void answerOurUser(boolean provided) {
        Element invoke = asked;
        asked = null;
        call.timers.stop(Timeout.T_SERVICE_3);
        if (invoke != null) {
            if (provided) {
                provide(UserService.THREE);
            }
            call.tell(Facility.message(
                    provided ? Facility.result(invoke) : Facility.error(invoke, RoseError.REJECTED_BY_NETWORK)));
        }
    }

    private boolean mayTransfer() {
        return inForce.contains(call.isActive() ? UserService.THREE : UserService.TWO);
    }

    private Octets passed(Octets data) {
        return data.length() > 1 && call.exchange.has(ServiceFault.TRUNCATES_USER_DATA)
                ? data.slice(0, data.length() - 1)
                : data;
    }

    private static Message facility(IsupMessage type, Element indicators) {
        return Message.of(type)
                .plus(Element.of(IsupParameter.FACILITY_INDICATOR)
                        .with(IsupServiceFields.FACILITY, FACILITY_USER_TO_USER))
                .plus(indicators);
    }

    private static List<Element> as(ElementType type, Octets data) {
        return data.length() == 0 ? List.of() : List.of(Element.of(type).with(Element.CONTENTS, data));
    }
}
