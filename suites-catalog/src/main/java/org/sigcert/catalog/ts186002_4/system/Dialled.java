package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.ofThisCall;
import static org.sigcert.catalog.ts186002_4.system.Numbers.SUBSCRIBER;
import static org.sigcert.catalog.ts186002_4.system.Numbers.global;
import static org.sigcert.catalog.ts186002_4.system.Numbers.signals;
import static org.sigcert.catalog.ts186002_4.system.Numbers.stopped;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.INTERNAL_NETWORK_NUMBER;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupFields.NUMBERING_PLAN;
import static org.sigcert.codecs.isup.IsupParameter.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.sip.SipFields.NUMBER;

import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.forms.Item;

/** A called number that the tester sends on the trunk. */
public record Dialled(Expr nature, Expr digits, boolean stop) {
    /** With ST. */
    public static Dialled complete(NumberItems.Called number) {
        return complete(answer(number.nature()), number.digits());
    }

    public static Dialled complete(Expr nature, Item digits) {
        return new Dialled(nature, ofThisCall(digits), true);
    }

    /** The start of a number, which is the same in every lane. */
    public static Dialled leading(Expr nature, Item digits) {
        return new Dialled(nature, answer(digits), false);
    }

    public Dialled withoutStop() {
        return new Dialled(nature, digits, false);
    }

    public Dialled followedBy(Item more) {
        return new Dialled(nature, joined(digits, answer(more)), false);
    }

    Piece parameter() {
        return element(
                CALLED_PARTY_NUMBER,
                Piece.routine(
                        set(NATURE_OF_ADDRESS, nature),
                        set(NUMBERING_PLAN, answer(NumberItems.CALLED_PLAN)),
                        set(INTERNAL_NETWORK_NUMBER, answer(NumberItems.CALLED_INTERNAL))),
                set(ADDRESS_SIGNALS, stop ? stopped(digits) : signals(digits)));
    }

    /** RFC 3398 demands the global form but for a subscriber number. Q.1912.5 leaves the form open. */
    public Check inUri() {
        Expr global = global(nature, digits);
        Expr open = holds(BY_Q1912).or(nature.is(SUBSCRIBER));
        return is(NUMBER, global, open.choose(digits, global).called("as sent where the rules allow"));
    }
}
