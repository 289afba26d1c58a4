package org.sigcert.codecs.sip;

import gov.nist.core.NameValue;
import gov.nist.core.NameValueList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;

/** Sorts the parameters of a header or URI into fields. */
final class Parameters {
    private static final Set<Field> CASELESS = Set.of(SipFields.USER_TYPE, SipFields.TRANSPORT, SipFields.CPC);

    private Parameters() {}

    static Element read(Element element, NameValueList parameters, Map<String, Field> named) throws Malformed {
        List<String> texts = new ArrayList<>();
        for (Iterator<NameValue> all = parameters.iterator(); all.hasNext(); ) {
            NameValue next = all.next();
            Object value = next.getValueAsObject();
            boolean flag =
                    !next.isValueQuoted() && (value == null || value.toString().isEmpty());
            texts.add(next.getName() + (flag ? "" : next.isValueQuoted() ? "=\"" + value + "\"" : "=" + value));
        }
        return read(element, texts, named, SipFields.PARAMETERS);
    }

    /** @param others takes those that are not named */
    static Element read(Element element, List<String> parameters, Map<String, Field> named, Field others)
            throws Malformed {
        Element read = element;
        StringBuilder rest = new StringBuilder();
        for (String parameter : parameters) {
            String[] sides = parameter.split("=", 2);
            Field field = named.get(Text.lower(sides[0]));
            if (field == null) {
                rest.append(';').append(parameter);
            } else if (sides.length < 2 || sides[1].isEmpty()) {
                throw new Malformed("the " + field + " has no value");
            } else {
                read = read.with(field, value(field, sides[1]));
            }
        }
        return rest.isEmpty() ? read : read.with(others, Value.of(rest.toString()));
    }

    private static Value value(Field field, String text) throws Malformed {
        if (field.kind() == Field.Kind.NUMBER) {
            return Text.number(text, field);
        }
        if (field.equals(SipFields.TEXT) && text.startsWith("\"")) {
            return Value.of(Text.withoutBackslashes(text.substring(1, text.length() - 1)));
        }
        return Value.of(CASELESS.contains(field) ? Text.lower(text) : text);
    }
}
