package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SipFields.*;

import gov.nist.javax.sip.header.From;
import gov.nist.javax.sip.header.Reason;
import gov.nist.javax.sip.header.ReasonList;
import gov.nist.javax.sip.header.Via;
import gov.nist.javax.sip.header.ViaList;
import gov.nist.javax.sip.parser.FromParser;
import gov.nist.javax.sip.parser.ReasonParser;
import gov.nist.javax.sip.parser.ViaParser;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Value;

/** Reads the value of one header with the library's parsers. */
final class HeaderReader {
    private static final Pattern WORD_AFTER_ADDRESS =
            Pattern.compile("^(?:\"(?:[^\"\\\\]++|\\\\.)*+\")?[^<;]*+<[^>]*+>\\s*+[^;]");

    /** The messages of a dialog repeat each other's addresses, and reading those is most of the work. */
    private static final Readings<String, List<Element>> LATEST = new Readings<>();

    private HeaderReader() {}

    static List<Element> read(ElementType type, String value) throws Malformed {
        if (!(type instanceof SipElement known)) {
            return List.of(Element.of(type).with(TEXT, Value.of(value)));
        }
        String line = known.title() + ":" + value;
        Optional<List<Element>> again = LATEST.of(line);
        return again.isPresent() ? again.get() : LATEST.keep(line, List.copyOf(parse(known, value)));
    }

    private static List<Element> parse(SipElement known, String value) throws Malformed {
        if (value.contains("\uFFFD")) {
            throw new Malformed("it is not UTF-8");
        }
        if (value.isEmpty() && (known == SipElement.SUPPORTED || known == SipElement.ALLOW)) {
            return List.of(Element.of(known));
        }
        List<String> values = Text.values(known == SipElement.PRIVACY ? value.replace(';', ',') : value);
        if (values.size() > 1 && (known == SipElement.FROM || known == SipElement.TO)) {
            throw new Malformed("it has more than one address");
        }
        List<Element> elements = new ArrayList<>();
        for (String one : values) {
            elements.add(
                    switch (known.syntax) {
                        case VIA -> Malformed.unless("a protocol and an address with parameters", () -> via(one));
                        case ADDRESS, ROUTE ->
                            Malformed.unless("an address with parameters", () -> address(known, one));
                        case REASON -> Malformed.unless("a protocol with parameters", () -> reason(one));
                        default -> token(known, one);
                    });
        }
        if (known.syntax == Syntaxes.ROUTE) {
            return List.of(route(known, values));
        }
        return known == SipElement.VIA && values.size() > 1
                ? List.of(elements.get(0)
                        .with(FURTHER_VIAS, Value.of(String.join(", ", values.subList(1, values.size())))))
                : elements;
    }

    private static Element via(String value) throws ParseException, Malformed {
        ViaList list = (ViaList) new ViaParser("Via: " + value + "\n").parse();
        Via via = list.get(0);
        if (list.size() > 1 || !via.getSentProtocol().getProtocol().equalsIgnoreCase("SIP/2.0")) {
            throw new Malformed("it is not one hop of SIP/2.0");
        }
        Element element = Element.of(SipElement.VIA).with(TRANSPORT, Value.of(Text.lower(via.getTransport())));
        return Parameters.read(
                Uris.at(element, via.getHost(), via.getPort()), via.getParameters(), Map.of("branch", BRANCH));
    }

    private static Element address(SipElement type, String value) throws ParseException, Malformed {
        if (type == SipElement.CONTACT && value.equals("*")) {
            return Element.of(type).with(Element.CONTENTS, Text.octets(value));
        }
        // An identity has no parameters of its own, so those after a bare URI are the URI's (RFC 3325 9.1).
        boolean identity = type == SipElement.P_ASSERTED_IDENTITY || type == SipElement.P_PREFERRED_IDENTITY;
        String text = identity && !value.contains("<") ? "<" + value + ">" : value;
        if (WORD_AFTER_ADDRESS.matcher(text).find()) {
            throw new Malformed("no semicolon follows its address");
        }
        // Every header of this form has the grammar of From.
        From header = (From) new FromParser("From: " + text + "\n").parse();
        Element element = Element.of(type)
                .plus(Uris.read(SipElement.URI, header.getAddress().getURI(), text));
        String name = header.getAddress().getDisplayName();
        if (name != null && !name.isEmpty()) {
            element = element.with(DISPLAY_NAME, Value.of(Text.withoutBackslashes(name)));
        }
        return Parameters.read(element, header.getParameters(), Map.of("tag", TAG, "index", INDEX));
    }

    private static Element route(SipElement type, List<String> values) {
        List<String> reversed = new ArrayList<>(values);
        Collections.reverse(reversed);
        return Element.of(type)
                .with(TEXT, Value.of(String.join(", ", values)))
                .with(REVERSED, Value.of(String.join(", ", reversed)));
    }

    private static Element reason(String value) throws ParseException, Malformed {
        ReasonList list = (ReasonList) new ReasonParser("Reason: " + value + "\n").parse();
        if (list.size() != 1) {
            throw new Malformed("it must name one protocol");
        }
        Reason reason = list.get(0);
        Element element = Element.of(SipElement.REASON)
                .with(PROTOCOL, Value.of(reason.getProtocol().toUpperCase(Locale.ROOT)));
        return Parameters.read(element, reason.getParameters(), Map.of("cause", CAUSE, "text", TEXT));
    }

    private static Element token(SipElement type, String value) throws Malformed {
        if (!Text.isToken(value)) {
            throw new Malformed("it is not a list of tokens");
        }
        return Element.of(type).with(TOKEN, Value.of(type == SipElement.ALLOW ? value : Text.lower(value)));
    }
}
