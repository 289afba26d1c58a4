package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SipFields.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;

/** Writes the value of one header. */
final class HeaderWriter {
    private HeaderWriter() {}

    static String value(Element header) {
        return Text.of(header.type().contents(header));
    }

    /** A line for each header, save that Privacy is one line (RFC 3323 4.2). */
    static String lines(List<Element> headers) {
        StringBuilder lines = new StringBuilder();
        List<String> privacy = new ArrayList<>();
        for (Element header : headers) {
            if (header.type() == SipElement.PRIVACY) {
                privacy.add(value(header));
            } else {
                lines.append(line(header.type().title(), value(header)));
            }
        }
        if (!privacy.isEmpty()) {
            lines.append(line("Privacy", String.join(";", privacy)));
        }
        return lines.toString();
    }

    static String line(String name, String value) {
        return name + ": " + value + Text.CRLF;
    }

    static boolean isHeader(ElementType type) {
        return type instanceof OtherHeader
                || (type instanceof SipElement known && known.syntax != Syntaxes.URI && known != SipElement.BODY);
    }

    static String via(Spelling out) {
        return "SIP/2.0/" + out.text(TRANSPORT, "udp").toUpperCase(Locale.ROOT) + " " + Uris.hostAndPort(out)
                + out.parameter("branch", BRANCH) + out.text(PARAMETERS, "") + out.after(", ", FURTHER_VIAS);
    }

    static String address(Spelling out) {
        List<Element> uris = out.elements(SipElement.URI::equals);
        if (uris.size() != 1) {
            throw out.refusal("an address has one URI");
        }
        return out.text(DISPLAY_NAME).map(it -> Text.quoted(it) + " ").orElse("") + "<" + value(uris.get(0)) + ">"
                + out.parameter("tag", TAG) + out.parameter("index", INDEX) + out.text(PARAMETERS, "");
    }

    static String route(Spelling out) {
        out.text(REVERSED);
        return out.text(TEXT, "");
    }

    static String reason(Spelling out) {
        return out.text(PROTOCOL, "Q.850")
                + out.parameter("cause", CAUSE)
                + out.text(TEXT).map(it -> ";text=" + Text.quoted(it)).orElse("")
                + out.text(PARAMETERS, "");
    }
}
