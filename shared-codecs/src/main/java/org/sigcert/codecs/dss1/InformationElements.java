package org.sigcert.codecs.dss1;

import static org.sigcert.codecs.dss1.Dss1Fields.CODESET;
import static org.sigcert.codecs.dss1.Dss1Fields.LENGTH_OCTETS;
import static org.sigcert.codecs.dss1.Dss1Fields.NON_LOCKING;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.table.ElementCoding;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.Layouts;
import org.sigcert.codecs.table.Reading;
import org.sigcert.codecs.table.TableElement;
import org.sigcert.codecs.table.Writing;

/** The identifiers, lengths and codeset shifts that frame DSS1's elements. */
final class InformationElements implements ElementCoding {
    private static final int SINGLE_OCTET = 0x80;
    private static final int LONG_FORM = 0x80;

    @Override
    public List<Element> read(Reading in) {
        List<Element> elements = new ArrayList<>();
        int locked = 0;
        int codeset = 0;
        while (in.remaining() > 0) {
            Element element = in.peek() >= SINGLE_OCTET ? readSingleOctet(in, codeset) : readWithLength(in, codeset);
            elements.add(element);
            codeset = (int) element.number(CODESET).orElse(locked);
            if (element.number(NON_LOCKING).orElse(1) == 0) {
                locked = codeset;
            }
        }
        return elements;
    }

    private static Element readSingleOctet(Reading in, int codeset) {
        int start = in.position();
        TableElement byHighHalf = Dss1Element.byCode(codeset, in.peek() & 0xf0);
        if (byHighHalf.layout().minimumLength() > 0) {
            return in.element(byHighHalf, start, 1);
        }
        return in.element(Dss1Element.byCode(codeset, in.next()), start, 0);
    }

    private static Element readWithLength(Reading in, int codeset) {
        int start = in.position();
        TableElement type = Dss1Element.byCode(codeset, in.next());
        if (in.remaining() == 0) {
            return in.element(type, start, 1);
        }
        int length = in.next();
        Map<Field, Value> header = Map.of();
        int width = length - LONG_FORM;
        if (type == Dss1Element.EXTENDED_FACILITY && width >= 1 && width <= Math.min(3, in.remaining())) {
            header = Map.of(LENGTH_OCTETS, Value.of(width));
            length = 0;
            for (int i = 0; i < width; i++) {
                length = (length << 8) | in.next();
            }
        } else if (type == Dss1Element.EXTENDED_FACILITY && width >= 0) {
            in.fault(start + 1, "extended facility: the length is badly coded");
        }
        in.line("length", length, start + 1);
        if (length > 0) {
            return in.element(type, start, length, header);
        }
        // Q.931 allows an element to be empty, whatever its layout.
        Element empty = in.element(new Empty(type), start, 0, header);
        return new Element(type, empty.values(), List.of()).with(Element.CONTENTS, Octets.EMPTY);
    }

    @Override
    public Octets write(List<Element> elements) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        elements.forEach(element -> all.writeBytes(write(element).toByteArray()));
        return Octets.copyOf(all.toByteArray());
    }

    private static Octets write(Element element) {
        Writing out = new Writing(element);
        if (!(element.type() instanceof Dss1Element || element.type() instanceof Dss1Element.UnknownElement)) {
            throw out.refusal("this is not an element of DSS1");
        }
        TableElement type = (TableElement) element.type();
        Octets contents = out.contents(type.layout());
        if (type.code() >= SINGLE_OCTET) {
            boolean shared = type.layout().minimumLength() > 0 && contents.length() > 0;
            return out.octet(type.code() | (shared ? contents.at(0) : 0))
                    .octets(contents.from(shared ? 1 : 0))
                    .finish();
        }
        out.octet(type.code());
        int width = type == Dss1Element.EXTENDED_FACILITY ? longFormWidth(out, contents.length()) : 0;
        if (width > 0) {
            out.octet(LONG_FORM | width);
        }
        return out.count(contents.length(), Math.max(1, width), "the length")
                .octets(contents)
                .finish();
    }

    private static int longFormWidth(Writing out, int length) {
        int needed = length < LONG_FORM ? 0 : length <= 0xff ? 1 : 2;
        return Math.max(needed, (int) out.numberOf(LENGTH_OCTETS));
    }

    private record Empty(TableElement type) implements TableElement {
        @Override
        public int code() {
            return type.code();
        }

        @Override
        public String title() {
            return type.title();
        }

        @Override
        public Layout layout() {
            return Layouts.OPAQUE;
        }
    }
}
