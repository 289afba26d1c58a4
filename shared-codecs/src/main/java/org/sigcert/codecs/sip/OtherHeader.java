package org.sigcert.codecs.sip;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;

/** A header that is kept as text, and not checked. */
record OtherHeader(String title) implements ElementType {
    private static final Pattern INITIAL = Pattern.compile("\\b[a-z]");

    static String capitalised(String lowerCase) {
        return INITIAL.matcher(lowerCase).replaceAll(it -> it.group().toUpperCase(Locale.ROOT));
    }

    @Override
    public int code() {
        return 0;
    }

    @Override
    public List<Field> fields() {
        return List.of(SipFields.TEXT, Element.CONTENTS);
    }

    @Override
    public Octets contents(Element element) {
        return Text.octets(Spelling.of(element, out -> out.verbatim().orElseGet(() -> out.text(SipFields.TEXT, ""))));
    }
}
