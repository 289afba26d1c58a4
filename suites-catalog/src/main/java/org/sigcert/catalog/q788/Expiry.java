package org.sigcert.catalog.q788;

import org.sigcert.catalog.notation.Expiries;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.forms.Item;

/**
 * A timer of one network that a chart lets run out.
 *
 * @param name as the upper tester knows it
 */
record Expiry(Network network, String name, Span length) {
    static final Span PATIENCE = Span.of(Parameters.PX_WAIT);

    static Expiry of(Network network, String name, Item length) {
        return new Expiry(network, name, Span.of(length));
    }

    Expiry twice() {
        return new Expiry(network, name, length.percent(200));
    }

    /** The pre-test condition. */
    Flow arranged() {
        return new Flow.Arranged(network, Setting.expiring(name));
    }

    Step start() {
        return Steps.mark(mark());
    }

    Step expecting(Port port, Pattern pattern) {
        return Steps.expectBetween(port, pattern, mark(), Expiries.earliest(length), latest());
    }

    /** How long anything in a stage with this timer may take. */
    Span latest() {
        return Expiries.latest(length, PATIENCE);
    }

    private String mark() {
        return "the start of timer " + name + " in " + network;
    }
}
