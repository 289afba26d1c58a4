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
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.Reading;
import org.sigcert.codecs.table.TableProtocol;
import org.sigcert.codecs.table.Writing;

/** ITU-T ISUP, from the service information octet on. The routing label and the CIC are the message's header. */
public final class Isup extends TableProtocol {
    public static final Isup CODEC = new Isup();

    private static final Layout ROUTING =
            sequence(bits(NETWORK_INDICATOR, SIO_SPARE, SERVICE_INDICATOR), lowFirst(DPC, OPC, SLS));
    private static final Layout CIRCUIT = lowFirst(CIC, CIC_SPARE);

    private Isup() {}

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
        return BodyWriter.write(message, new Writing(message).put(ROUTING).put(CIRCUIT));
    }

    /** Leaves out the service information octet and the routing label. */
    public Octets encodeFromCic(Message message) {
        return encode(message).from(ROUTING.minimumLength());
    }

    /** Reads octets that have no service information octet and no routing label. Never throws. */
    public Decoded decodeFromCic(Octets octets) {
        Reading in = Reading.of(octets);
        return in.decoded(readFromCic(in, new LinkedHashMap<>()));
    }

    @Override
    protected Optional<Message> read(Reading in) {
        Map<Field, Value> header = new LinkedHashMap<>();
        if (!in.header(ROUTING, header)) {
            return Optional.empty();
        }
        if (!Value.of(SERVICE_INDICATOR.fallback()).equals(header.get(SERVICE_INDICATOR))) {
            in.fault(0, "the service indicator is " + header.get(SERVICE_INDICATOR) + ", not that of ISUP");
            return Optional.empty();
        }
        return readFromCic(in, header);
    }

    private static Optional<Message> readFromCic(Reading in, Map<Field, Value> header) {
        return in.header(CIRCUIT, header) ? BodyReader.read(in, header) : Optional.empty();
    }
}
