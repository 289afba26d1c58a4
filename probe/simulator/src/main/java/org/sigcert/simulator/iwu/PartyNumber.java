package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupFields.*;

import java.util.Optional;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipFields;
import org.sigcert.simulator.Read;

/** A telephone number as the trunk has it, and the unit's numbering plan. */
record PartyNumber(long nature, String digits) {
    private static final int SUBSCRIBER = 1;
    private static final int NATIONAL = 3;
    private static final int INTERNATIONAL = 4;
    private static final int E164 = 1;
    private static final String COUNTRY = "44";
    private static final String AREA = "1632";
    private static final String STOP = "F";
    private static final int FEWEST_TO_ROUTE = 6;

    static PartyNumber in(Element parameter) {
        return new PartyNumber(Read.number(parameter, NATURE_OF_ADDRESS), Read.text(parameter, ADDRESS_SIGNALS));
    }

    /** A local number is read in its context, or else as a national one. */
    static Optional<PartyNumber> inUri(Element uri) {
        String number = Read.text(uri, SipFields.NUMBER);
        String context = Read.text(uri, SipFields.PHONE_CONTEXT).replaceAll("[().-]", "");
        String whole = number.startsWith("+") ? number : (context.startsWith("+") ? context : "+" + COUNTRY) + number;
        if (number.isEmpty() || !whole.matches("\\+\\d{1,30}")) {
            return Optional.empty();
        }
        return Optional.of(
                whole.startsWith("+" + COUNTRY)
                        ? new PartyNumber(NATIONAL, whole.substring(1 + COUNTRY.length()))
                        : new PartyNumber(INTERNATIONAL, whole.substring(1)));
    }

    /** The first telephone number in the headers of one kind. */
    static Optional<PartyNumber> inHeader(Message message, SipElement header) {
        return message.all(header).stream()
                .flatMap(it -> it.first(SipElement.URI).flatMap(PartyNumber::inUri).stream())
                .findFirst();
    }

    PartyNumber plus(String more) {
        return new PartyNumber(nature, digits + more);
    }

    /** The digits that this number has beyond a shorter one, if it continues that. */
    Optional<String> beyond(PartyNumber shorter) {
        return nature == shorter.nature && digits.startsWith(shorter.digits) && !equals(shorter)
                ? Optional.of(digits.substring(shorter.digits.length()))
                : Optional.empty();
    }

    PartyNumber asSent(Settings settings) {
        return settings.has(Fault.DROPS_LAST_DIGIT) ? new PartyNumber(nature, digits.replaceFirst("\\dF?$", "")) : this;
    }

    boolean isEmpty() {
        return digits.replace(STOP, "").isEmpty();
    }

    boolean isRoutable() {
        return digits.length() >= FEWEST_TO_ROUTE;
    }

    boolean isComplete() {
        String global = global();
        int length = global.startsWith("+" + COUNTRY + AREA)
                ? 12
                : global.startsWith("+" + COUNTRY) ? 14 : global.startsWith("+1") ? 11 : 15;
        return digits.endsWith(STOP) || global.replace("+", "").length() >= length;
    }

    Element as(IsupParameter parameter) {
        return Build.element(parameter, ADDRESS_SIGNALS, digits)
                .with(NATURE_OF_ADDRESS, nature)
                .with(NUMBERING_PLAN, E164);
    }

    Element uriAt(String host) {
        return Build.element(SipElement.URI, SipFields.NUMBER, global())
                .with(SipFields.HOST, Value.of(host))
                .with(SipFields.USER_TYPE, Value.of("phone"));
    }

    private String global() {
        String prefix = nature == INTERNATIONAL
                ? "+"
                : nature == NATIONAL ? "+" + COUNTRY : nature == SUBSCRIBER ? "+" + COUNTRY + AREA : "";
        return prefix + digits.replace(STOP, "");
    }
}
