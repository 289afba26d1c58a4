package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.codecs.dss1.Dss1Fields.NOTIFICATION;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBERING_PLAN;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_DIGITS;
import static org.sigcert.codecs.dss1.Dss1Fields.TYPE_OF_NUMBER;
import static org.sigcert.codecs.rose.RoseFields.ERROR;
import static org.sigcert.codecs.rose.RoseFields.INVOKE_ID;
import static org.sigcert.codecs.rose.RoseFields.OPERATION;

import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseError;

/** The DSS1 information elements that many charts have. */
final class UniParts {
    private static final int INTERNATIONAL = 1;
    private static final int NATIONAL = 2;
    private static final Part E164 = is(NUMBERING_PLAN, 1).onlySent().routine();

    static final Part NO_DIGITS =
            Part.demanding(Check.is(NUMBER_DIGITS, Expr.text("").called("none")));

    private UniParts() {}

    static Part cause(int value) {
        return with(Dss1Element.CAUSE, is(CauseFields.CAUSE_VALUE, value));
    }

    static Part notification(int value) {
        return with(Dss1Element.NOTIFICATION_INDICATOR, is(NOTIFICATION, value));
    }

    static Part calledNumber(Address number) {
        return with(Dss1Element.CALLED_PARTY_NUMBER, international(number));
    }

    static Part international(Address number) {
        return Part.all(E164, is(TYPE_OF_NUMBER, INTERNATIONAL).routine(), is(NUMBER_DIGITS, number.international()));
    }

    static Part national(Address number) {
        return Part.all(E164, is(TYPE_OF_NUMBER, NATIONAL).routine(), is(NUMBER_DIGITS, number.national()));
    }

    /** A request of the terminal's. Each operation has an invoke identifier of its own. */
    static Part invoke(Operation operation, Part... arguments) {
        return component(
                Component.INVOKE,
                is(INVOKE_ID, operation.code()).routine(),
                is(OPERATION, operation.code()),
                Part.all(arguments));
    }

    /** The network's consent to {@link #invoke}. */
    static Part result(Operation operation, Part... values) {
        Part naming = is(OPERATION, operation.code()).onlySent().when(values.length > 0);
        return component(Component.RETURN_RESULT, answering(operation), naming, Part.all(values));
    }

    /** The network's refusal of {@link #invoke}. */
    static Part error(Operation operation) {
        return component(
                Component.RETURN_ERROR,
                answering(operation),
                is(ERROR, RoseError.REJECTED_BY_NETWORK.code()).onlySent());
    }

    /** A request that the network passes on to the terminal. */
    static Part invoked(Operation operation, Part... arguments) {
        return component(
                Component.INVOKE,
                is(OPERATION, operation.code()),
                Part.chosen(INVOKE_ID, invocation(operation)),
                Part.all(arguments));
    }

    /** The terminal's response to {@link #invoked}. */
    static Part response(Component kind, Operation operation, Part... values) {
        return component(kind, is(INVOKE_ID, invocation(operation)), Part.all(values));
    }

    private static Part answering(Operation operation) {
        return is(INVOKE_ID, Expr.of(operation.code()).called("of " + operation.title()));
    }

    private static Expr.Variable invocation(Operation operation) {
        return Expr.variable("of the network's " + operation.title());
    }

    private static Part component(Component kind, Part... parts) {
        return with(Dss1Element.FACILITY, with(kind, parts));
    }
}
