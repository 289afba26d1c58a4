package org.sigcert.codecs.isup;

import static org.sigcert.codecs.isup.IsupFields.CIC;
import static org.sigcert.codecs.isup.IsupFields.CIC_SPARE;
import static org.sigcert.codecs.isup.IsupFields.DPC;
import static org.sigcert.codecs.isup.IsupFields.NETWORK_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.OPC;
import static org.sigcert.codecs.isup.IsupFields.SERVICE_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.SIO_SPARE;
import static org.sigcert.codecs.isup.IsupFields.SLS;
import static org.sigcert.codecs.table.Layouts.bits;
import static org.sigcert.codecs.table.Layouts.lowFirst;
import static org.sigcert.codecs.table.Layouts.sequence;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.FieldValues;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.Reading;
import org.sigcert.codecs.table.TableProtocol;
import org.sigcert.codecs.table.Writing;

/**
 * ITU-T ISUP and BICC, from the service information octet on. The routing label and the CIC are the message's header.
 * The two share their messages and parameters, and the service indicator tells them apart.
 */
public final class Isup extends TableProtocol {
    public static final Isup CODEC = new Isup();

    // The service indicators
    public static final int ISUP = 5;
    public static final int BICC = 13;

    private static final Field CALL_INSTANCE_CODE = Field.number("call instance code", 32);
    private static final Layout CALL_INSTANCE = lowFirst(CALL_INSTANCE_CODE);
    private static final Layout ROUTING =
            sequence(bits(NETWORK_INDICATOR, SIO_SPARE, SERVICE_INDICATOR), lowFirst(DPC, OPC, SLS));
    private static final Layout CIRCUIT = lowFirst(CIC, CIC_SPARE);

    private Isup() {}

    /** {@code bicc} or {@code isup}, by the service indicator. */
    public static String nameOf(Octets octets) {
        return octets.length() > 0 && (octets.at(0) & 0x0f) == BICC ? "bicc" : "isup";
    }

    @Override
    protected String name(Octets octets) {
        return nameOf(octets);
    }

    @Override
    public String id() {
        return "isup";
    }

    @Override
    public String dissector() {
        return "mtp3";
    }

    @Override
    public Octets encode(Message message) {
        if (message.number(SERVICE_INDICATOR).orElse(ISUP) == BICC) {
            Map<Field, Value> header = new LinkedHashMap<>(message.values());
            rename(header, CIC, CALL_INSTANCE_CODE);
            Message bicc = new Message(message.type(), header, message.elements());
            return BodyWriter.write(bicc, new Writing(bicc).put(ROUTING).put(CALL_INSTANCE));
        }
        return BodyWriter.write(message, new Writing(message).put(ROUTING).put(CIRCUIT));
    }

    /** Leaves out the service information octet and the routing label. */
    public Octets encodeFromCic(Message message) {
        return encode(message).from(ROUTING.minimumLength());
    }

    /** Reads octets that have no service information octet and no routing label. Never throws. */
    public Decoded decodeFromCic(Octets octets) {
        Reading in = Reading.of(octets);
        return in.decoded(readFromCic(in, new FieldValues(8)));
    }

    @Override
    protected Optional<Message> read(Reading in) {
        Map<Field, Value> header = new FieldValues(8);
        if (!in.header(ROUTING, header)) {
            return Optional.empty();
        }
        long service = header.get(SERVICE_INDICATOR) instanceof Value.Whole whole ? whole.number() : 0;
        if (service == BICC) {
            if (!in.header(CALL_INSTANCE, header)) {
                return Optional.empty();
            }
            rename(header, CALL_INSTANCE_CODE, CIC);
            return BodyReader.read(in, header);
        }
        if (service != ISUP) {
            in.fault(0, "the service indicator is " + service + ", not that of ISUP or BICC");
            return Optional.empty();
        }
        return readFromCic(in, header);
    }

    private static void rename(Map<Field, Value> header, Field from, Field to) {
        Optional.ofNullable(header.remove(from)).ifPresent(value -> header.put(to, value));
    }

    private static Optional<Message> readFromCic(Reading in, Map<Field, Value> header) {
        return in.header(CIRCUIT, header) ? BodyReader.read(in, header) : Optional.empty();
    }
}
