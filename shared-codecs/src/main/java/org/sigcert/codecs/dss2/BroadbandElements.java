package org.sigcert.codecs.dss2;

import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_ACTION;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_CODING;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_LENGTH;
import static org.sigcert.codecs.dss2.Dss2Fields.EXTENSION;
import static org.sigcert.codecs.dss2.Dss2Fields.spare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.Layouts;
import org.sigcert.codecs.table.Reading;
import org.sigcert.codecs.table.TableElement;
import org.sigcert.codecs.table.Writing;

/** Elements as Q.2931 strings them together: identifier, instruction octet, two octets of length, contents. */
final class BroadbandElements {
    private static final int HEADER_OCTETS = 4;
    private static final Layout INSTRUCTION =
            Layouts.bits(EXTENSION, ELEMENT_CODING, ELEMENT_FLAG, spare(1), ELEMENT_ACTION);

    private BroadbandElements() {}

    static List<Field> withHeader(List<Field> contents) {
        return Stream.of(INSTRUCTION.fields(), List.of(ELEMENT_LENGTH), contents)
                .flatMap(List::stream)
                .toList();
    }

    /** Reads as many as there are. Octets too few for a header are left, with a fault. */
    static List<Element> read(Reading in) {
        List<Element> elements = new ArrayList<>();
        int locked = 0;
        int codeset = 0;
        while (in.remaining() > 0 && in.has(HEADER_OCTETS, "the header of an element")) {
            Element element = readOne(in, codeset);
            elements.add(element);
            int shifted = (int) element.number(Dss1Fields.CODESET).orElse(locked);
            if (element.type() == Dss2Element.BROADBAND_LOCKING_SHIFT) {
                locked = shifted;
            }
            codeset = shifted;
        }
        return elements;
    }

    private static Element readOne(Reading in, int codeset) {
        int start = in.position();
        TableElement type = Dss2Element.byCode(codeset, in.next());
        in.line("identifier", type.title(), start);
        Map<Field, Value> header = new LinkedHashMap<>();
        readInstruction(in, INSTRUCTION, header);
        int length = readLength(in, ELEMENT_LENGTH);
        if (length > in.remaining()) {
            header.put(ELEMENT_LENGTH, Value.of(length));
        }
        return in.element(type, start, length, header);
    }

    /** Reads the instruction octet of an element or a message, which must be there. */
    static void readInstruction(Reading in, Layout instruction, Map<Field, Value> header) {
        if (in.peek() < 0x80) {
            in.fault(in.position(), "the extension bit of the instruction octet is not set");
        }
        in.header(instruction, header);
    }

    /** Reads two octets, which must be there. */
    static int readLength(Reading in, Field name) {
        int length = in.next() << 8 | in.next();
        in.line(name.name(), length, in.position() - 2);
        return length;
    }

    static Octets write(List<Element> elements) {
        Octets all = Octets.EMPTY;
        for (Element element : elements) {
            Writing out = new Writing(element).octet(element.type().code()).put(INSTRUCTION);
            all = all.concat(withLength(out, element, ELEMENT_LENGTH, contents(out, element)));
        }
        return all;
    }

    static Octets contents(Writing out, Element element) {
        if (element.type() instanceof Dss2Element || element.type() instanceof UnknownElement) {
            return out.contents(((TableElement) element.type()).layout());
        }
        throw out.refusal("it is not an element of DSS2");
    }

    /** Ends an element or a message with its length, true unless the override says otherwise, and its contents. */
    static Octets withLength(Writing out, Composite source, Field override, Octets contents) {
        int length = source.value(override).isPresent() ? (int) out.numberOf(override) : contents.length();
        return out.count(length, 2, override.name()).octets(contents).finish();
    }
}
