package org.sigcert.codecs.isup;

import static org.sigcert.codecs.isup.BiccFields.LONG_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.table.ElementCoding;
import org.sigcert.codecs.table.Reading;
import org.sigcert.codecs.table.TableElement;

/** Bearer elements in a row. A length has seven bits in each of one or two octets, the low ones first. */
enum BearerElements implements ElementCoding {
    CODING,

    /** A list within a list is not opened, so that the depth has a limit. */
    CODING_IN_LIST;

    private static final int LAST = 0x80;

    @Override
    public List<Element> read(Reading in) {
        List<Element> elements = new ArrayList<>();
        while (in.remaining() > 0) {
            int start = in.position();
            TableElement type = BearerElement.byCode(in.next());
            if (this == CODING_IN_LIST && type == BearerElement.CODEC_LIST) {
                type = new BearerElement.Unknown(type.code());
            }
            if (!in.has(1, type.title())) {
                break;
            }
            int first = in.next();
            int length = first & ~LAST;
            if (first < LAST) {
                if (!in.has(1, type.title())) {
                    break;
                }
                if (in.peek() < LAST) {
                    in.fault(in.position(), "the length of the " + type.title() + " runs over two octets");
                }
                length |= (in.next() & ~LAST) << 7;
            }
            in.line("length", length, start + 1);
            boolean needlesslyLong = first < LAST && length < LAST;
            elements.add(in.element(type, start, length, needlesslyLong ? Map.of(LONG_LENGTH, Value.of(1)) : Map.of()));
        }
        return elements;
    }

    @Override
    public Octets write(List<Element> elements) {
        Octets octets = Octets.EMPTY;
        for (Element element : elements) {
            ElementType type = element.type();
            if (!(type instanceof BearerElement || type instanceof BearerElement.Unknown)) {
                throw new IllegalArgumentException(type.title() + " is not an element of bearer control");
            }
            Octets contents = type.contents(element);
            int length = contents.length();
            Octets header = length < LAST && element.number(LONG_LENGTH).orElse(0) == 0
                    ? Octets.of(type.code(), LAST | length)
                    : Octets.of(type.code(), length % LAST, LAST | length / LAST);
            octets = octets.concat(header).concat(contents);
        }
        return octets;
    }
}
