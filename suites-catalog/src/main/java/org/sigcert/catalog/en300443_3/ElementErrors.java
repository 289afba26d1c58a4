package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Flaw.Instruction.*;
import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.en300443_3.Response.*;

import java.util.List;
import java.util.function.IntFunction;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Template;

/**
 * The runs of rows that send one message with a flawed element, under each instruction in turn.
 *
 * @param taken the response to the message once the element is discarded
 * @param reportedState the state in a STATUS that goes with that response
 * @param cleared the response to the instruction "clear call", for a cause
 */
record ElementErrors(Group group, Template message, Response taken, int reportedState, IntFunction<Response> cleared) {

    /** For a message that leads a call on, or leaves it where it is. */
    static ElementErrors inCall(Group group, Template message, Response taken) {
        return new ElementErrors(group, message, taken, taken.end().value(), cause -> releases(cause));
    }

    /** Four rows for an element that the message cannot do without. */
    void mandatory(List<Integer> rows, Flaw flaw, Response uninstructed) {
        group.row(rows.get(0)).given(flaw.in(message)).expect(uninstructed);
        discardingMessage(rows.subList(1, 4), flaw);
    }

    /** Seven rows for an element that the message can do without. */
    void dispensable(int first, Flaw flaw) {
        uninstructed(first, flaw);
        instructed(first + 1, flaw);
    }

    void uninstructed(int row, Flaw flaw) {
        group.row(row).given(flaw.in(message)).expect(taken.optionallyAfter(receives(report(flaw))));
    }

    /** The six rows with explicit instructions. */
    void instructed(int first, Flaw flaw) {
        discardingMessage(List.of(first, first + 1, first + 2), flaw);
        group.row(first + 3).given(flaw.in(message, DISCARD_ELEMENT_AND_REPORT)).expect(taken.after(report(flaw)));
        group.row(first + 4).given(flaw.in(message, DISCARD_ELEMENT)).expect(taken);
        group.row(first + 5).given(flaw.in(message, RESERVED)).expect(taken.after(report(flaw)));
    }

    private void discardingMessage(List<Integer> rows, Flaw flaw) {
        group.row(rows.get(0)).given(flaw.in(message, CLEAR_CALL)).expect(cleared.apply(flaw.cause()));
        group.row(rows.get(1))
                .given(flaw.in(message, DISCARD_MESSAGE_AND_REPORT))
                .expect(reports(flaw.cause(), group.start()));
        group.row(rows.get(2)).given(flaw.in(message, DISCARD_MESSAGE)).expect(noMessage(group.start()));
    }

    private Pattern report(Flaw flaw) {
        return statusReport(flaw.cause(), reportedState);
    }
}
