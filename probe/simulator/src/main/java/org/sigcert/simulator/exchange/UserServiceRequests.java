package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseError;

/** The user-to-user services that a calling user asks for in its SETUP, until each has its answer. */
final class UserServiceRequests {
    private final UserToUser services;
    private final Map<UserService, Element> open = new EnumMap<>(UserService.class);
    private final List<Element> answers = new ArrayList<>();
    private boolean essentialFailed;

    UserServiceRequests(UserToUser services) {
        this.services = services;
    }

    /** Adds the requests and the user data to the IAM. */
    Message request(Message setup, Message iam) {
        Facility.invokes(setup, Operation.USER_USER_SERVICE)
                .forEach(invoke -> UserService.of(invoke).ifPresent(it -> open.put(it, invoke)));
        if (open.containsKey(UserService.ONE) || UserToUser.dataIn(setup).length() > 0) {
            services.provide(UserService.ONE);
        }
        if (!services.takesRequests()) {
            List.copyOf(open.keySet()).forEach(it -> settle(it, false));
        }
        Element indicators = UserService.REQUEST;
        for (Map.Entry<UserService, Element> entry : open.entrySet()) {
            indicators = indicators.with(
                    entry.getKey().field,
                    UserService.isEssential(entry.getValue()) ? UserService.ESSENTIAL : UserService.NOT_ESSENTIAL);
        }
        Message with = Elements.plus(
                open.isEmpty() ? iam : iam.plus(indicators), UserToUser.forTrunk(services.ofService1(setup)));
        return open.values().stream().anyMatch(UserService::isEssential) ? InitialAddress.requiringIsup(with) : with;
    }

    /** Reads a backward message. A request that is overdue was rejected implicitly. */
    void follow(Message message) {
        boolean answered = Backward.isAnswer(message);
        for (UserService service : List.copyOf(open.keySet())) {
            if (service.in(message) != 0 || ((answered || Backward.isAlerting(message)) && service.isDue(answered))) {
                settle(service, service.in(message) == UserService.PROVIDED);
            }
        }
    }

    boolean hasEssentialFailed() {
        return essentialFailed;
    }

    /** The components that the user has not been given yet. */
    List<Element> takeAnswers() {
        List<Element> taken = List.copyOf(answers);
        answers.clear();
        return taken;
    }

    /** The call is released, which rejects what is still open. */
    List<Element> takeAnswers(Cause cause) {
        RoseError error = cause.location() == Cause.USER ? RoseError.REJECTED_BY_USER : RoseError.REJECTED_BY_NETWORK;
        open.values().forEach(it -> answers.add(Facility.error(it, error)));
        open.clear();
        return takeAnswers();
    }

    private void settle(UserService service, boolean provided) {
        Element invoke = Objects.requireNonNull(open.remove(service));
        if (provided) {
            services.provide(service);
        } else {
            services.withdraw(service);
            essentialFailed |= UserService.isEssential(invoke);
        }
        answers.add(provided ? Facility.result(invoke) : Facility.error(invoke, RoseError.REJECTED_BY_NETWORK));
    }
}
