package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** The identification of the calling line (CLIP, CLIR) and of the connected line (COLP, COLR), by Q.731 and Q.951. */
enum LineIdentity {
    CALLING(
            Dss1Element.CALLING_PARTY_NUMBER,
            Dss1Element.CALLING_PARTY_SUBADDRESS,
            IsupParameter.CALLING_PARTY_NUMBER,
            6,
            Setting.CLIR),
    CONNECTED(
            Dss1Element.CONNECTED_NUMBER,
            Dss1Element.CONNECTED_SUBADDRESS,
            IsupParameter.CONNECTED_NUMBER,
            5,
            Setting.COLR);

    private static final int VERIFIED_AND_PASSED = 1;

    private final Dss1Element element;
    private final Dss1Element subaddress;
    private final IsupParameter parameter;
    private final int additionalQualifier;
    private final Setting restriction;

    LineIdentity(
            Dss1Element element,
            Dss1Element subaddress,
            IsupParameter parameter,
            int additionalQualifier,
            Setting restriction) {
        this.element = element;
        this.subaddress = subaddress;
        this.parameter = parameter;
        this.additionalQualifier = additionalQualifier;
        this.restriction = restriction;
    }

    /** Screens the number that a terminal gave. One that is not screened travels beside the access's default number. */
    List<Element> forTrunk(Access access, Message message) {
        Arrangement data = access.exchange().data();
        boolean restricted = data.has(restriction) || Elements.isSet(message, element, Dss1Fields.PRESENTATION);
        Optional<Element> given = message.first(element).filter(it -> Numbers.isValid(Numbers.digits(it)));
        List<Element> numbers = new ArrayList<>(List.of(given.filter(it -> data.has(Setting.SCREENING))
                .flatMap(access::ownNumber)
                .map(it -> Numbers.forTrunk(parameter, it, false).with(IsupFields.SCREENING, VERIFIED_AND_PASSED))
                .orElseGet(() -> networkProvided(access.defaultNumber()))));
        given.filter(it -> !data.has(Setting.SCREENING))
                .ifPresent(it -> numbers.add(
                        Numbers.forTrunk(IsupParameter.GENERIC_NUMBER, Numbers.digits(it), Numbers.isInternational(it))
                                .with(IsupFields.NUMBER_QUALIFIER, additionalQualifier)));
        return numbers.stream()
                .map(it -> it.with(IsupFields.PRESENTATION, restricted ? Numbers.RESTRICTED : Numbers.ALLOWED))
                .toList();
    }

    Element networkProvided(String number) {
        return Numbers.forTrunk(parameter, number, false).with(IsupFields.SCREENING, Numbers.NETWORK_PROVIDED);
    }

    Element notAvailable() {
        return Element.of(parameter)
                .with(IsupFields.PRESENTATION, Numbers.NOT_AVAILABLE)
                .with(IsupFields.SCREENING, Numbers.NETWORK_PROVIDED);
    }

    /** The numbers to present, the user's own first, and the subaddress if they may be shown. */
    List<Element> forAccess(Exchange exchange, Message message) {
        Element number = message.first(parameter).orElseGet(this::notAvailable);
        if (!isShown(exchange, number)) {
            return List.of(Numbers.withheld(element, Numbers.presentation(number))
                    .with(Dss1Fields.SCREENING, Numbers.NETWORK_PROVIDED));
        }
        Stream<Element> additional = message.all(IsupParameter.GENERIC_NUMBER).stream()
                .filter(it -> it.number(IsupFields.NUMBER_QUALIFIER).orElse(0) == additionalQualifier
                        && isShown(exchange, it));
        return Elements.concat(
                Stream.concat(additional, Stream.of(number))
                        .limit(this == CALLING ? 2 : 1)
                        .map(it -> Numbers.shown(element, it))
                        .toList(),
                AccessTransport.unpack(message).stream()
                        .filter(this::isSubaddress)
                        .toList());
    }

    boolean isSubaddress(Element candidate) {
        return candidate.type() == subaddress;
    }

    List<Element> withoutSubaddress(List<Element> elements) {
        return elements.stream().filter(it -> !isSubaddress(it)).toList();
    }

    private static boolean isShown(Exchange exchange, Element number) {
        long presentation = Numbers.presentation(number);
        return presentation == Numbers.ALLOWED
                || (presentation == Numbers.RESTRICTED && exchange.has(ServiceFault.SHOWS_RESTRICTED_NUMBERS));
    }
}
