package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SdpFields.*;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;

/** A session description (RFC 4566), and its parts. */
public enum SdpElement implements ElementType {
    SDP("SDP", SESSION_ID, SESSION_VERSION, ADDRESS),
    MEDIA("media", MEDIA_TYPE, MEDIA_PORT, MEDIA_PROTOCOL, ADDRESS, DIRECTION),
    FORMAT("format", PAYLOAD, ENCODING),
    BANDWIDTH("bandwidth line", BANDWIDTH_TYPE, KILOBITS),
    ATTRIBUTE("attribute", NAME, VALUE);

    private final String title;
    private final List<Field> fields;

    SdpElement(String title, Field... own) {
        this.title = title;
        this.fields = Stream.concat(Stream.of(own), Stream.of(Element.CONTENTS)).toList();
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
        return fields;
    }

    @Override
    public Octets contents(Element element) {
        if (element.value(Element.CONTENTS).orElse(null) instanceof Octets octets) {
            return octets;
        }
        return Text.octets(SdpWriter.write(this, element));
    }
}
