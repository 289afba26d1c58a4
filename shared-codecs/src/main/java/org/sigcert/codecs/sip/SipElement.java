package org.sigcert.codecs.sip;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;

/** The headers that are read into fields, the URIs within them, and a body that is not a session description. */
public enum SipElement implements ElementType {
    REQUEST_URI("Request-URI", Syntaxes.URI),
    URI("URI", Syntaxes.URI),
    VIA("Via", Syntaxes.VIA),
    FROM("From", Syntaxes.ADDRESS),
    TO("To", Syntaxes.ADDRESS),
    CONTACT("Contact", Syntaxes.ADDRESS),
    P_ASSERTED_IDENTITY("P-Asserted-Identity", Syntaxes.ADDRESS),
    P_PREFERRED_IDENTITY("P-Preferred-Identity", Syntaxes.ADDRESS),
    HISTORY_INFO("History-Info", Syntaxes.ADDRESS),
    DIVERSION("Diversion", Syntaxes.ADDRESS),
    REFER_TO("Refer-To", Syntaxes.ADDRESS),
    REFERRED_BY("Referred-By", Syntaxes.ADDRESS),
    RECORD_ROUTE("Record-Route", Syntaxes.ROUTE),
    ROUTE("Route", Syntaxes.ROUTE),
    REASON("Reason", Syntaxes.REASON),
    PRIVACY("Privacy", Syntaxes.TOKENS),
    SUPPORTED("Supported", Syntaxes.TOKENS),
    REQUIRE("Require", Syntaxes.TOKENS),
    PROXY_REQUIRE("Proxy-Require", Syntaxes.TOKENS),
    UNSUPPORTED("Unsupported", Syntaxes.TOKENS),
    ALLOW("Allow", Syntaxes.TOKENS),
    BODY("body", Syntaxes.BODY);

    private static final Map<String, SipElement> HEADERS = EnumSet.range(VIA, ALLOW).stream()
            .collect(Collectors.toMap(it -> it.title.toLowerCase(Locale.ROOT), it -> it));

    private final String title;
    final Syntaxes syntax;

    SipElement(String title, Syntaxes syntax) {
        this.title = title;
        this.syntax = syntax;
    }

    /** The header of this name, in any case. One that is not listed here has the single field {@link SipFields#TEXT}. */
    public static ElementType header(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        SipElement known = HEADERS.get(lower);
        return known != null ? known : new OtherHeader(OtherHeader.capitalised(lower));
    }

    @Override
    public int code() {
        return 0;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<Field> fields() {
        return syntax.fields;
    }

    @Override
    public Octets contents(Element element) {
        return this == BODY ? Bodies.data(element) : Text.octets(Spelling.of(element, syntax::write));
    }
}
