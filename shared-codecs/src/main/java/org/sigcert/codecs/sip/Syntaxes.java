package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SipFields.*;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;

/** The forms that a {@link SipElement} can have, with their fields. */
enum Syntaxes {
    URI(
            SCHEME,
            USER,
            NUMBER,
            NUMBER_AS_WRITTEN,
            PHONE_CONTEXT,
            CPC,
            SUBADDRESS,
            USER_PARAMETERS,
            HOST,
            PORT,
            USER_TYPE,
            TRANSPORT,
            CAUSE,
            PARAMETERS),
    VIA(TRANSPORT, HOST, PORT, BRANCH, PARAMETERS, FURTHER_VIAS),
    ADDRESS(DISPLAY_NAME, TAG, INDEX, PARAMETERS),
    ROUTE(TEXT, REVERSED),
    REASON(PROTOCOL, CAUSE, TEXT, PARAMETERS),
    TOKENS(TOKEN),
    BODY(CONTENT_TYPE, PARAMETERS, DATA);

    final List<Field> fields;

    Syntaxes(Field... own) {
        fields = Stream.concat(Stream.of(own), Stream.of(Element.CONTENTS)).toList();
    }

    String write(Spelling out) {
        Optional<String> verbatim = out.verbatim();
        if (verbatim.isPresent()) {
            return verbatim.get() + (this == ADDRESS ? out.parameter("tag", TAG) : "");
        }
        return switch (this) {
            case URI -> Uris.write(out);
            case VIA -> HeaderWriter.via(out);
            case ADDRESS -> HeaderWriter.address(out);
            case ROUTE -> HeaderWriter.route(out);
            case REASON -> HeaderWriter.reason(out);
            case TOKENS -> out.text(TOKEN, "");
            case BODY -> throw out.refusal("a body is not a header");
        };
    }
}
