package org.sigcert.codecs.dss1;

import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE_FLAG;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE_LENGTH;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.PROTOCOL_DISCRIMINATOR;
import static org.sigcert.codecs.table.Layouts.EXCESS;
import static org.sigcert.codecs.table.Layouts.bits;
import static org.sigcert.codecs.table.Layouts.bitsWithin;
import static org.sigcert.codecs.table.Layouts.sequence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.FieldValues;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.table.ElementCoding;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.Reading;
import org.sigcert.codecs.table.TableProtocol;
import org.sigcert.codecs.table.UnknownMessage;
import org.sigcert.codecs.table.Writing;

/** DSS1 layer 3 (Q.931), from the protocol discriminator on. Elements are written in the order given. */
public final class Dss1 extends TableProtocol {
    public static final Dss1 CODEC = new Dss1();

    /** Information elements without a message around them, as ISUP's access transport holds them. */
    public static final ElementCoding ELEMENTS = new InformationElements();

    private static final Layout START = bits(PROTOCOL_DISCRIMINATOR, CALL_REFERENCE_SPARE, CALL_REFERENCE_LENGTH);
    private static final List<Layout> REFERENCE_BY_LENGTH = List.of(
            sequence(), bitsWithin(1, CALL_REFERENCE_FLAG, CALL_REFERENCE), bits(CALL_REFERENCE_FLAG, CALL_REFERENCE));

    private Dss1() {}

    @Override
    public String id() {
        return "dss1";
    }

    @Override
    public String dissector() {
        return "q931";
    }

    @Override
    protected Optional<Message> read(Reading in) {
        Map<Field, Value> header = new FieldValues(8);
        if (!in.header(START, header)) {
            return Optional.empty();
        }
        if (!Value.of(PROTOCOL_DISCRIMINATOR.fallback()).equals(header.get(PROTOCOL_DISCRIMINATOR))) {
            in.fault(0, "the protocol discriminator is " + header.get(PROTOCOL_DISCRIMINATOR) + ", not that of Q.931");
            return Optional.empty();
        }
        if (!(header.get(CALL_REFERENCE_LENGTH) instanceof Value.Whole length) || length.number() > 2) {
            in.fault(1, "the call reference is longer than two octets");
            return Optional.empty();
        }
        if (!in.header(REFERENCE_BY_LENGTH.get((int) length.number()), header) || !in.has(1, "the message type")) {
            return Optional.empty();
        }
        MessageType type = Dss1Message.byCode(in.next());
        in.line("message type", type.title(), in.position() - 1);
        if (type instanceof UnknownMessage) {
            in.keepRest(Element.CONTENTS, header);
        }
        return Optional.of(new Message(type, header, ELEMENTS.read(in)));
    }

    @Override
    public Octets encode(Message message) {
        Writing out = new Writing(message).put(START);
        int length = (int) out.numberOf(CALL_REFERENCE_LENGTH);
        // A test may ask for a call reference that is too long: zeros follow the value.
        out.put(REFERENCE_BY_LENGTH.get(Math.min(length, 2))).octets(Octets.copyOf(new byte[Math.max(0, length - 2)]));
        out.octet(message.type().code());
        out.octets(
                message.value(Element.CONTENTS).isPresent()
                        ? out.octetsOf(Element.CONTENTS)
                        : ELEMENTS.write(message.elements()));
        return out.octets(out.octetsOf(EXCESS)).finish();
    }
}
