package org.sigcert.simulator.exchange;

import java.util.Optional;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;

/** Called and calling numbers, as each protocol writes them. */
final class Numbers {
    /** ISUP's end of pulsing signal. */
    static final String ST = "F";

    private static final int E164 = 1;
    private static final int DSS1_INTERNATIONAL = 1;
    private static final int DSS1_NATIONAL = 2;
    private static final int ISUP_NATIONAL = 3;
    private static final int ISUP_INTERNATIONAL = 4;
    private static final int PRESENTATION_ALLOWED = 0;
    private static final int NETWORK_PROVIDED = 3;

    private Numbers() {}

    static boolean isValid(String digits) {
        return digits.matches("[0-9]{1,15}");
    }

    static boolean isInternational(Message setup) {
        return Elements.number(setup, Dss1Element.CALLED_PARTY_NUMBER, Dss1Fields.TYPE_OF_NUMBER)
                        .orElse(0)
                == DSS1_INTERNATIONAL;
    }

    static Element calledForTrunk(String digits, boolean international) {
        return isup(IsupParameter.CALLED_PARTY_NUMBER, international ? ISUP_INTERNATIONAL : ISUP_NATIONAL, digits + ST);
    }

    static Element callingForTrunk() {
        return isup(IsupParameter.CALLING_PARTY_NUMBER, ISUP_NATIONAL, Settings.SUBSCRIBER)
                .with(IsupFields.SCREENING, NETWORK_PROVIDED);
    }

    static Element calledForAccess() {
        return dss1(Dss1Element.CALLED_PARTY_NUMBER, DSS1_NATIONAL, Settings.SUBSCRIBER);
    }

    /** Empty unless the IAM holds a number that may be shown. */
    static Optional<Element> callingForAccess(Message iam) {
        String digits = Elements.text(iam, IsupParameter.CALLING_PARTY_NUMBER, IsupFields.ADDRESS_SIGNALS);
        return iam.first(IsupParameter.CALLING_PARTY_NUMBER)
                .filter(it ->
                        isValid(digits) && it.number(IsupFields.PRESENTATION).orElse(-1) == PRESENTATION_ALLOWED)
                .map(it -> dss1(Dss1Element.CALLING_PARTY_NUMBER, typeOfNumber(it), digits)
                        .with(Dss1Fields.PRESENTATION, PRESENTATION_ALLOWED)
                        .with(
                                Dss1Fields.SCREENING,
                                it.number(IsupFields.SCREENING).orElse(NETWORK_PROVIDED)));
    }

    private static int typeOfNumber(Element isupNumber) {
        return switch ((int) isupNumber.number(IsupFields.NATURE_OF_ADDRESS).orElse(0)) {
            case ISUP_NATIONAL -> DSS1_NATIONAL;
            case ISUP_INTERNATIONAL -> DSS1_INTERNATIONAL;
            default -> 0;
        };
    }

    private static Element isup(IsupParameter type, int nature, String signals) {
        return Element.of(type)
                .with(IsupFields.NATURE_OF_ADDRESS, nature)
                .with(IsupFields.NUMBERING_PLAN, E164)
                .with(IsupFields.ADDRESS_SIGNALS, Value.of(signals));
    }

    private static Element dss1(Dss1Element type, int typeOfNumber, String digits) {
        return Element.of(type)
                .with(Dss1Fields.TYPE_OF_NUMBER, typeOfNumber)
                .with(Dss1Fields.NUMBERING_PLAN, E164)
                .with(Dss1Fields.NUMBER_DIGITS, Value.of(digits));
    }
}
