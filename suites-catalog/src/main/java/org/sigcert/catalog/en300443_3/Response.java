package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.notation.Steps.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.codecs.dss2.Dss2Message;

/**
 * The second half of a purpose: what the equipment sends, and the state that it is then in.
 *
 * @param allowed what it may do first
 * @param required what it must do, in order
 */
record Response(Optional<Step> allowed, List<Step> required, CallState end) {
    private static final Expr.Variable SEEN = Expr.variable("the optional message");

    static Response noMessage(CallState end) {
        return new Response(Optional.empty(), List.of(), end);
    }

    static Response of(Step required, CallState end) {
        return new Response(Optional.empty(), List.of(required), end);
    }

    static Response of(Pattern message, CallState end) {
        return of(receives(message), end);
    }

    /** What the equipment sends because the upper tester asked for it. */
    static Response asAsked(Pattern message, CallState end) {
        return of(within(USER_TIME, receives(message)), end);
    }

    static Response reports(int cause, CallState state) {
        return of(statusReport(cause, state.value()), state);
    }

    static Response releases(long... causes) {
        return of(reply(Dss2Message.RELEASE, cause(causes)), States.U11);
    }

    static Response completesRelease(int cause) {
        return of(reply(Dss2Message.RELEASE_COMPLETE, cause(cause)), States.U0);
    }

    /** The refusal of a SETUP. */
    static Response refuses(int cause) {
        return completesRelease(cause).toAnOffer();
    }

    static Response accepts(Check... checks) {
        return of(States.acceptance(checks), States.ACCEPTED);
    }

    /** Gives the user as long to respond as a network would. */
    Response toAnOffer() {
        return new Response(allowed, List.of(within(OFFER_TIME, required.toArray(Step[]::new))), end);
    }

    Response after(Pattern first) {
        return new Response(
                allowed,
                Stream.concat(Stream.of(receives(first)), required.stream()).toList(),
                end);
    }

    Response optionallyAfter(Step first) {
        return new Response(Optional.of(first), required, end);
    }

    Step body() {
        if (allowed.isPresent() && required.isEmpty()) {
            return optional(allowed.get(), let(SEEN, Expr.of(1)));
        }
        List<Step> steps = new ArrayList<>();
        allowed.ifPresent(it -> steps.add(oneOf(it).orAfter(REPLY_TIME)));
        steps.addAll(required);
        if (!end.equals(States.ACCEPTED)) {
            steps.add(silence(NETWORK));
        }
        return new Step.Sequence(steps);
    }

    /** Clause 5.1.4. An optional message that is slow may cross the enquiry; only cause 30 marks the answer to it. */
    State finalState() {
        Step report = allowed.filter(it -> required.isEmpty())
                .map(late -> either(SEEN.isSet(), end.report(), oneOf(end.report(), sequence(late, end.report()))))
                .orElse(end.report());
        return State.named(end.name())
                .checkedBy(sends(Sent.statusEnquiry()), report)
                .leftBy(end.postamble(), Requests.UNDO_SETTINGS);
    }
}
