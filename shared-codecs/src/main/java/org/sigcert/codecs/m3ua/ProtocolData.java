package org.sigcert.codecs.m3ua;

import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp3.Mtp3Message;
import org.sigcert.codecs.pdu.Parsed;
import org.sigcert.codecs.pdu.Unsigned;

/** M3UA's protocol data parameter, whose fields are wider than those of an ITU message. */
public record ProtocolData(long opc, long dpc, int si, int ni, int priority, int sls, Octets payload) {
    private static final int HEADER = 12;

    public static ProtocolData of(Mtp3Message message) {
        return new ProtocolData(
                message.opc(),
                message.dpc(),
                message.si(),
                message.ni(),
                message.priority(),
                message.sls(),
                message.payload());
    }

    /**
     * The ITU message, unless a point code or an indicator does not fit: cut short, a wrong one could look right. The
     * link selection only shares the load, and keeps its four low bits.
     */
    public Parsed<Mtp3Message> toItu() {
        if (opc >> 14 != 0 || dpc >> 14 != 0) {
            return new Parsed.Invalid<>(
                    opc >> 14 != 0 ? 0 : 4, "point codes " + opc + " and " + dpc + " do not both fit ITU's 14 bits");
        }
        if (si > 15 || ni > 3 || priority > 3) {
            return new Parsed.Invalid<>(
                    8,
                    "service indicator " + si + ", network indicator " + ni + " and priority " + priority
                            + " do not fit a service information octet");
        }
        return new Parsed.Valid<>(new Mtp3Message(ni, priority, si, (int) dpc, (int) opc, sls & 15, payload));
    }

    public static Parsed<ProtocolData> decode(Octets value) {
        if (value.length() < HEADER) {
            return new Parsed.Invalid<>(value.length(), "the protocol data ends within its routing label");
        }
        return new Parsed.Valid<>(new ProtocolData(
                Unsigned.read(value, 0, 4),
                Unsigned.read(value, 4, 4),
                value.at(8),
                value.at(9),
                value.at(10),
                value.at(11),
                value.from(HEADER)));
    }

    public Octets encode() {
        return Unsigned.write(opc, 4)
                .concat(Unsigned.write(dpc, 4))
                .concat(Octets.of(si, ni, priority, sls))
                .concat(payload);
    }
}
