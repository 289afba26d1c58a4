package org.sigcert.codecs.capture;

import static org.sigcert.codecs.testing.Wire.SCTP;
import static org.sigcert.codecs.testing.Wire.TCP;
import static org.sigcert.codecs.testing.Wire.UDP;
import static org.sigcert.codecs.testing.Wire.ethernet;
import static org.sigcert.codecs.testing.Wire.ipv4;
import static org.sigcert.codecs.testing.Wire.join;
import static org.sigcert.codecs.testing.Wire.m3ua;
import static org.sigcert.codecs.testing.Wire.padded;
import static org.sigcert.codecs.testing.Wire.sctp;
import static org.sigcert.codecs.testing.Wire.tcp;
import static org.sigcert.codecs.testing.Wire.u16;
import static org.sigcert.codecs.testing.Wire.u32;
import static org.sigcert.codecs.testing.Wire.udp;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.sigcert.codecs.message.Octets;

/** A pcapng file under construction, with an interface for each link type, and messages to put in it. */
final class Built {
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final List<Integer> interfaces = new ArrayList<>();
    private int frames;

    Built() {
        block(0x0a0d0d0a, "1a2b3c4d 0001 0000 ffffffffffffffff");
    }

    static Octets iam(int cic) {
        return join(Octets.of(cic, cic >> 8), "010060010a000208060310551532f40a040313341200");
    }

    static Octets rel(int cic) {
        return join(Octets.of(cic, cic >> 8), "0c0200028190");
    }

    /** From point code 1 to 2. */
    static Octets mtp3(Octets isup) {
        return join("8502400010", isup);
    }

    static Octets m3uaIam(int cic) {
        return m3ua(1, 2, iam(cic));
    }

    static Octets signalUnit(int fsn, Octets contents) {
        return join(Octets.of(0xff, 0x80 | fsn, Math.min(63, contents.length())), contents);
    }

    static Octets setup(int reference) {
        return join("0801", Octets.of(reference), "0504038090a31801896c0621833433323170088035353531323334a1");
    }

    static Octets informationFrame(int ns, Octets q931) {
        return join("0281", Octets.of(ns << 1, 0), q931);
    }

    static Octets broadbandRelease(int reference) {
        return join("09030000", Octets.of(reference), "4d800006088000028090");
    }

    /** Its 15 octets need one of padding. */
    static Octets sequencedData(int number, Octets release) {
        return join(release, "00 48 00", u16(number));
    }

    Built frame(int linkType, Object... parts) {
        if (!interfaces.contains(linkType)) {
            interfaces.add(linkType);
            block(1, u16(linkType), "0000 00000000");
        }
        Octets data = join(parts);
        Octets length = u32(data.length());
        return block(
                6, u32(interfaces.indexOf(linkType)), "00060000", u32(1001 * ++frames), length, length, padded(data));
    }

    Built block(int type, Object... parts) {
        Octets body = join(parts);
        Octets length = u32(12 + body.length());
        file.writeBytes(join(u32(type), length, body, length).toByteArray());
        return this;
    }

    Built ip(Octets packet) {
        return frame(1, ethernet(packet.at(0) >> 4 == 4 ? "0800" : "86dd", packet));
    }

    Built chunks(Object... chunks) {
        return ip(ipv4(1, 2, SCTP, sctp(2905, 2905, 77, chunks)));
    }

    Built segment(int port, int sequence, Octets data) {
        return ip(ipv4(1, 2, TCP, tcp(40000, port, sequence, 1, 0x18, data)));
    }

    Built datagram(int port, Object... parts) {
        return ip(ipv4(1, 2, UDP, udp(port, port, join(parts))));
    }

    Built exported(String dissector, Octets pdu) {
        Octets name = padded(Octets.copyOf(dissector.getBytes(StandardCharsets.US_ASCII)));
        return frame(252, "000c", u16(name.length()), name, "00000000", pdu);
    }

    Octets octets() {
        return Octets.copyOf(file.toByteArray());
    }

    Found read() {
        return Found.in(octets());
    }
}
