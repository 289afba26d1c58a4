package org.sigcert.simulator.dss2;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** The general error procedures for elements, applied to one message. */
final class Screening {
    private static final Set<Dss2Element> REPEATABLE = Set.of(
            Dss2Element.BROADBAND_LOW_LAYER_INFORMATION,
            Dss2Element.CAUSE,
            Dss2Element.NOTIFICATION_INDICATOR,
            Dss2Element.PROGRESS_INDICATOR);

    private final Uni uni;
    private final Set<Dss2Element> seen = EnumSet.noneOf(Dss2Element.class);
    private Message usable;
    private Reaction reaction = Reaction.PROCEED;
    private @Nullable Element cause;

    /** @param meaningful a further test of the elements whose coding is valid */
    Screening(Uni uni, Message message, MessageContents contents, Predicate<Element> meaningful) {
        this.uni = uni;
        this.usable = new Message(message.type(), message.values(), List.of());
        for (Element element : message.elements()) {
            if (element.type() instanceof Dss2Element type && contents.allows(type)) {
                screen(type, element, contents.mandatory().contains(type), meaningful);
            } else {
                note(Reaction.to(element, uni), Cause.UNKNOWN_ELEMENT);
            }
        }
        for (Dss2Element type : contents.mandatory()) {
            if (!seen.contains(type)) {
                note(Reaction.REJECT, Cause.ELEMENT_MISSING);
            }
        }
    }

    Screening(Uni uni, Message message, MessageContents contents) {
        this(uni, message, contents, element -> true);
    }

    /** The message without the elements that must be ignored. */
    Message usable() {
        return usable;
    }

    Reaction reaction() {
        return reaction;
    }

    /** Present if there was any error, even one that needs no report. */
    Optional<Element> cause() {
        return Optional.ofNullable(cause);
    }

    /** The cause, if it is to go into a STATUS. */
    Optional<Element> report() {
        return cause().filter(it -> reaction.reports());
    }

    private void screen(Dss2Element type, Element element, boolean mandatory, Predicate<Element> meaningful) {
        // An empty element counts as absent, and a repetition that is not allowed is ignored.
        if (Dss2.contents(element).length() == 0 || (!seen.add(type) && !REPEATABLE.contains(type))) {
            return;
        }
        if (ElementContents.areValid(type, element) && meaningful.test(element)) {
            usable = usable.plus(element);
        } else {
            Reaction asked = Reaction.to(element, uni);
            note(mandatory && asked.proceeds() ? Reaction.REJECT : asked, Cause.INVALID_CONTENTS);
        }
    }

    private void note(Reaction next, Cause why) {
        if (cause == null || next.compareTo(reaction) > 0) {
            reaction = next;
            cause = why.element();
        }
    }
}
