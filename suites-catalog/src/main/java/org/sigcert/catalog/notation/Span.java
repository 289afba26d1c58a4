package org.sigcert.catalog.notation;

import java.time.Duration;
import org.sigcert.forms.Item;

/** A length of time that may depend on the answers. */
public record Span(Expr millis) {
    public static Span of(Duration duration) {
        return new Span(Expr.of(duration.toMillis()));
    }

    /** The answer to an item that is given in seconds. */
    public static Span of(Item item) {
        return new Span(Expr.answer(item));
    }

    public Span plus(Span other) {
        return new Span(millis.plus(other.millis));
    }

    public Span minus(Span other) {
        return new Span(millis.minus(other.millis));
    }

    public Span atLeast(Span other) {
        return new Span(Expr.apply(Expr.Operator.MAXIMUM, millis, other.millis));
    }

    public Span percent(int percent) {
        return new Span(millis.times(percent).dividedBy(100));
    }
}
