package org.sigcert.simulator.exchange;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.Component;

/** The user-to-user services that an IAM asks for, until the network or the called user has answered each. */
final class UserServiceOffers {
    private final AccessCall call;
    private final Map<UserService, Element> open = new EnumMap<>(UserService.class);
    private final Map<UserService, Boolean> unreported = new EnumMap<>(UserService.class);
    private boolean discarded;
    private boolean essentialFailed;

    UserServiceOffers(AccessCall call) {
        this.call = call;
    }

    /** Reads the IAM. A network that does not know explicit requests passes over them in silence. */
    Optional<Cause> admit(Message iam) {
        Arrangement data = call.exchange.data();
        if (UserService.ONE.in(iam) == 0 && UserToUser.dataIn(iam).length() > 0) {
            discarded = data.is(Setting.LACKS, "uus");
            if (!discarded) {
                call.userToUser.provide(UserService.ONE);
            }
        }
        for (UserService service : UserService.values()) {
            if (service.in(iam) < UserService.NOT_ESSENTIAL || data.lacksIsup92("uus")) {
                continue;
            }
            boolean essential = service.in(iam) == UserService.ESSENTIAL;
            boolean needsOneTerminal = service == UserService.TWO && call.access.isMultipoint();
            if (call.userToUser.takesRequests() && !needsOneTerminal) {
                open.put(service, service.invoke(call.access, essential));
            } else if (essential) {
                return Optional.of((needsOneTerminal ? Cause.INCOMPATIBLE_DESTINATION : Cause.FACILITY_REJECTED)
                        .about(IsupParameter.USER_TO_USER_INDICATORS));
            } else {
                unreported.put(service, false);
            }
        }
        if (open.containsKey(UserService.ONE)) {
            call.userToUser.provide(UserService.ONE);
        }
        return Optional.empty();
    }

    List<Element> forSetup(Message iam) {
        return Elements.concat(
                Facility.elements(List.copyOf(open.values())), UserToUser.forAccess(call.userToUser.ofService1(iam)));
    }

    /** Reads an ALERTING or CONNECT. A request that is overdue was not accepted. */
    void follow(Message message) {
        for (UserService service : List.copyOf(open.keySet())) {
            Element invoke = Objects.requireNonNull(open.get(service));
            Optional<Element> answer = Facility.components(message).stream()
                    .filter(it -> Facility.answers(it, invoke))
                    .findFirst();
            if (answer.isPresent() || service.isDue(message.type() == Dss1Message.CONNECT)) {
                boolean provided = answer.filter(it -> it.type() == Component.RETURN_RESULT)
                        .isPresent();
                open.remove(service);
                unreported.put(service, provided);
                essentialFailed |= !provided && UserService.isEssential(invoke);
                if (provided) {
                    call.userToUser.provide(service);
                } else {
                    call.userToUser.withdraw(service);
                }
            }
        }
    }

    boolean hasEssentialFailed() {
        return essentialFailed;
    }

    /** Adds what the calling side has not been told. Service 3 is answered only with the call. */
    Message report(Message message) {
        Element indicators =
                discarded ? UserService.RESPONSE.with(IsupServiceFields.NETWORK_DISCARD, 1) : UserService.RESPONSE;
        discarded = false;
        for (UserService service : List.copyOf(unreported.keySet())) {
            if (service != UserService.THREE || Backward.isAnswer(message)) {
                indicators = indicators.with(
                        service.field,
                        Boolean.TRUE.equals(unreported.remove(service))
                                ? UserService.PROVIDED
                                : UserService.NOT_PROVIDED);
            }
        }
        return indicators.equals(UserService.RESPONSE) ? message : message.plus(indicators);
    }
}
