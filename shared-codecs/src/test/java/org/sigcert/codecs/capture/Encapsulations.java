package org.sigcert.codecs.capture;

import static org.sigcert.codecs.capture.Built.broadbandRelease;
import static org.sigcert.codecs.capture.Built.iam;
import static org.sigcert.codecs.capture.Built.informationFrame;
import static org.sigcert.codecs.capture.Built.m3uaIam;
import static org.sigcert.codecs.capture.Built.mtp3;
import static org.sigcert.codecs.capture.Built.rel;
import static org.sigcert.codecs.capture.Built.sequencedData;
import static org.sigcert.codecs.capture.Built.setup;
import static org.sigcert.codecs.capture.Built.signalUnit;
import static org.sigcert.codecs.testing.Wire.FIRST;
import static org.sigcert.codecs.testing.Wire.LAST;
import static org.sigcert.codecs.testing.Wire.MIDDLE;
import static org.sigcert.codecs.testing.Wire.SCTP;
import static org.sigcert.codecs.testing.Wire.TCP;
import static org.sigcert.codecs.testing.Wire.UDP;
import static org.sigcert.codecs.testing.Wire.WHOLE;
import static org.sigcert.codecs.testing.Wire.dataChunk;
import static org.sigcert.codecs.testing.Wire.ethernet;
import static org.sigcert.codecs.testing.Wire.ipv4;
import static org.sigcert.codecs.testing.Wire.ipv4Fragment;
import static org.sigcert.codecs.testing.Wire.ipv6;
import static org.sigcert.codecs.testing.Wire.join;
import static org.sigcert.codecs.testing.Wire.m3ua;
import static org.sigcert.codecs.testing.Wire.parameter;
import static org.sigcert.codecs.testing.Wire.sctp;
import static org.sigcert.codecs.testing.Wire.sigtran;
import static org.sigcert.codecs.testing.Wire.tcp;
import static org.sigcert.codecs.testing.Wire.u32;
import static org.sigcert.codecs.testing.Wire.udp;

import java.nio.charset.StandardCharsets;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.CheckSequence;

/** Small captures, with a circuit or call reference of its own for each message. */
final class Encapsulations {
    static final int UDP_LAPD = 4001;
    static final int UDP_SSCOP = 4002;

    private Encapsulations() {}

    static Built networkLayers(Built built) {
        Octets split = packet(13);
        Octets split6 = packet(14);
        return built.ip(ipv4(1, 2, SCTP, packet(1)))
                .frame(1, ethernet("8100 0005 0800", ipv4(1, 2, SCTP, packet(2))), "00000000")
                .frame(1, ethernet("88a8 0005 8100 0006 86dd", ipv6(SCTP, packet(3))))
                .frame(113, "0000 0001 0006 0200000000010000 0800", ipv4(1, 2, SCTP, packet(4)))
                .frame(113, "0000 0001 0006 0200000000010000 8100 0005 0800", ipv4(1, 2, SCTP, packet(5)))
                .frame(276, "86dd 0000 00000002 0001 00 06 0200000000010000", ipv6(SCTP, packet(6)))
                .frame(0, "02000000", ipv4(1, 2, SCTP, packet(7)))
                .frame(108, "00000002", ipv4(1, 2, SCTP, packet(8)))
                .frame(101, ipv6(0, join("3c00 0104 00000000", "8400 0104 00000000", packet(9))))
                .frame(228, "46", ipv4(1, 2, SCTP, join("01010100", packet(10))).from(1))
                .frame(229, ipv6(SCTP, packet(11)))
                .frame(1, ethernet("0806", Octets.hex("0001080006040001 020000000001c0000201 000000000000c0000202")))
                .block(0xbad, "00007ed9 00000000")
                .datagram(9899, packet(12))
                .ip(ipv4Fragment(1, 2, SCTP, 48, false, split.from(48)))
                .ip(ipv4Fragment(1, 2, SCTP, 0, true, split.slice(0, 48)))
                .ip(ipv6(44, join("84 00 0001 00000009", split6.slice(0, 40))))
                .ip(ipv6(44, join("84 00 0028 00000009", split6.from(40))));
    }

    private static Octets packet(int cic) {
        return sctp(2905, 2906, 5, dataChunk(WHOLE, cic, 3, m3uaIam(cic)));
    }

    static Built sctpChunks(Built built) {
        Octets three = m3uaIam(3);
        Octets four = m3uaIam(4);
        return built.chunks(
                        "03000010 00000001 0000ffff 00000000",
                        dataChunk(WHOLE, 1, 3, m3uaIam(1)),
                        dataChunk(WHOLE, 2, 3, sigtran(3, 3, parameter(9, "aabbcc"))),
                        dataChunk(WHOLE, 3, 3, m3ua(2, 1, rel(2))))
                .chunks(dataChunk(WHOLE, 3, 3, m3ua(2, 1, rel(2))), dataChunk(FIRST, 4, 3, three.slice(0, 7)))
                .chunks(dataChunk(MIDDLE, 5, 3, three.slice(7, 30)))
                .chunks(dataChunk(MIDDLE, 5, 3, three.slice(7, 30)))
                .chunks(dataChunk(LAST, 6, 3, three.from(30)))
                .chunks(dataChunk(LAST, 8, 3, four.from(21)))
                .chunks(dataChunk(FIRST, 7, 3, four.slice(0, 21)));
    }

