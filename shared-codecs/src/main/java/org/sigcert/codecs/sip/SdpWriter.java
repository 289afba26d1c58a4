package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SdpFields.*;
import static org.sigcert.codecs.sip.Text.CRLF;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Value;

/** Writes a session description, or a part of one. */
final class SdpWriter {
    private SdpWriter() {}

    static String write(SdpElement type, Element element) {
        if (element.value(Element.CONTENTS).orElse(null) instanceof Value.Text text) {
            return text.text()
                    .lines()
                    .filter(it -> !it.isBlank())
                    .map(it -> it.trim() + CRLF)
                    .collect(Collectors.joining());
        }
        return Spelling.of(element, out -> switch (type) {
            case SDP -> session(out);
            case MEDIA -> media(out, Optional.empty());
            case FORMAT -> out.text(PAYLOAD, "0") + out.after(" ", ENCODING);
            case BANDWIDTH -> "b=" + out.text(BANDWIDTH_TYPE, "AS") + ":" + out.text(KILOBITS, "0") + CRLF;
            case ATTRIBUTE -> "a=" + out.text(NAME, "") + out.after(":", VALUE) + CRLF;
        });
    }

    private static String session(Spelling out) {
        // Those of a part of a multipart body, which stand before it.
        out.elements(HeaderWriter::isHeader);
        Optional<String> address = out.text(ADDRESS);
        return "v=0" + CRLF
                + "o=- " + out.text(SESSION_ID, "1") + " " + out.text(SESSION_VERSION, "1") + " "
                + internet(address.orElse("0.0.0.0")) + CRLF
                + "s=-" + CRLF
                + connection(address)
                + all(SdpElement.BANDWIDTH, out)
                + "t=0 0" + CRLF
                + all(SdpElement.ATTRIBUTE, out)
                + out.elements(SdpElement.MEDIA::equals).stream()
                        .map(it -> it.value(Element.CONTENTS).isPresent()
                                ? text(it)
                                : Spelling.of(it, inner -> media(inner, address)))
                        .collect(Collectors.joining());
    }

    private static String media(Spelling out, Optional<String> sessionAddress) {
        List<String> formats = out.elements(SdpElement.FORMAT::equals).stream()
                .map(SdpWriter::text)
                .toList();
        return "m=" + out.text(MEDIA_TYPE, "audio") + " " + out.text(MEDIA_PORT, "0") + " "
                + out.text(MEDIA_PROTOCOL, "RTP/AVP")
                + formats.stream().map(it -> " " + it.split(" ", 2)[0]).collect(Collectors.joining()) + CRLF
                + connection(out.text(ADDRESS).filter(it -> !sessionAddress.equals(Optional.of(it))))
                + all(SdpElement.BANDWIDTH, out)
                + formats.stream()
                        .filter(it -> it.contains(" "))
                        .map(it -> "a=rtpmap:" + it + CRLF)
                        .collect(Collectors.joining())
                + all(SdpElement.ATTRIBUTE, out)
                + out.text(DIRECTION)
                        .map(it -> "a=" + DIRECTIONS.get(Integer.parseInt(it)) + CRLF)
                        .orElse("");
    }

    private static String connection(Optional<String> address) {
        return address.map(it -> "c=" + internet(it) + CRLF).orElse("");
    }

    private static String internet(String address) {
        return (address.contains(":") ? "IN IP6 " : "IN IP4 ") + address;
    }

    private static String all(SdpElement type, Spelling out) {
        return out.elements(type::equals).stream().map(SdpWriter::text).collect(Collectors.joining());
    }

    private static String text(Element element) {
        return Text.of(element.type().contents(element));
    }
}
