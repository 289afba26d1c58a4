package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Check.provided;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.apply;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;

import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.codecs.message.Field;

/** Telephone numbers, as the PIXIT, the trunk and URIs write them. */
public final class Numbers {
    public static final Expr SUBSCRIBER = Expr.of(1);
    public static final Expr NATIONAL = Expr.of(3);
    public static final Expr INTERNATIONAL = Expr.of(4);

    /** What the PIXIT may hold besides digits, in the order of the address signals A to E. */
    private static final String SPECIAL = "*#abc";

    private Numbers() {}

    public static Expr signals(Expr digits) {
        Expr signals = digits;
        for (int i = 0; i < SPECIAL.length(); i++) {
            signals = signals.replacing("[" + SPECIAL.charAt(i) + "]", text(Character.toString('A' + i)));
        }
        return calledLike(digits, signals);
    }

    /** With the end of pulsing signal. */
    public static Expr stopped(Expr digits) {
        return joined(signals(digits), text("F").called("ST"));
    }

    /** The digits, which ST may follow. */
    public static Check digitsAre(Expr digits) {
        return is(ADDRESS_SIGNALS, signals(digits), stopped(digits));
    }

    /** The number with a plus sign and its country code. */
    public static Expr global(Expr nature, Expr digits) {
        Expr area = nature.is(SUBSCRIBER).choose(answer(NumberItems.AREA_CODE), text(""));
        Expr prefix = nature.is(INTERNATIONAL).choose(text(""), joined(answer(NumberItems.COUNTRY_CODE), area));
        return joined(text("+"), prefix, digits).called(Words.GENERAL.expr(digits) + " in global form");
    }

    /** A parameter holds a global number of the unit's country, in national or international form. */
    public static Check inEitherForm(Expr uri) {
        Expr international = numberIn(uri).replacing("^\\+", text(""));
        Expr national = apply(
                Expr.Operator.REPLACE, international, joined(text("^"), answer(NumberItems.COUNTRY_CODE)), text(""));
        String name = "the number of " + Words.GENERAL.expr(uri);
        return inEitherForm(national.called(name + " in national form"), international.called("in international form"));
    }

    public static Check inEitherForm(Expr national, Expr international) {
        return routineWith(is(ADDRESS_SIGNALS, national, international), national);
    }

    /** Adds that the nature of address fits the form of the digits. */
    private static Check routineWith(Check digits, Expr national) {
        return Check.allOf(
                digits,
                Check.routine(anyOf(
                        Check.allOf(is(NATURE_OF_ADDRESS, NATIONAL), is(ADDRESS_SIGNALS, national)),
                        Check.allOf(is(NATURE_OF_ADDRESS, INTERNATIONAL), differs(ADDRESS_SIGNALS, national, "")))));
    }

    /** The field is there, and has any value but this. */
    public static Check differs(Field field, Expr forbidden, String meaning) {
        Expr.Variable found = variable("the " + field.name());
        return Check.allOf(capture(field, found), provided(found.is(forbidden).negated(), meaning));
    }

    public static Expr numberIn(Expr uri) {
        return uri.replacing("^\\w+:|[@;].*$", text("")).called("the number of " + Words.GENERAL.expr(uri));
    }

    public static Expr withNumber(Expr uri, Expr number) {
        return uri.replacing("(?<=^sip:|^tel:)[^@;]+", number).called("a URI with " + Words.GENERAL.expr(number));
    }

    private static Expr calledLike(Expr original, Expr derived) {
        return derived.called(Words.GENERAL.expr(original));
    }
}