    static Built adaptations(Built built) {
        Octets link = parameter(1, u32(1));
        return built.ip(ipv4(
                        1,
                        2,
                        SCTP,
                        sctp(
                                3565,
                                3565,
                                6,
                                dataChunk(WHOLE, 1, 5, sigtran(11, 2, "00ffffff 00ffffff 00000004")),
                                dataChunk(WHOLE, 2, 5, sigtran(11, 1, "00ffffff 00000000 00", mtp3(iam(1)))))))
                .ip(ipv4(
                        1,
                        2,
                        SCTP,
                        sctp(
                                2904,
                                2904,
                                7,
                                dataChunk(WHOLE, 1, 2, sigtran(6, 1, link, parameter(0x300, mtp3(rel(2))))),
                                dataChunk(WHOLE, 2, 2, sigtran(6, 1, link, parameter(0x301, "0d", mtp3(rel(3))))))))
                .ip(ipv4(
                        1,
                        2,
                        SCTP,
                        sctp(
                                9900,
                                9900,
                                8,
                                dataChunk(
                                        WHOLE,
                                        1,
                                        1,
                                        sigtran(5, 2, link, parameter(5, "00810000"), parameter(14, setup(4)))))))
                .ip(ipv4(
                        1,
                        2,
                        SCTP,
                        sctp(
                                9900,
                                9900,
                                8,
                                dataChunk(
                                        WHOLE,
                                        2,
                                        1,
                                        sigtran(5, 3, link, parameter(5, "00ff0000"), parameter(14, setup(5)))))));
    }

    static Built tcpSegments(Built built) {
        Octets stream = join(m3uaIam(1), m3uaIam(2), m3ua(1, 2, rel(3)));
        int start = -40;
        return built.ip(ipv4(1, 2, TCP, tcp(40000, 2905, start - 1, 0, 0x02, Octets.EMPTY)))
                .segment(2905, start, stream.slice(0, 20))
                .segment(2905, start + 20, stream.slice(20, 70))
                .segment(2905, start + 20, stream.slice(20, 70))
                .segment(2905, start + 70, stream.from(70));
    }

    static Built sipAndBicc(Built built) {
        Octets invite = sip("INVITE sip:+4930123@example.net;user=phone SIP/2.0", "1 INVITE", "");
        Octets busy = sip("SIP/2.0 486 Busy Here", "1 INVITE", "Reason: Q.850;cause=17\r\n");
        Octets bye = sip("BYE sip:bob@example.net SIP/2.0", "2 BYE", "Reason: Q.850;cause=16\r\n");
        Octets datagram = udp(5060, 5060, invite);
        Octets stream = join(invite, "0d0a0d0a", bye, bye);
        return built.ip(ipv4Fragment(1, 2, UDP, 0, true, datagram.slice(0, 80)))
                .ip(ipv4Fragment(1, 2, UDP, 80, false, datagram.from(80)))
                .ip(ipv6(UDP, udp(5070, 5080, busy)))
                .segment(5060, 0, stream.slice(0, 100))
                .segment(5060, 100, stream.slice(100, invite.length()))
                .segment(5060, 100, stream.slice(100, invite.length()))
                .segment(5060, invite.length(), Octets.hex("0d0a0d0a"))
                .segment(5060, invite.length() + 4, stream.from(invite.length() + 4))
                .ip(ipv4(1, 2, SCTP, sctp(5060, 5060, 9, dataChunk(WHOLE, 1, 0, busy))))
                .exported("sip", bye)
                .frame(141, "8d02400010 01020304", rel(0).from(2));
    }

    private static Octets sip(String startLine, String sequence, String more) {
        String text = startLine
                + "\r\nVia: SIP/2.0/UDP 192.0.2.1;branch=z9hG4bK1\r\nFrom: <sip:+4940456@example.org>;tag=1\r\n"
                + "To: <sip:bob@example.net>\r\nCall-ID: a\r\nCSeq: " + sequence + "\r\nMax-Forwards: 70\r\n" + more
                + "Content-Length: 0\r\n\r\n";
        return Octets.copyOf(text.getBytes(StandardCharsets.US_ASCII));
    }

    static Built lines(Built built) {
        return built.frame(140, signalUnit(0, Octets.EMPTY))
                .frame(140, signalUnit(1, mtp3(iam(1))))
                .frame(139, "01 00 0002", signalUnit(1, mtp3(rel(2))))
                .frame(141, mtp3(iam(3)))
                .frame(141, "010180000021206162")
                .frame(203, informationFrame(0, setup(4)))
                .frame(203, "feff030f12340281")
                .frame(177, "0000 20fd 0001 0100000000000000 0030", "02ff03", setup(5))
                .datagram(UDP_LAPD, informationFrame(0, setup(7)))
                .exported("mtp3", mtp3(rel(8)))
                .exported("q931", setup(9))
                .exported("q2931", broadbandRelease(10))
                .exported("m3ua", m3uaIam(11))
                .exported("sscop", sequencedData(0, broadbandRelease(12)))
                .datagram(UDP_SSCOP, sequencedData(0, broadbandRelease(13)));
    }

    /** The second message is too long for its length indicator to show the check sequence. */
    static Built checkedUnits(Built built) {
        Octets longIam = join(iam(2).slice(0, iam(2).length() - 1), "2040 04", "41".repeat(63), "00");
        return built.frame(140, CheckSequence.append(signalUnit(1, mtp3(iam(1)))))
                .frame(140, CheckSequence.append(signalUnit(1, Octets.EMPTY)))
                .frame(140, CheckSequence.append(signalUnit(2, mtp3(longIam))));
    }
}
