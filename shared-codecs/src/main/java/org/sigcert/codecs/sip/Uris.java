package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SipFields.*;

import gov.nist.javax.sip.address.SipUri;
import gov.nist.javax.sip.address.TelURLImpl;
import gov.nist.javax.sip.header.From;
import gov.nist.javax.sip.parser.FromParser;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.sip.address.URI;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;

/** SIP URIs and tel URIs (RFC 3966). Of any other scheme, all after the colon is the user. */
final class Uris {
    private static final Pattern HOST_FORM = Pattern.compile("[\\w.-]+|\\[[\\p{XDigit}.]*:[\\p{XDigit}:.]+]");
    private static final Pattern SEPARATOR = Pattern.compile("[().-]");
    private static final Pattern DECIMAL = Pattern.compile("\\+?[().-]*+\\d[\\d().-]*+");
    private static final Pattern DIALLED = Pattern.compile("\\+?[().-]*+[\\p{XDigit}*#][\\p{XDigit}*#().-]*+");
    private static final Map<String, Field> OF_NUMBER =
            Map.of("phone-context", PHONE_CONTEXT, "cpc", CPC, "isub", SUBADDRESS);
    private static final Map<String, Field> OF_URI = Map.of("user", USER_TYPE, "transport", TRANSPORT, "cause", CAUSE);

    /** The requests of a dialog go to the same URI. */
    private static final Readings<String, Element> LATEST = new Readings<>();

    private Uris() {}

    static Element readRequestUri(String text) throws Malformed {
        Optional<Element> again = LATEST.of(text);
        return again.isPresent() ? again.get() : LATEST.keep(text, read(SipElement.REQUEST_URI, text));
    }

    private static Element read(SipElement type, String text) throws Malformed {
        if (text.contains(">")) {
            throw new Malformed("it is not a URI");
        }
        // Within brackets, so that the parser objects to anything left over.
        return Malformed.unless(
                "a URI",
                () -> read(
                        type,
                        ((From) new FromParser("From: <" + text + ">\n").parse())
                                .getAddress()
                                .getURI(),
                        text));
    }

    /** @param source the text that the library found the URI in */
    static Element read(SipElement type, URI uri, String source) throws Malformed {
        String scheme = Text.lower(uri.getScheme());
        Element element = Element.of(type).with(SCHEME, Value.of(scheme));
        if (!(uri instanceof SipUri sip)) {
            // The library drops a digit of each escape in a scheme that it does not know.
            String whole = !(uri instanceof TelURLImpl) && source.contains("%")
                    ? source.replaceFirst("^.*?<([^<>\"]*)>.*$", "$1")
                    : uri.toString();
            String rest = whole.substring(whole.indexOf(':') + 1);
            if (!scheme.matches("[a-z][a-z0-9+.-]*")
                    || !rest.matches("[!#-;=?-~]+")
                    || scheme.matches("sips?|tel") != uri instanceof TelURLImpl) {
                throw new Malformed("it has no valid URI");
            }
            return uri instanceof TelURLImpl ? user(element, rest, DIALLED) : element.with(USER, Value.of(rest));
        }
        if (sip.getUser() != null && !sip.getUser().isEmpty()) {
            String password = sip.getUserPassword() == null ? "" : ":" + sip.getUserPassword();
            element = user(
                    element,
                    sip.getUser() + password,
                    "phone".equalsIgnoreCase(sip.getParameter("user")) ? DIALLED : DECIMAL);
        }
        element = Parameters.read(at(element, sip.getHost(), sip.getPort()), sip.getParameters(), OF_URI);
        for (Iterator<String> names = sip.getHeaderNames(); names.hasNext(); ) {
            String name = names.next();
            element = withHeaders(element, Text.unescaped(name), Text.unescaped(sip.getHeader(name)));
        }
        return element;
    }

    /** @param port negative if there is none */
    static Element at(Element element, String host, int port) throws Malformed {
        if (!HOST_FORM.matcher(host).matches()) {
            throw new Malformed("it has no valid host");
        }
        Element placed = element.with(HOST, Value.of(Text.unbracketed(host)));
        return port < 0 ? placed : placed.with(PORT, Text.number(Integer.toString(port), PORT));
    }

    private static Element user(Element element, String user, Pattern numbers) throws Malformed {
        List<String> parts = List.of(user.split(";", -1));
        String written = parts.get(0);
        if (!numbers.matcher(Text.unescaped(written)).matches()) {
            return element.with(USER, Value.of(user));
        }
        Element number = element.with(NUMBER, Value.of(numberOf(written)));
        if (!written.equals(numberOf(written))) {
            number = number.with(NUMBER_AS_WRITTEN, Value.of(written));
        }
        return Parameters.read(number, parts.subList(1, parts.size()), OF_NUMBER, USER_PARAMETERS);
    }

    /** Only Reason and Privacy are read into fields, so that a URI never holds another. */
    private static Element withHeaders(Element uri, String name, String value) throws Malformed {
        if (!Text.isToken(name) || value.chars().anyMatch(it -> it < ' ' && it != '\t')) {
            throw new Malformed("a header in its URI is malformed");
        }
        ElementType type = SipElement.header(name);
        boolean opened = type == SipElement.REASON || type == SipElement.PRIVACY;
        Element with = uri;
        for (Element header : HeaderReader.read(opened ? type : new OtherHeader(type.title()), value.trim())) {
            with = with.plus(header);
        }
        return with;
    }

    private static String numberOf(String written) {
        return Text.isDigits(written)
                ? written
                : SEPARATOR.matcher(Text.unescaped(written)).replaceAll("");
    }

    static String write(Spelling out) {
        String scheme = out.text(SCHEME, "sip");
        String user = writeUser(out, scheme.equals("tel"));
        // A changed scheme must show, and not be refused for the host that it then has no use for.
        if (!scheme.equals("sip") && !scheme.equals("sips") && out.text(HOST).isEmpty()) {
            return scheme + ":" + user;
        }
        return scheme + ":" + (user.isEmpty() ? "" : user + "@") + hostAndPort(out)
                + out.parameter("transport", TRANSPORT) + out.parameter("user", USER_TYPE)
                + out.parameter("cause", CAUSE) + out.text(PARAMETERS, "") + writeHeaders(out);
    }

    static String hostAndPort(Spelling out) {
        return Text.bracketed(out.required(HOST)) + out.after(":", PORT);
    }

    private static String writeUser(Spelling out, boolean tel) {
        Optional<String> written = out.text(NUMBER_AS_WRITTEN);
        String user = out.text(NUMBER)
                .map(number -> written.filter(it -> numberOf(it).equals(number))
                        .orElse(tel ? number : number.replace("#", "%23")))
                .orElseGet(() -> out.text(USER, ""));
        // The order is that of RFC 3966 3.
        return user
                + out.parameter("isub", SUBADDRESS)
                + out.parameter("phone-context", PHONE_CONTEXT)
                + out.parameter("cpc", CPC)
                + out.text(USER_PARAMETERS, "");
    }

    private static String writeHeaders(Spelling out) {
        Map<ElementType, String> headers = new LinkedHashMap<>();
        for (Element header : out.elements(HeaderWriter::isHeader)) {
            String between = header.type() == SipElement.PRIVACY ? ";" : ",";
            headers.merge(header.type(), HeaderWriter.value(header), (first, second) -> first + between + second);
        }
        return headers.isEmpty()
                ? ""
                : headers.entrySet().stream()
                        .map(it -> Text.escaped(it.getKey().title()) + "=" + Text.escaped(it.getValue()))
                        .collect(Collectors.joining("&", "?", ""));
    }
}
