package org.sigcert.codecs.dss2;

import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE_LENGTH;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE_SPARE;
import static org.sigcert.codecs.dss2.Dss2Fields.CUT_AFTER;
import static org.sigcert.codecs.dss2.Dss2Fields.EXTENSION;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_ACTION;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_LENGTH;
import static org.sigcert.codecs.dss2.Dss2Fields.PROTOCOL_DISCRIMINATOR;
import static org.sigcert.codecs.dss2.Dss2Fields.spare;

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
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.Layouts;
import org.sigcert.codecs.table.Reading;
import org.sigcert.codecs.table.TableProtocol;
import org.sigcert.codecs.table.Writing;

/** DSS2 layer 3 (Q.2931), from the protocol discriminator on. Elements are written in the order given. */
public final class Dss2 extends TableProtocol {
    public static final Dss2 CODEC = new Dss2();

    private static final Layout START = Layouts.bits(
            PROTOCOL_DISCRIMINATOR, CALL_REFERENCE_SPARE, CALL_REFERENCE_LENGTH, CALL_REFERENCE_FLAG, CALL_REFERENCE);
    private static final Layout INSTRUCTION = Layouts.bits(EXTENSION, spare(2), MESSAGE_FLAG, spare(2), MESSAGE_ACTION);

    private Dss2() {}

    /** The octets of an element from octet 5 on. */
    public static Octets contents(Element element) {
        return BroadbandElements.contents(new Writing(element), element);
    }

    @Override
    public String id() {
        return "dss2";
    }

    @Override
    public String dissector() {
        return "q2931";
    }

    @Override
    protected Optional<Message> read(Reading in) {
        Map<Field, Value> header = new FieldValues(8);
        if (!in.header(START, header) || !in.has(1, "the message type")) {
            return Optional.empty();
        }
        requireUsual(in, header, PROTOCOL_DISCRIMINATOR, 0);
        requireUsual(in, header, CALL_REFERENCE_SPARE, 1);
        requireUsual(in, header, CALL_REFERENCE_LENGTH, 1);
        MessageType type = Dss2Message.byCode(in.next());
        in.line("message type", type.title(), in.position() - 1);
        if (!in.has(3, "the header of the message")) {
            header.put(CUT_AFTER, Value.of(in.position() + in.remaining()));
            return Optional.of(new Message(type, header, List.of()));
        }
        BroadbandElements.readInstruction(in, INSTRUCTION, header);
        int length = BroadbandElements.readLength(in, MESSAGE_LENGTH);
        if (length != in.remaining()) {
            in.fault(
                    in.position() - 2,
                    "the message length is " + length + ", but " + in.remaining() + " octets follow");
            header.put(MESSAGE_LENGTH, Value.of(length));
        }
        List<Element> elements = BroadbandElements.read(in);
        in.keepRest(Layouts.EXCESS, header);
        return Optional.of(new Message(type, header, elements));
    }

    private static void requireUsual(Reading in, Map<Field, Value> header, Field field, int offset) {
        if (!Value.of(field.fallback()).equals(header.get(field))) {
            in.fault(offset, field + ": " + header.get(field) + " instead of " + field.fallback());
        }
    }

    @Override
    public Octets encode(Message message) {
        Writing out =
                new Writing(message).put(START).octet(message.type().code()).put(INSTRUCTION);
        long limit = message.value(CUT_AFTER).isPresent() ? out.numberOf(CUT_AFTER) : Long.MAX_VALUE;
        Octets contents = BroadbandElements.write(message.elements()).concat(out.octetsOf(Layouts.EXCESS));
        Octets whole = BroadbandElements.withLength(out, message, MESSAGE_LENGTH, contents);
        return whole.slice(0, (int) Math.min(limit, whole.length()));
    }
}
