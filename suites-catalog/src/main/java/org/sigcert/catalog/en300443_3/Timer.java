package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Capabilities.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.forms.Condition.yes;

import java.time.Duration;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;

/** The equipment's timers. The vendor declares their values; the ranges and the tolerance are the lab's. */
enum Timer {
    T302("for further digits", 10, 15),
    T303("for a response to its SETUP", 3.6, 4.4),
    T308("for a response to its RELEASE", 27, 33),
    T309("for a lost signalling connection to return", 9, 11),
    T310("for ALERTING or CONNECT after CALL PROCEEDING", 30, 120),
    T313("for CONNECT ACKNOWLEDGE", 3.6, 4.4),
    T316("for RESTART ACKNOWLEDGE", 108, 132),
    T322("for a response to its STATUS ENQUIRY", 3.6, 4.4);

    private static final int TOLERANCE_PERCENT = 10;
    private static final Span LEAST_TOLERANCE = Span.of(Duration.ofMillis(300));

    /** What a case needs, besides its silence window, to send its stimulus and check the state. */
    private static final Span EXCHANGES = Span.of(Duration.ofMillis(500));

    private final String awaited;
    private final double shortest;
    private final double longest;

    Timer(String awaited, double shortest, double longest) {
        this.awaited = awaited;
        this.shortest = shortest;
        this.longest = longest;
    }

    Item item() {
        return Item.pixit("PX_" + name(), "Timer " + name(), ItemType.seconds(0.1, 600))
                .asLabDefined()
                .help("How long the equipment waits " + awaited + ". A value outside " + allowed()
                        + " can be tested, but is a finding in the report.")
                .askedIf(
                        switch (this) {
                            case T302 -> Condition.all(yes(NARROWBAND), yes(OVERLAP_RECEIVING));
                            case T303, T310 -> yes(OUTGOING_CALLS);
                            case T316 -> yes(CAN_RESTART);
                            case T308, T309, T313, T322 -> Condition.ALWAYS;
                        });
    }

    Constraint range() {
        return Constraint.timerRange(
                item(),
                shortest,
                longest,
                name() + " is declared outside " + allowed() + ", the lab-defined range for Q.2931.");
    }

    private String allowed() {
        return Words.seconds(Math.round(shortest * 1000)) + " to " + Words.seconds(Math.round(longest * 1000));
    }

    Span value() {
        return Span.of(item());
    }

    Span tolerance() {
        return value().percent(TOLERANCE_PERCENT).atLeast(LEAST_TOLERANCE);
    }

    Span earliest() {
        return value().minus(tolerance());
    }

    /** Follows the message that starts the timer. */
    Step starts() {
        return mark(start());
    }

    Step expiresWith(Pattern message) {
        return expectBetween(Call.NETWORK, message, start(), earliest(), value().plus(tolerance()));
    }

    /** Keeps a lawful expiry from being taken for a reaction to the stimulus. */
    Step mustOutlastSilence() {
        Span needed = Call.SILENCE.atLeast(new Span(Expr.minimumSilence())).plus(EXCHANGES);
        return when(
                earliest().millis().atMost(needed.millis()),
                giveUp(name() + " would run out during the bench's silence window"));
    }

    private String start() {
        return "the start of " + name();
    }
}
