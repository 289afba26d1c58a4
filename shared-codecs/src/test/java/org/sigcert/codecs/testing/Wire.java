package org.sigcert.codecs.testing;

import java.util.Arrays;
import org.sigcert.codecs.message.Octets;

/** Wraps messages in their lower layers, octet by octet from the RFCs and without the codecs under test. */
public final class Wire {
    public static final int TCP = 6;
    public static final int UDP = 17;
    public static final int SCTP = 132;

    public static final int WHOLE = 3;
    public static final int FIRST = 2;
    public static final int MIDDLE = 0;
    public static final int LAST = 1;

    private Wire() {}

    /** Strings are hexadecimal. */
    public static Octets join(Object... parts) {
        Octets joined = Octets.EMPTY;
        for (Object part : parts) {
            joined = joined.concat(part instanceof String hex ? Octets.hex(hex) : (Octets) part);
        }
        return joined;
    }

    public static Octets u16(int value) {
        return Octets.of(value >> 8, value);
    }

    public static Octets u32(int value) {
        return Octets.of(value >> 24, value >> 16, value >> 8, value);
    }

    public static Octets padded(Octets octets) {
        return Octets.copyOf(Arrays.copyOf(octets.toByteArray(), (octets.length() + 3) & ~3));
    }

    public static Octets sigtran(int messageClass, int type, Object... parts) {
        Octets body = join(parts);
        return join(Octets.of(1, 0, messageClass, type), u32(8 + body.length()), body);
    }

    public static Octets parameter(int tag, Object... parts) {
        Octets value = join(parts);
        return padded(join(u16(tag), u16(4 + value.length()), value));
    }

    /** ISUP, from the CIC on. */
    public static Octets m3ua(int opc, int dpc, Octets isup) {
        return sigtran(1, 1, parameter(6, u32(7)), parameter(0x210, u32(opc), u32(dpc), "05020001", isup));
    }

    public static Octets dataChunk(int flags, int tsn, int protocol, Octets data) {
        return padded(join(Octets.of(0, flags), u16(16 + data.length()), u32(tsn), "0001 0000", u32(protocol), data));
    }

    public static Octets sctp(int sourcePort, int destinationPort, int tag, Object... chunks) {
        Octets header = join(u16(sourcePort), u16(destinationPort), u32(tag));
        Octets body = join(chunks);
        return join(header, u32(Integer.reverseBytes(join(header, u32(0), body).checksum())), body);
    }

    public static Octets tcp(
            int sourcePort, int destinationPort, int sequence, int acknowledged, int flags, Octets data) {
        return join(
                u16(sourcePort),
                u16(destinationPort),
                u32(sequence),
                u32(acknowledged),
                Octets.of(0x50, flags),
                "ffff 0000 0000",
                data);
    }

    public static Octets udp(int sourcePort, int destinationPort, Octets data) {
        return join(u16(sourcePort), u16(destinationPort), u16(8 + data.length()), "0000", data);
    }

    /** Between two hosts of 192.0.2.0/24. */
    public static Octets ipv4(int from, int to, int protocol, Octets data) {
        return ipv4Fragment(from, to, protocol, 0, false, data);
    }

    public static Octets ipv4Fragment(int from, int to, int protocol, int offset, boolean more, Octets data) {
        return join(
                "4500",
                u16(20 + data.length()),
                "0007",
                u16((offset / 8) | (more ? 0x2000 : 0)),
                Octets.of(64, protocol, 0, 0, 192, 0, 2, from, 192, 0, 2, to),
                data);
    }

    public static Octets ipv6(int next, Octets data) {
        String network = "20010db8 00000000 00000000 000000";
        return join("60000000", u16(data.length()), Octets.of(next, 64), network + "01", network + "02", data);
    }

    public static Octets ethernet(String type, Octets data) {
        return join("020000000002 020000000001", type, data);
    }

    public static Octets pcapHeader(int linkType) {
        return join("a1b2c3d4 0002 0004 00000000 00000000 0000ffff", u32(linkType));
    }

    public static Octets pcapRecord(long micros, Octets frame) {
        return join(
                u32((int) (micros / 1_000_000)),
                u32((int) (micros % 1_000_000)),
                u32(frame.length()),
                u32(frame.length()),
                frame);
    }
}
