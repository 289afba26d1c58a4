package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_DIGITS;
import static org.sigcert.codecs.dss2.Dss2Fields.NSAP_ADDRESS;

import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;

/** The digits of an incoming call so far, held against the terminal's two numbers. */
record CalledNumber(String digits) {
    static final String BROADBAND = "5551234";
    static final String NARROWBAND = "5554321";

    static Element element(String digits) {
        return Element.of(Dss2Element.CALLED_PARTY_NUMBER).with(NUMBER_DIGITS, Value.of(digits));
    }

    CalledNumber plus(Message message) {
        return new CalledNumber(digits
                + message.first(Dss2Element.CALLED_PARTY_NUMBER)
                        .flatMap(number -> number.value(NUMBER_DIGITS).or(() -> number.value(NSAP_ADDRESS)))
                        .map(Value::toString)
                        .orElse(""));
    }

    boolean isEmpty() {
        return digits.isEmpty();
    }

    boolean isOurs() {
        return digits.equals(BROADBAND) || leadsToNarrowband();
    }

    boolean couldBeOurs() {
        return BROADBAND.startsWith(digits) || NARROWBAND.startsWith(digits);
    }

    boolean leadsToNarrowband() {
        return digits.equals(NARROWBAND);
    }
}
