package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_ACTION;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_ACTION;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_FLAG;

import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;

/** What to do about an error in a message, mildest first. Of several errors, the gravest decides. */
enum Reaction {
    PROCEED,
    PROCEED_AND_REPORT,
    /** A mandatory element is missing or wrong, and the sender gave no instruction that settles it. */
    REJECT,
    DISCARD,
    DISCARD_AND_REPORT,
    CLEAR;

    /** For a message that is unknown, or unexpected in this state. */
    static Reaction to(Message message, Uni uni) {
        if (!isInstructed(message, MESSAGE_FLAG, uni)) {
            return DISCARD_AND_REPORT;
        }
        return switch (Fields.number(message, MESSAGE_ACTION)) {
            case 0 -> CLEAR;
            case 1 -> DISCARD;
            default -> DISCARD_AND_REPORT;
        };
    }

    /** For an element that is unknown, out of place or invalid. */
    static Reaction to(Element element, Uni uni) {
        if (!isInstructed(element, ELEMENT_FLAG, uni)) {
            return uni.isTalkative() ? PROCEED_AND_REPORT : PROCEED;
        }
        return switch (Fields.number(element, ELEMENT_ACTION)) {
            case 0 -> CLEAR;
            case 1 -> PROCEED;
            case 5 -> DISCARD;
            case 6 -> DISCARD_AND_REPORT;
            default -> PROCEED_AND_REPORT;
        };
    }

    private static boolean isInstructed(Composite holder, Field flag, Uni uni) {
        return Fields.is(holder, flag, 1) && !uni.has(Fault.IGNORES_INSTRUCTIONS);
    }

    boolean proceeds() {
        return this == PROCEED || this == PROCEED_AND_REPORT;
    }

    boolean reports() {
        return this == PROCEED_AND_REPORT || this == REJECT || this == DISCARD_AND_REPORT;
    }
}
