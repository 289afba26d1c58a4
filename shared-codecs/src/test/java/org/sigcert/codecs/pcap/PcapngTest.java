package org.sigcert.codecs.pcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.Tshark;

class PcapngTest {
    private static final Instant TIME = Instant.parse("2026-03-04T05:06:07.123456789Z");
    private static final List<Packet> PACKETS = List.of(
            new Packet("q931", TIME, Direction.OUTBOUND, Octets.hex("0801014d08028190"), "terminal 1 \u2192 exchange"),
            new Packet("mtp3", TIME.plusSeconds(1), Direction.INBOUND, Octets.hex("850180001001001000"), ""),
            new Packet("sscop", TIME.plusSeconds(2), Direction.UNKNOWN, Octets.hex("0000000004000000"), "end"));

    @TempDir
    Path directory;

    @Test
    void readsBackWhatItWrote() throws IOException {
        assertThat(PcapngReader.readAll(trace(PACKETS))).isEqualTo(PACKETS);
        assertThat(PcapngReader.readAll(trace(List.of()))).isEmpty();
    }

    @Test
    void tsharkSeesTimeDirectionCommentAndProtocol() throws IOException {
        List<Map<String, String>> packets = Tshark.fields(
                file(PACKETS), "frame.time_epoch", "frame.packet_flags_direction", "frame.comment", "frame.protocols");
        assertThat(packets.get(0).values())
                .containsExactly(
                        "1772600767.123456789", "0x00000002", "terminal 1 \u2192 exchange", "exported_pdu:q931");
        assertThat(packets.get(1).values())
                .containsExactly("1772600768.123456789", "0x00000001", "", "exported_pdu:mtp3:isup");
    }

    @Test
    void readsWhatTsharkWrote() throws IOException {
        Path copy = directory.resolve("copy.pcapng");
        Tshark.run(file(PACKETS), "-w", copy.toString());
        assertThat(PcapngReader.readAll(Octets.copyOf(Files.readAllBytes(copy))))
                .isEqualTo(PACKETS);
    }

    @Test
    void readsABigEndianFileInMicroseconds() throws IOException {
        Octets file = Octets.hex(
                "0a0d0d0a 0000001c 1a2b3c4d 00010000 ffffffffffffffff 0000001c"
                        + "00000001 00000014 00fc0000 00000000 00000014"
                        + "00000006 00000030 00000000 00000000 000f4241 0000000d 0000000d 000c0004 71393331 00000000 08000000 00000030");
        assertThat(PcapngReader.readAll(file))
                .containsExactly(
                        new Packet("q931", Instant.ofEpochSecond(1, 1000), Direction.UNKNOWN, Octets.of(8), ""));
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        Octets trace = trace(PACKETS);
        assertThatThrownBy(() -> PcapngReader.readAll(Octets.EMPTY)).hasMessage("this is not a pcapng file");
        assertThatThrownBy(() -> PcapngReader.readAll(trace.slice(0, trace.length() - 1)))
                .hasMessageEndingWith("is cut short");
        byte[] ethernet = trace.toByteArray();
        ethernet[36] = 1;
        assertThatThrownBy(() -> PcapngReader.readAll(Octets.copyOf(ethernet)))
                .hasMessage("link type 1 is not supported");
    }

    @Test
    void aFlippedBitGivesPacketsOrAClearError() throws IOException {
        byte[] whole = trace(PACKETS).toByteArray();
        for (int bit = 0; bit < 8 * whole.length; bit++) {
            byte[] damaged = whole.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));
            try {
                // Blocks of unknown types are skipped, so damage to a block's type hides that one packet.
                boolean inBlockType = whole[bit / 32 * 4] == Pcapng.PACKET_BLOCK;
                assertThat(PcapngReader.readAll(Octets.copyOf(damaged))).hasSizeBetween(inBlockType ? 2 : 3, 3);
            } catch (BadCapture e) {
                assertThat(e).hasMessageMatching(".*(pcapng|link type|exported PDU).*");
            }
        }
    }

    private Path file(List<Packet> packets) throws IOException {
        return Files.write(directory.resolve("trace.pcapng"), trace(packets).toByteArray());
    }

    private static Octets trace(List<Packet> packets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PcapngWriter writer = new PcapngWriter(out)) {
            for (Packet packet : packets) {
                writer.write(packet);
            }
        }
        return Octets.copyOf(out.toByteArray());
    }
}
