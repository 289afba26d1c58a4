package org.sigcert.codecs.isup;

import java.util.ArrayList;
import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.Layouts;
import org.sigcert.codecs.table.TableElement;
import org.sigcert.codecs.table.Writing;

/**
 * Writes an ISUP message from its type on. A mandatory parameter that the message lacks is not made up: a fixed one is
 * left out, and a variable one gets the pointer zero.
 */
final class BodyWriter {
    static final Layout PASS_ALONG = Layouts.bits(IsupServiceFields.PASSED_ALONG);

    private BodyWriter() {}

    static Octets write(Message message, Writing out) {
        out.octet(message.type().code());
        MessageType formatted = message.type();
        if (formatted == IsupMessage.PAM) {
            formatted = IsupMessage.byCode((int) out.put(PASS_ALONG).numberOf(IsupServiceFields.PASSED_ALONG));
        }
        if (message.value(Element.CONTENTS).isPresent()) {
            out.octets(out.octetsOf(Element.CONTENTS));
        } else {
            // Messages added since ISUP'92 have only an optional part, so an unknown one is sent that way.
            Format format = formatted instanceof IsupMessage known ? known.format : Format.ONLY_OPTIONAL;
            writeParts(format, new ArrayList<>(message.elements()), out);
        }
        return out.octets(out.octetsOf(Layouts.EXCESS)).finish();
    }

    private static void writeParts(Format format, List<Element> left, Writing out) {
        for (IsupParameter parameter : format.fixed()) {
            int index = left.stream().map(Element::type).toList().indexOf(parameter);
            if (index >= 0) {
                out.octets(contents(left.remove(index), out));
            }
        }
        int[] pointers = new int[format.pointers()];
        List<Octets> variable = new ArrayList<>();
        List<Element> optional = new ArrayList<>();
        int next = pointers.length;
        for (Element element : left) {
            int index = element.type() instanceof IsupParameter known
                    ? format.variable().indexOf(known)
                    : -1;
            if (index >= 0 && pointers[index] == 0) {
                Octets contents = contents(element, out);
                variable.add(contents);
                pointers[index] = next - index;
                next += 1 + contents.length();
            } else {
                optional.add(element);
            }
        }
        boolean optionalPart = out.numberOf(IsupFields.EMPTY_OPTIONAL_PART) == 1 || !optional.isEmpty();
        if (optionalPart) {
            if (!format.optionalPart()) {
                throw out.refusal("this message has no optional part");
            }
            pointers[pointers.length - 1] = next - (pointers.length - 1);
        }
        for (int pointer : pointers) {
            out.count(pointer, 1, "the pointer");
        }
        variable.forEach(contents -> writeWithLength(contents, out));
        optional.forEach(element ->
                writeWithLength(contents(element, out), out.octet(element.type().code())));
        if (optionalPart) {
            out.octet(0);
        }
    }

    private static void writeWithLength(Octets contents, Writing out) {
        out.count(contents.length(), 1, "a parameter's length").octets(contents);
    }

    private static Octets contents(Element element, Writing out) {
        TableElement type = IsupParameter.byCode(element.type().code());
        if (!type.equals(element.type())) {
            throw out.refusal(element.type().title() + " is not a parameter of ISUP");
        }
        return type.contents(element);
    }
}
