package org.sigcert.codecs.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import static org.sigcert.codecs.testing.Wire.SCTP;
import static org.sigcert.codecs.testing.Wire.TCP;
import static org.sigcert.codecs.testing.Wire.UDP;
import static org.sigcert.codecs.testing.Wire.WHOLE;
import static org.sigcert.codecs.testing.Wire.dataChunk;
import static org.sigcert.codecs.testing.Wire.ipv4;
import static org.sigcert.codecs.testing.Wire.ipv4Fragment;
import static org.sigcert.codecs.testing.Wire.join;
import static org.sigcert.codecs.testing.Wire.m3ua;
import static org.sigcert.codecs.testing.Wire.padded;
import static org.sigcert.codecs.testing.Wire.pcapHeader;
import static org.sigcert.codecs.testing.Wire.pcapRecord;
import static org.sigcert.codecs.testing.Wire.sctp;
import static org.sigcert.codecs.testing.Wire.tcp;
import static org.sigcert.codecs.testing.Wire.u32;
import static org.sigcert.codecs.testing.Wire.udp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.CheckSequence;
import org.sigcert.codecs.testing.LargeCapture;

/** What tshark cannot settle: losses, damage, and the link layers' retransmissions, which it shows as messages. */
class CaptureReaderTest {
    @Test
    void aFileCutAnywhereGivesItsWholeFramesAndAWarning() {
        Octets record = pcapRecord(0, mtp3(iam(1)));
        Octets pcap = join(pcapHeader(141), record, record);
        Octets pcapng =
                new Built().frame(141, mtp3(iam(1))).frame(141, mtp3(iam(1))).octets();
        for (int lost = 1; lost < record.length(); lost++) {
            for (Octets file : List.of(pcap, pcapng)) {
                Found found = Found.in(file.slice(0, file.length() - lost));
                assertThat(found.lines()).containsExactly("1 IAM 1");
                assertThat(found.warnings())
                        .singleElement()
                        .asString()
                        .startsWith("frame 2: ")
                        .contains("cut short");
            }
        }
    }

    @Test
    void pcapInTheOtherByteOrderWithNanoseconds() {
        Octets file = join(
                "4d3cb2a1 02000400 00000000 00000000 ffff0000 8d000000",
                "02000000 07000000 0d000000 0d000000",
                mtp3(rel(1)));
        assertThat(Found.in(file).messages())
                .singleElement()
                .extracting(CapturedMessage::time, CapturedMessage::octets)
                .containsExactly(Instant.ofEpochSecond(2, 7), mtp3(rel(1)));
    }

    @Test
    void simpleAndObsoletePacketBlocks() {
        Built built = new Built()
                .frame(141, mtp3(rel(1)))
                .block(3, u32(13), padded(mtp3(rel(2))))
                .block(2, "0000 0005 00000000 00000001", u32(13), u32(13), padded(mtp3(rel(3))));
        assertThat(built.read().lines()).containsExactly("1 REL 1", "2 REL 2", "3 REL 3");
    }

