package org.sigcert.catalog.notation;

import java.util.List;
import java.util.Optional;

/**
 * How the steps within are judged. What is left out comes from the rules around them, and inner reflexes go before
 * outer ones.
 *
 * @param patience how long an expected message may take
 * @param exceptions the ports on which an unexpected message has another sanction
 */
public record Rules(
        Optional<Span> patience,
        Optional<Sanction> missing,
        Optional<Sanction> unexpected,
        List<PortSanction> exceptions,
        List<Reflex> reflexes) {
    public static final Rules INHERITED =
            new Rules(Optional.empty(), Optional.empty(), Optional.empty(), List.of(), List.of());

    public Rules {
        exceptions = List.copyOf(exceptions);
        reflexes = List.copyOf(reflexes);
    }

    public static Rules of(Sanction missing, Sanction unexpected) {
        return new Rules(Optional.empty(), Optional.of(missing), Optional.of(unexpected), List.of(), List.of());
    }

    public Rules within(Span limit) {
        return new Rules(Optional.of(limit), missing, unexpected, exceptions, reflexes);
    }

    public Rules unexpectedOn(Port port, Sanction sanction) {
        return new Rules(
                patience,
                missing,
                unexpected,
                Lists.plus(exceptions, List.of(new PortSanction(port, sanction))),
                reflexes);
    }

    public Rules with(List<Reflex> more) {
        return new Rules(patience, missing, unexpected, exceptions, Lists.plus(reflexes, more));
    }

    /** These rules, completed by the ones around them. */
    public Rules inside(Rules outer) {
        return new Rules(
                patience.or(outer::patience),
                missing.or(outer::missing),
                unexpected.or(outer::unexpected),
                unexpected.isPresent() ? exceptions : Lists.plus(exceptions, outer.exceptions),
                reflexes.isEmpty() ? outer.reflexes : Lists.plus(reflexes, outer.reflexes));
    }

    public record PortSanction(Port port, Sanction sanction) {}
}
