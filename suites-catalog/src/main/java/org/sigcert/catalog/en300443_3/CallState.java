package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.notation.Steps.*;

import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.notation.Step;
import org.sigcert.forms.Item;

/**
 * A state of the equipment's call, or of its global call reference.
 *
 * @param value as the call state element gives it
 * @param needs what the vendor must have declared for the state to be reached
 * @param timer the timer that runs in this state
 * @param report the answer to STATUS ENQUIRY in this state
 */
record CallState(
        String name, int value, List<Item> needs, Optional<Timer> timer, Step preamble, Step report, Step postamble) {

    static CallState of(String name, int value) {
        return new CallState(
                name, value, List.of(), Optional.empty(), NOTHING, receives(Received.statusReport(30, value)), NOTHING);
    }

    CallState needing(Item... items) {
        return new CallState(name, value, List.of(items), timer, preamble, report, postamble);
    }

    CallState reachedBy(Step... steps) {
        return new CallState(name, value, needs, timer, sequence(steps), report, postamble);
    }

    /** For a state whose last step so far starts a timer. */
    CallState starting(Timer started) {
        return new CallState(
                name, value, needs, Optional.of(started), sequence(preamble, started.starts()), report, postamble);
    }

    /** For a state that the equipment enters without a word, or may leave by itself. */
    CallState confirmed() {
        return reachedBy(preamble, sends(Sent.statusEnquiry()), report);
    }

    CallState reportedBy(Step step) {
        return new CallState(name, value, needs, timer, preamble, step, postamble);
    }

    CallState leftBy(Step... steps) {
        return new CallState(name, value, needs, timer, preamble, report, sequence(steps));
    }
}