    @Test
    void aCompressedFileIsReadAsFarAsItGoes() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            LargeCapture.write(out, 500);
        }
        Octets file = Octets.copyOf(zipped.toByteArray());
        assertThat(Found.in(file).lines()).hasSize(500).endsWith("500 RLC 100");
        Found half = Found.in(file.slice(0, file.length() / 2));
        assertThat(half.messages()).hasSizeBetween(200, 300);
        assertThat(half.warnings()).singleElement().asString().contains("gzip");
    }

    @Test
    void whatIsNoUsableCaptureIsRefused() {
        assertThatThrownBy(() -> Found.in(Octets.EMPTY)).hasMessage("the file is empty");
        assertThatThrownBy(() -> Found.in(iam(1))).hasMessage("this is neither a pcap nor a pcapng file");
        assertThatThrownBy(() -> new Built().frame(105, "00").read()).hasMessageEndingWith("only link type 105");
        assertThat(new Built()
                        .frame(105, "00")
                        .frame(105, "00")
                        .frame(141, mtp3(rel(1)))
                        .read()
                        .warnings())
                .containsExactly("frame 1: link type 105 is not supported, so such frames are passed over");
    }

    @Test
    void aChunkIsARetransmissionOnlyWithTheSameNumberOctetsAndAssociation() {
        Octets chunk = dataChunk(WHOLE, 1, 3, m3uaIam(1));
        Built built = new Built()
                .chunks(chunk)
                .ip(ipv4(3, 4, SCTP, sctp(2905, 2905, 77, chunk)))
                .ip(ipv4(1, 2, SCTP, sctp(2905, 2905, 78, chunk)))
                .chunks(dataChunk(WHOLE, 2, 3, m3uaIam(1)))
                .chunks(dataChunk(WHOLE, 2, 3, m3uaIam(2)))
                .ip(ipv4(2, 1, SCTP, sctp(2905, 2905, 0, "01000014", u32(77), "0000ffff 00010001 00000001")))
                .chunks(chunk);
        assertThat(built.read().lines()).containsExactly("1 IAM 1", "3 IAM 1", "4 IAM 1", "5 IAM 2", "7 IAM 1");
    }

    @Test
    void chunksShuffledAndRepeatedGiveEachMessageOnce() {
        Random random = new Random(4960);
        List<Octets> chunks = new ArrayList<>();
        int tsn = -100;
        for (int cic = 1; cic <= 100; cic++) {
            Octets message = m3uaIam(cic);
            for (int from = 0; from < message.length(); ) {
                int to = Math.min(message.length(), from + 1 + random.nextInt(70));
                int flags = (from == 0 ? FIRST : 0) | (to == message.length() ? LAST : 0);
                chunks.addAll(Collections.nCopies(
                        1 + random.nextInt(3), dataChunk(flags, tsn++, 3, message.slice(from, to))));
                from = to;
            }
        }
        Collections.shuffle(chunks, random);
        Built built = new Built();
        chunks.forEach(built::chunks);
        Found found = built.read();
        assertThat(found.warnings()).isEmpty();
        assertThat(found.messages().stream().map(it -> Summary.of(it).cic()))
                .hasSize(100)
                .doesNotHaveDuplicates();
    }

    @Test
    void segmentsShuffledAndOverlappingGiveTheStream() {
        Random random = new Random(793);
        Octets stream =
                join(IntStream.rangeClosed(1, 100).mapToObj(Built::m3uaIam).toArray());
        List<Integer> starts = new ArrayList<>();
        for (int from = 0; from < stream.length(); from += 1 + random.nextInt(60)) {
            starts.add(from);
        }
        Collections.shuffle(starts, random);
        int first = Integer.MAX_VALUE - 1000;
        Built built = new Built().ip(ipv4(1, 2, TCP, tcp(40000, 7, first - 1, 0, 0x02, Octets.EMPTY)));
        starts.forEach(from ->
                built.segment(7, first + from, stream.slice(from, Math.min(stream.length(), from + 60))));
        Found found = built.read();
        assertThat(found.warnings()).isEmpty();
        assertThat(found.messages().stream().map(it -> Summary.of(it).cic().intValue()))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 100).boxed().toList());
    }

    @Test
    void m3uaOverTcpAndMtp2OverUdpWhichTsharkCannotRead() {
        Built built = Encapsulations.tcpSegments(new Built()).datagram(4000, signalUnit(1, mtp3(iam(4))), "0000");
        assertThat(built.read().lines()).containsExactly("3 IAM 1", "5 IAM 2", "5 REL 3", "6 IAM 4");
    }

    @Test
    void aSegmentThatTheCaptureMissedCostsOnlyItsOwnMessages() {
        int length = m3uaIam(1).length();
        Found found = new Built()
                .segment(7, 0, m3uaIam(1))
                .segment(7, 2 * length, m3uaIam(3))
                .ip(ipv4(2, 1, TCP, tcp(7, 40000, 1, 3 * length, 0x18, m3ua(2, 1, rel(3)))))
                .segment(7, 3 * length, m3uaIam(4).slice(0, 30))
                .read();
        assertThat(found.lines()).containsExactly("1 IAM 1", "2 IAM 3", "3 REL 3");
        assertThat(found.warnings())
                .containsExactly(
                        "frame 2: TCP: the octets before this segment were not captured",
                        "frame 4: TCP: the stream ends within a message");
    }

    @Test
    void numbersFarBehindBeginAnotherConnection() {
        assertThat(new Built()
                        .segment(7, 1 << 30, m3uaIam(1))
                        .segment(7, 5, m3uaIam(2))
                        .read()
                        .lines())
                .containsExactly("1 IAM 1", "2 IAM 2");
    }

    @Test
    void exportedMessagesMayLackTheirRoutingLabel() {
        Found found = new Built()
                .exported("isup", rel(1))
                .exported("bicc", join("00000100", rel(0).from(2)))
                .read();
        assertThat(found.lines()).containsExactly("1 REL 1", "2 REL 65536");
        assertThat(found.messages()).extracting(it -> Summary.of(it).protocol()).containsExactly("isup", "bicc");
    }

    @Test
    void whatIsIncompleteOrBrokenIsNamed() {
        Octets bundle =
                ipv4(1, 2, SCTP, sctp(1, 1, 1, dataChunk(WHOLE, 1, 3, m3uaIam(1)), dataChunk(WHOLE, 2, 3, m3uaIam(2))));
        Found found = new Built()
                .ip(bundle.slice(0, bundle.length() - 10))
                .chunks(dataChunk(FIRST, 1, 3, m3uaIam(3).slice(0, 9)))
                .ip(ipv4Fragment(1, 2, UDP, 0, true, udp(1, 1, Octets.EMPTY)))
                .chunks(dataChunk(WHOLE, 9, 3, m3uaIam(4).slice(0, 40)))
                .read();
        assertThat(found.lines()).containsExactly("1 IAM 1");
        assertThat(found.warnings())
                .containsExactly(
                        "frame 1: SCTP: the packet was captured only in part",
                        "frame 4: SIGTRAN: the length is given as 56, but is 40",
                        "frame 3: IP: a packet lacks some of its fragments",
                        "frame 2: SCTP: the rest of this fragment's message is missing");
    }

    @Test
    void linkLayersGiveARetransmissionOnceButTheSameMessageAgainAfterAReset() {
        Octets unit = signalUnit(5, mtp3(rel(1)));
        Octets frame = informationFrame(0, setup(2));
        Octets data = sequencedData(0, broadbandRelease(3));
        Built built = new Built()
                .frame(140, unit)
                .frame(140, unit)
                .frame(140, "ffff0100")
                .frame(140, unit)
                .frame(203, frame)
                .frame(203, frame)
                .frame(203, "00817f")
                .frame(203, frame)
                .exported("sscop", data)
                .exported("sscop", data)
                .exported("sscop", Octets.hex("00000000 02000040"))
                .exported("sscop", data);
        assertThat(built.read().lines())
                .containsExactly("1 REL 1", "4 REL 1", "5 SETUP 2", "8 SETUP 2", "9 RELEASE 3", "12 RELEASE 3");
    }

    @Test
    void theSameMessageUnderEveryNumberIsNoRetransmissionWhenTheNumbersWrap() {
        Built built = new Built();
        IntStream.range(0, 300).forEach(i -> built.frame(140, signalUnit(i % 128, mtp3(rel(1)))));
        assertThat(built.read().messages()).hasSize(300);
    }

    @Test
    void aWrongCheckSequenceCountsOnlyFromASenderThatHadRightOnes() {
        Found found = new Built()
                .frame(140, signalUnit(1, mtp3(rel(1))), "0000")
                .frame(140, CheckSequence.append(signalUnit(2, mtp3(rel(2)))))
                .frame(140, signalUnit(3, mtp3(rel(3))), "0000")
                .frame(140, signalUnit(1, join("8501800010", rel(4))), "0000")
                .read();
        assertThat(found.lines()).containsExactly("1 REL 1", "2 REL 2", "4 REL 4");
        assertThat(found.warnings()).containsExactly("frame 3: MTP2: the check sequence is wrong");
    }

    @Test
    void aLinkOverUdpIsKnownByItsFirstGoodMessageAndThenShowsBrokenOnesToo() {
        Found found = new Built()
                .datagram(5, CheckSequence.append(informationFrame(0, setup(1))))
                .datagram(5, CheckSequence.append(informationFrame(1, setup(2).slice(0, 7))))
                .datagram(6, informationFrame(1, setup(2).slice(0, 7)))
                .read();
        assertThat(found.lines())
                .containsExactly("1 SETUP 1", "2 SETUP 2 [bearer capability is cut short at offset 6]");
    }

    @Test
    void otherTrafficGivesNeitherMessagesNorWarnings() {
        Random random = new Random(3550);
        Built built = new Built();
        for (int i = 0; i < 2000; i++) {
            byte[] noise = new byte[random.nextInt(200)];
            random.nextBytes(noise);
            built.datagram(10_000, Octets.copyOf(noise)).segment(443, 150 * i, Octets.copyOf(noise));
        }
        assertThat(built.read()).isEqualTo(new Found(List.of(), List.of()));
    }

    @Test
    void aWidePointCodeStaysWholeInTheRoute() {
        assertThat(new Built()
                        .exported("m3ua", m3ua(0x123456, 2, iam(1)))
                        .read()
                        .messages())
                .extracting(CapturedMessage::route)
                .containsExactly(new Route.PointCodes(0x123456, 2));
    }

    @Test
    void fragmentsThatNeverCompleteAreGivenUpBeforeTheFileEnds() {
        Built built = new Built();
        Octets piece = Octets.copyOf(new byte[60_000]);
        for (int host = 0; host < 120; host++) {
            built.ip(ipv4Fragment(host, 2, UDP, 0, true, piece));
        }
        Found found = built.frame(141, "00").read();
        assertThat(found.warnings()).hasSize(121).startsWith("frame 1: IP: a packet lacks some of its fragments");
    }
}
