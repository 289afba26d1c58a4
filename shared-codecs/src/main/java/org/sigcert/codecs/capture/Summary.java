package org.sigcert.codecs.capture;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Fields;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.Sip;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipFields;

/** The few facts of a message that a list of calls needs. A fact that the message lacks is null. */
public record Summary(
        String protocol,
        String message,
        @Nullable Long cic,
        @Nullable Long callReference,
        @Nullable String called,
        @Nullable String calling,
        @Nullable Long cause,
        List<Decoded.Fault> faults) {

    public static Summary of(CapturedMessage captured) {
        Decoded decoded = captured.decode();
        Protocol protocol = captured.protocol();
        String name = protocol == Isup.CODEC ? Isup.nameOf(captured.octets()) : protocol.id();
        Message message = decoded.message().orElse(null);
        if (message == null) {
            return new Summary(name, "unreadable", null, null, null, null, null, decoded.faults());
        }
        if (protocol == Sip.CODEC) {
            return ofSip(message, decoded.faults());
        }
        Places places = protocol == Isup.CODEC ? Places.ISUP : protocol == Dss1.CODEC ? Places.DSS1 : Places.DSS2;
        return new Summary(
                name,
                message.type().title(),
                number(message.values().get(IsupFields.CIC)),
                number(message.values()
                        .get(protocol == Dss2.CODEC ? Dss2Fields.CALL_REFERENCE : Dss1Fields.CALL_REFERENCE)),
                text(first(message, places.called, places.digits)),
                text(first(message, places.calling, places.digits)),
                number(first(message, places.cause, CauseFields.CAUSE_VALUE)),
                decoded.faults());
    }

    private static Summary ofSip(Message message, List<Decoded.Fault> faults) {
        Optional<Element> target = message.first(SipElement.REQUEST_URI);
        Optional<Element> caller = target.flatMap(request ->
                        message.first(SipElement.P_ASSERTED_IDENTITY).or(() -> message.first(SipElement.FROM)))
                .flatMap(address -> address.first(SipElement.URI));
        Optional<Value> cause = message.all(SipElement.REASON).stream()
                .filter(reason -> Value.of("Q.850").equals(reason.values().get(SipFields.PROTOCOL)))
                .findFirst()
                .flatMap(reason -> reason.value(SipFields.CAUSE));
        return new Summary(
                Sip.CODEC.id(),
                message.type().title(),
                null,
                null,
                party(target),
                party(caller),
                number(cause.orElse(null)),
                faults);
    }

    private static @Nullable String party(Optional<Element> uri) {
        return text(uri.flatMap(it -> it.value(SipFields.NUMBER).or(() -> it.value(SipFields.USER)))
                .orElse(null));
    }

    private static @Nullable Value first(Composite parent, ElementType type, Field field) {
        for (Element element : parent.elements()) {
            if (element.type().equals(type)) {
                return element.values().get(field);
            }
        }
        return null;
    }

    private static @Nullable Long number(@Nullable Value value) {
        return value instanceof Value.Whole whole ? whole.number() : null;
    }

    private static @Nullable String text(@Nullable Value value) {
        return value instanceof Value.Text text && !text.text().isEmpty() ? text.text() : null;
    }

    /** Where a protocol keeps its numbers and its cause. */
    private record Places(ElementType called, ElementType calling, Field digits, ElementType cause) {
        static final Places ISUP = new Places(
                IsupParameter.CALLED_PARTY_NUMBER,
                IsupParameter.CALLING_PARTY_NUMBER,
                IsupFields.ADDRESS_SIGNALS,
                IsupParameter.CAUSE_INDICATORS);
        static final Places DSS1 = new Places(
                Dss1Element.CALLED_PARTY_NUMBER,
                Dss1Element.CALLING_PARTY_NUMBER,
                Dss1Fields.NUMBER_DIGITS,
                Dss1Element.CAUSE);
        static final Places DSS2 = new Places(
                Dss2Element.CALLED_PARTY_NUMBER,
                Dss2Element.CALLING_PARTY_NUMBER,
                Dss1Fields.NUMBER_DIGITS,
                Dss2Element.CAUSE);
    }
}
