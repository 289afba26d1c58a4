package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;
import static org.sigcert.codecs.sip.SipElement.*;
import static org.sigcert.codecs.sip.SipElement.URI;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipFields;
import org.sigcert.simulator.Read;

/** The calling and the connected line's identity, and their restriction, in both directions. */
record Identities(Settings settings, String host) {
    private static final int ALLOWED = 0;
    private static final int RESTRICTED = 1;
    private static final int NOT_AVAILABLE = 2;
    private static final int NOT_VERIFIED = 0;
    private static final int VERIFIED = 1;
    private static final int NETWORK_PROVIDED = 3;
    private static final int ADDITIONAL_CALLING = 6;

    /** The IAM's parameters for an INVITE's caller. */
    List<Element> callingParty(Message invite) {
        Optional<PartyNumber> from = PartyNumber.inHeader(invite, FROM);
        if (!asserts()) {
            return from.map(it -> screened(it, CALLING_PARTY_NUMBER, invite, NETWORK_PROVIDED)).stream()
                    .toList();
        }
        Optional<Element> additional = from.map(
                it -> screened(it, GENERIC_NUMBER, invite, NOT_VERIFIED).with(NUMBER_QUALIFIER, ADDITIONAL_CALLING));
        // An additional number cannot stand without a calling party number.
        Optional<Element> calling = asserted(CALLING_PARTY_NUMBER, invite)
                .or(() -> additional.map(it -> unavailable(CALLING_PARTY_NUMBER)));
        return Stream.of(calling, additional).flatMap(Optional::stream).toList();
    }

    List<Element> connectedLineRequest() {
        return asserts()
                ? List.of(Build.element(OPTIONAL_FORWARD_CALL_INDICATORS, CONNECTED_LINE_REQUEST, 1))
                : List.of();
    }

    /** The parameters of the ANM or CON for a 200 OK. */
    List<Element> connectedParty(Message iam, Message ok) {
        return asserts() && Read.number(iam, OPTIONAL_FORWARD_CALL_INDICATORS, CONNECTED_LINE_REQUEST) == 1
                ? List.of(asserted(CONNECTED_NUMBER, ok).orElse(unavailable(CONNECTED_NUMBER)))
                : List.of();
    }

    /** P-Asserted-Identity and Privacy for a calling party number or a connected number. */
    List<Element> assertion(Message message, IsupParameter parameter) {
        List<Element> headers = new ArrayList<>();
        message.first(parameter).filter(it -> asserts()).ifPresent(number -> {
            if (isUsable(number) && Set.of(VERIFIED, NETWORK_PROVIDED).contains((int) Read.number(number, SCREENING))) {
                headers.add(Element.of(P_ASSERTED_IDENTITY)
                        .plus(PartyNumber.in(number).uriAt(host)));
            }
            if (isRestricted(number)) {
                headers.add(Build.token(PRIVACY, "id"));
            }
        });
        return headers;
    }

    Element from(Message iam) {
        Optional<Element> shown = iam.all(GENERIC_NUMBER).stream()
                .filter(it -> asserts() && Read.number(it, NUMBER_QUALIFIER) == ADDITIONAL_CALLING && isUsable(it))
                .findFirst()
                .or(() -> iam.first(CALLING_PARTY_NUMBER).filter(Identities::isUsable));
        if (shown.filter(this::isRestricted).isPresent()) {
            return Build.element(FROM, SipFields.DISPLAY_NAME, "Anonymous")
                    .plus(Build.element(URI, SipFields.USER, "anonymous")
                            .with(SipFields.HOST, Value.of("anonymous.invalid")));
        }
        Element bare = Build.element(URI, SipFields.HOST, host);
        return Element.of(FROM)
                .plus(shown.map(it -> PartyNumber.in(it).uriAt(host))
                        .orElse(settings.followsRfc() ? bare : bare.with(SipFields.USER, Value.of("unavailable"))));
    }

    private boolean asserts() {
        return settings.has(Feature.ASSERTED_IDENTITY);
    }

    private Optional<Element> asserted(IsupParameter parameter, Message message) {
        return PartyNumber.inHeader(message, P_ASSERTED_IDENTITY)
                .map(it -> screened(it, parameter, message, NETWORK_PROVIDED));
    }

    private Element screened(PartyNumber number, IsupParameter parameter, Message source, int screening) {
        boolean hidden = !settings.has(Fault.IGNORES_PRIVACY)
                && Read.tokens(source, PRIVACY).stream().anyMatch(Set.of("id", "header", "user")::contains);
        return number.as(parameter).with(SCREENING, screening).with(PRESENTATION, hidden ? RESTRICTED : ALLOWED);
    }

    private static Element unavailable(IsupParameter parameter) {
        return Build.element(parameter, PRESENTATION, NOT_AVAILABLE).with(SCREENING, NETWORK_PROVIDED);
    }

    private boolean isRestricted(Element number) {
        return Read.number(number, PRESENTATION) % 2 == RESTRICTED && !settings.has(Fault.LEAKS_RESTRICTED_NUMBER);
    }

    private static boolean isUsable(Element number) {
        return !PartyNumber.in(number).isEmpty()
                && Read.number(number, PRESENTATION) != NOT_AVAILABLE
                && Read.number(number, NUMBER_INCOMPLETE) != 1;
    }
}
