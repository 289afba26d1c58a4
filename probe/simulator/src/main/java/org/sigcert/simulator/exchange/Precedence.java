package org.sigcert.simulator.exchange;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.rose.RoseFields;

/** Multi-level precedence and preemption (Q.735.3, Q.955.3). A lower level is a higher precedence. */
final class Precedence {
    static final String DOMAIN = "0991000001";

    private static final int ROUTINE = 4;
    private static final int DOMAIN_OCTETS = 5;
    private static final int CALLED_MLPP_USER = 1;
    private static final int CALLED_OTHER_USER = 2;
    private static final int BLOCKED = 3;
    private static final int PREEMPTED = 4;

    private Precedence() {}

    /** The parameter for an mLPPCallRequest. Empty if its argument is unusable. */
    static Optional<Element> forTrunk(Element request) {
        long level = request.number(RoseFields.PRECEDENCE).orElse(-1);
        long lookAhead = request.number(RoseFields.LFB_INDICATION).orElse(0);
        return level >= 0
                        && level <= ROUTINE
                        && request.value(RoseFields.MLPP_DOMAIN).orElse(null) instanceof Octets domain
                        && domain.length() == DOMAIN_OCTETS
                ? Optional.of(Element.of(IsupParameter.MLPP_PRECEDENCE)
                        .with(IsupServiceFields.LOOK_FOR_BUSY, swapped(lookAhead))
                        .with(IsupServiceFields.PRECEDENCE_LEVEL, level)
                        .with(
                                IsupServiceFields.NETWORK_IDENTITY,
                                Long.parseLong(domain.slice(0, 2).toString(), 16))
                        .with(
                                IsupServiceFields.SERVICE_DOMAIN,
                                Long.parseLong(domain.from(2).toString(), 16)))
                : Optional.empty();
    }

    static Element forAccess(Element precedence, Element invoke) {
        return invoke.with(RoseFields.PRECEDENCE, level(precedence))
                .with(
                        RoseFields.LFB_INDICATION,
                        swapped(precedence
                                .number(IsupServiceFields.LOOK_FOR_BUSY)
                                .orElse(0)))
                .with(RoseFields.MLPP_DOMAIN, domain(precedence));
    }

    static Element success(Element request, boolean calledMlppUser) {
        return status(request, calledMlppUser ? CALLED_MLPP_USER : CALLED_OTHER_USER);
    }

    /** The result for a call that fails before answer, if MLPP is why. */
    static Optional<Element> failure(Element request, Cause cause) {
        return cause.is(Cause.PRECEDENCE_BLOCKED) || cause.is(Cause.PREEMPTION)
                ? Optional.of(status(request, cause.is(Cause.PREEMPTION) ? PREEMPTED : BLOCKED))
                : Optional.empty();
    }

    static boolean mayPreempt(Message iam) {
        return iam.first(IsupParameter.MLPP_PRECEDENCE)
                .filter(it -> level(it) < ROUTINE)
                .isPresent();
    }

    static boolean reportsMlppUser(Message message) {
        return Elements.isSet(message, IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS, IsupFields.MLPP_USER);
    }

    /** The circuit with the least precedence, among those of the same domain that have less than the new call. */
    static Optional<Circuit> victim(Message iam, Stream<Circuit> circuits) {
        return iam.first(IsupParameter.MLPP_PRECEDENCE)
                .flatMap(wanted -> circuits.filter(it -> mark(it).filter(held -> level(held) > level(wanted)
                                        && domain(held).equals(domain(wanted)))
                                .isPresent())
                        .max(Comparator.comparing(it -> level(mark(it).orElseThrow()))));
    }

    private static Optional<Element> mark(Circuit circuit) {
        return circuit.call().flatMap(TrunkCall::precedence);
    }

    private static long level(Element precedence) {
        return precedence.number(IsupServiceFields.PRECEDENCE_LEVEL).orElse(ROUTINE);
    }

    private static Octets domain(Element precedence) {
        return IsupParameter.MLPP_PRECEDENCE.contents(precedence).slice(1, 1 + DOMAIN_OCTETS);
    }

    /** The two protocols give "not allowed" and "path reserved" each other's values. */
    private static long swapped(long lookAhead) {
        return lookAhead == 0 ? 0 : 3 - lookAhead;
    }

    private static Element status(Element request, int status) {
        return Facility.resultWithValue(request).with(RoseFields.MLPP_STATUS, status);
    }
}
