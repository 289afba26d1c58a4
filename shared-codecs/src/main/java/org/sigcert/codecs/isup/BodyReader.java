package org.sigcert.codecs.isup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.table.Layouts;
import org.sigcert.codecs.table.Reading;
import org.sigcert.codecs.table.TableElement;

/** Reads an ISUP message from its type on. */
final class BodyReader {
    private final Reading in;
    private final Map<Field, Value> header;
    private final List<Element> parameters = new ArrayList<>();

    private BodyReader(Reading in, Map<Field, Value> header) {
        this.in = in;
        this.header = header;
    }

    static Optional<Message> read(Reading in, Map<Field, Value> header) {
        if (!in.has(1, "the message type")) {
            return Optional.empty();
        }
        MessageType type = IsupMessage.byCode(in.next());
        in.line("message type", type.title(), in.position() - 1);
        BodyReader body = new BodyReader(in, header);
        MessageType formatted = type;
        if (type == IsupMessage.PAM && in.header(BodyWriter.PASS_ALONG, header)) {
            formatted = IsupMessage.byCode((int) new Message(type, header, List.of())
                    .number(IsupServiceFields.PASSED_ALONG)
                    .orElseThrow());
        }
        if (formatted instanceof IsupMessage known) {
            if (body.readParts(known.format) && in.remaining() > 0) {
                in.fault(in.position(), "octets follow the end of the message");
            }
            in.keepRest(Layouts.EXCESS, header);
        } else {
            header.put(Element.CONTENTS, Octets.EMPTY);
            in.keepRest(Element.CONTENTS, header);
        }
        return Optional.of(new Message(type, header, body.parameters));
    }

    /** False if a fault ended the reading. */
    private boolean readParts(Format format) {
        for (IsupParameter parameter : format.fixed()) {
            int length = parameter.layout().minimumLength();
            if (!in.has(length, parameter.title())) {
                return false;
            }
            parameters.add(in.element(parameter, in.position(), length));
        }
        if (!in.has(format.pointers(), "the list of pointers")) {
            return false;
        }
        List<Pointer> pointers = new ArrayList<>();
        format.variable().forEach(parameter -> pointers.add(readPointer(parameter)));
        // The variable parameters need not lie in the order of their pointers.
        pointers.sort(Comparator.comparingInt(Pointer::target));
        if (format.optionalPart()) {
            Pointer optional = readPointer(null);
            if (optional.distance() != 0) {
                pointers.add(optional);
            }
        }
        for (Pointer pointer : pointers) {
            if (!follow(pointer)) {
                return false;
            }
        }
        return true;
    }

    private Pointer readPointer(@Nullable IsupParameter parameter) {
        Pointer pointer = new Pointer(parameter, in.position(), in.next());
        in.line("pointer", pointer, pointer.offset());
        return pointer;
    }

    private boolean follow(Pointer pointer) {
        int gap = pointer.target() - in.position();
        if (gap < 0 || gap >= in.remaining()) {
            String wrong = pointer.distance() == 0
                    ? " is zero"
                    : gap < 0 ? " points into another part" : " points beyond the message";
            in.fault(pointer.offset(), "the pointer to the " + pointer.title() + wrong);
            return false;
        }
        if (gap > 0) {
            in.fault(in.position(), "unused octets lie before the " + pointer.title());
            while (in.position() < pointer.target()) {
                in.next();
            }
        }
        IsupParameter parameter = pointer.parameter();
        return parameter == null ? readOptionalPart() : readWithLength(parameter, in.position());
    }

    private boolean readOptionalPart() {
        if (in.peek() == 0) {
            header.put(IsupFields.EMPTY_OPTIONAL_PART, Value.of(1));
        }
        while (in.remaining() > 0) {
            int start = in.position();
            int code = in.next();
            if (code == 0) {
                in.line("end of optional parameters", "", start);
                return true;
            }
            if (!readWithLength(IsupParameter.byCode(code), start)) {
                return false;
            }
        }
        in.fault(in.position(), "the end of optional parameters is missing");
        return false;
    }

    private boolean readWithLength(TableElement parameter, int start) {
        if (!in.has(1, parameter.title())) {
            return false;
        }
        int length = in.next();
        in.line("length", length, in.position() - 1);
        boolean whole = length <= in.remaining();
        parameters.add(in.element(parameter, start, length));
        return whole;
    }

    /** A pointer to a variable parameter or, without one, to the optional part. */
    private record Pointer(@Nullable IsupParameter parameter, int offset, int distance) {
        int target() {
            return offset + distance;
        }

        String title() {
            return parameter == null ? "optional part" : parameter.title();
        }

        @Override
        public String toString() {
            return distance + " (" + title() + ")";
        }
    }
}
