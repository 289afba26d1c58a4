package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseError;
import org.sigcert.codecs.rose.RoseFields;

/** Building and finding the components of facility elements (Q.932). */
final class Facility {
    private static final int UNRECOGNIZED_OPERATION = 1;

    private Facility() {}

    static List<Element> components(Message message) {
        return message.all(Dss1Element.FACILITY).stream()
                .flatMap(it -> it.elements().stream())
                .toList();
    }

    static List<Element> invokes(Message message, Operation operation) {
        return components(message).stream()
                .filter(it -> it.type() == Component.INVOKE && Operation.of(it).equals(Optional.of(operation)))
                .toList();
    }

    static Optional<Element> firstInvoke(Message message, Operation operation) {
        return invokes(message, operation).stream().findFirst();
    }

    /** Whether a component is the result, error or reject for an invoke. */
    static boolean answers(Element component, Element invoke) {
        return component.type() != Component.INVOKE
                && component.number(RoseFields.INVOKE_ID).equals(invoke.number(RoseFields.INVOKE_ID));
    }

    static Element result(Element invoke) {
        return reply(Component.RETURN_RESULT, invoke);
    }

    /** A result to which the caller adds the fields of its value. */
    static Element resultWithValue(Element invoke) {
        return result(invoke)
                .with(RoseFields.OPERATION, invoke.number(RoseFields.OPERATION).orElseThrow());
    }

    static Element error(Element invoke, RoseError error) {
        return reply(Component.RETURN_ERROR, invoke).with(RoseFields.ERROR, error.code());
    }

    static Element unrecognized(Element invoke) {
        return reply(Component.REJECT, invoke).with(RoseFields.INVOKE_PROBLEM, UNRECOGNIZED_OPERATION);
    }

    /** A facility element for each component. */
    static List<Element> elements(List<Element> components) {
        return components.stream().map(Element.of(Dss1Element.FACILITY)::plus).toList();
    }

    static Message message(Element component) {
        return Elements.sorted(Dss1Message.FACILITY, elements(List.of(component)));
    }

    private static Element reply(Component type, Element invoke) {
        return Element.of(type)
                .with(RoseFields.INVOKE_ID, invoke.number(RoseFields.INVOKE_ID).orElseThrow());
    }
}
