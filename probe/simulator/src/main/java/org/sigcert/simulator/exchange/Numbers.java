package org.sigcert.simulator.exchange;

import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.simulator.Read;

/** Numbers, as each protocol writes them. */
final class Numbers {
    static final int ALLOWED = 0;
    static final int RESTRICTED = 1;
    static final int NOT_AVAILABLE = 2;
    static final int NETWORK_PROVIDED = 3;
    static final int DSS1_INTERNATIONAL = 1;

    /** ISUP's end of pulsing signal. */
    private static final String ST = "F";

    private static final int E164 = 1;
    private static final int DSS1_NATIONAL = 2;
    private static final int ISUP_NATIONAL = 3;
    private static final int ISUP_INTERNATIONAL = 4;

    private Numbers() {}

    static boolean isValid(String digits) {
        return digits.matches("[0-9]{1,15}");
    }

    /** Whether a number of DSS1 is international. */
    static boolean isInternational(Element number) {
        return number.number(Dss1Fields.TYPE_OF_NUMBER).orElse(0) == DSS1_INTERNATIONAL;
    }

    static boolean callsAbroad(Message iam) {
        return Elements.number(iam, IsupParameter.CALLED_PARTY_NUMBER, IsupFields.NATURE_OF_ADDRESS)
                        .orElse(0)
                == ISUP_INTERNATIONAL;
    }

    /** The called digits, without the end of pulsing signal. */
    static String called(Message iam) {
        String signals = signals(iam);
        return isEnded(iam) ? signals.substring(0, signals.length() - 1) : signals;
    }

    static boolean isEnded(Message iam) {
        return signals(iam).endsWith(ST);
    }

    /** The IAM with the digits of a SAM. */
    static Message extended(Message iam, Message sam) {
        String signals = signals(iam) + Read.text(sam, IsupParameter.SUBSEQUENT_NUMBER, IsupFields.ADDRESS_SIGNALS);
        return Elements.replace(
                iam,
                iam.first(IsupParameter.CALLED_PARTY_NUMBER)
                        .orElseThrow()
                        .with(IsupFields.ADDRESS_SIGNALS, Value.of(signals)));
    }

    static Element calledForTrunk(String digits, boolean international) {
        return forTrunk(IsupParameter.CALLED_PARTY_NUMBER, digits + ST, international);
    }

    static Element forTrunk(IsupParameter type, String signals, boolean international) {
        return Element.of(type)
                .with(IsupFields.NATURE_OF_ADDRESS, international ? ISUP_INTERNATIONAL : ISUP_NATIONAL)
                .with(IsupFields.NUMBERING_PLAN, E164)
                .with(IsupFields.ADDRESS_SIGNALS, Value.of(signals));
    }

    /** Puts the country code before a national number of ISUP. */
    static Element international(Element number, String country) {
        return number.number(IsupFields.NATURE_OF_ADDRESS).orElse(0) == ISUP_NATIONAL
                        && !digits(number).isEmpty()
                ? number.with(IsupFields.NATURE_OF_ADDRESS, ISUP_INTERNATIONAL)
                        .with(IsupFields.ADDRESS_SIGNALS, Value.of(country + digits(number)))
                : number;
    }

    /** The digits of a number of either protocol. */
    static String digits(Element number) {
        return number.value(IsupFields.ADDRESS_SIGNALS)
                .or(() -> number.value(Dss1Fields.NUMBER_DIGITS))
                .map(Value::toString)
                .orElse("");
    }

    static Element calledForAccess(Message iam) {
        return dss1(Dss1Element.CALLED_PARTY_NUMBER, DSS1_NATIONAL, called(iam));
    }

    /** Whether a number of ISUP may be shown, is restricted or is not available. */
    static long presentation(Element number) {
        long presentation = number.number(IsupFields.PRESENTATION).orElse(ALLOWED);
        return presentation == RESTRICTED || (presentation == ALLOWED && isValid(digits(number)))
                ? presentation
                : NOT_AVAILABLE;
    }

    /** A number of ISUP as it is shown to a user. */
    static Element shown(Dss1Element type, Element number) {
        int typeOfNumber =
                switch ((int) number.number(IsupFields.NATURE_OF_ADDRESS).orElse(0)) {
                    case ISUP_NATIONAL -> DSS1_NATIONAL;
                    case ISUP_INTERNATIONAL -> DSS1_INTERNATIONAL;
                    default -> 0;
                };
        return dss1(type, typeOfNumber, digits(number))
                .with(Dss1Fields.PRESENTATION, ALLOWED)
                .with(Dss1Fields.SCREENING, number.number(IsupFields.SCREENING).orElse(0));
    }

    /** An element that says why there are no digits. */
    static Element withheld(Dss1Element type, long presentation) {
        return Element.of(type).with(Dss1Fields.PRESENTATION, presentation);
    }

    private static String signals(Message iam) {
        return Read.text(iam, IsupParameter.CALLED_PARTY_NUMBER, IsupFields.ADDRESS_SIGNALS);
    }

    private static Element dss1(Dss1Element type, int typeOfNumber, String digits) {
        return Element.of(type)
                .with(Dss1Fields.TYPE_OF_NUMBER, typeOfNumber)
                .with(Dss1Fields.NUMBERING_PLAN, E164)
                .with(Dss1Fields.NUMBER_DIGITS, Value.of(digits));
    }
}
