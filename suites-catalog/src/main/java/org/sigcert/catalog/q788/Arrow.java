package org.sigcert.catalog.q788;

import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.catalog.notation.Template;

/**
 * One message of a chart.
 *
 * @param forward from the calling network on a circuit, and from the user at a terminal
 * @param notes what later messages may rely on once this one has passed
 * @param timer the timer whose expiry causes it, and which starts with the stage
 */
record Arrow(
        Track.Signalled track,
        boolean forward,
        Kind kind,
        Template template,
        Pattern pattern,
        Pattern inCapture,
        List<Step> notes,
        Optional<Expiry> timer)
        implements Flow.Event {

    enum Kind {
        /** The first of its call on the track, which gives the call its identifier. */
        OPENING,
        ORDINARY,
        /** Neither a cause nor an effect across a {@link Flow.Joint#SO}: an acknowledgement, or an ACM that may come early. */
        LOOSE
    }

    static Arrow of(Track.Signalled track, boolean forward, Kind kind, Part header, Signalling message, String remark) {
        return new Arrow(
                track,
                forward,
                kind,
                message.template(header, remark),
                message.pattern(header),
                message.patternInCapture(header),
                List.of(),
                Optional.empty());
    }

    Arrow loose() {
        return new Arrow(track, forward, Kind.LOOSE, template, pattern, inCapture, notes, timer);
    }

    Arrow onExpiryOf(Expiry expiry) {
        return new Arrow(track, forward, kind, template, pattern, inCapture, notes, Optional.of(expiry));
    }

    Arrow noting(Expr.Variable variable, int value) {
        List<Step> more = Flows.joined(notes, List.of(Steps.let(variable, Expr.of(value))));
        return new Arrow(track, forward, kind, template, pattern, inCapture, more, timer);
    }

    Arrow demanding(Check check) {
        return new Arrow(track, forward, kind, template, pattern.with(check), inCapture.with(check), notes, timer);
    }
}
