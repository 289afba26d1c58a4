package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;
import org.sigcert.codecs.testing.LargeCapture;

class DecodeCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsOneObjectALineAndWarnsOfACutOffFile() throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        LargeCapture.write(whole, 5);
        Path file = Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(whole.toByteArray(), whole.size() - 1));

        Cli cli = Cli.run("decode", file, "--json");

        assertThat(cli.exit()).isZero();
        assertThat(cli.out().lines()).hasSize(4).startsWith("""
                        {"frame":1,"time":"2023-11-14T22:13:20.000000000Z","protocol":"isup","message":"IAM","cic":1,\
                        "called":"4930000000","calling":"4930654321","opc":1,"dpc":2}""").endsWith("""
                        {"frame":4,"time":"2023-11-14T22:13:20.003000000Z","protocol":"isup","message":"REL","cic":1,\
                        "cause":16,"opc":1,"dpc":2}""");
        assertThat(cli.err()).contains("cut.pcap: warning: frame 5: the file is cut short");
    }

    @Test
    void whatEquipmentSentStaysTextOnOneLine() throws IOException {
        Path file = folder.resolve("trace.pcapng");
        try (PcapngWriter trace = new PcapngWriter(Files.newOutputStream(file))) {
            trace.write(
                    new Packet("q931", Instant.EPOCH, Direction.INBOUND, Octets.hex("08010105 700680 225c0a1be9"), ""));
            trace.write(new Packet("q931", Instant.EPOCH, Direction.OUTBOUND, Octets.hex("08"), ""));
        }

        String first =
                Cli.run("decode", file, "--json").out().lines().findFirst().orElseThrow();
        assertThat(new ObjectMapper().readTree(first).path("called").asText()).isEqualTo("\"\\\n\033é");
        assertThat(Cli.run("decode", file).out().lines())
                .containsExactly(
                        "1 1970-01-01T00:00:00.000000000Z dss1 SETUP callReference=1 called=\\\"\\\\\\u000a\\u001bé direction=in",
                        "2 1970-01-01T00:00:00.000000000Z dss1 unreadable direction=out"
                                + " fault=\"the octets end before the protocol discriminator at offset 0\"");
    }

    @Test
    void aFileThatIsNoCaptureIsBadInput() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "These are no packets at all.");
        assertThat(Cli.run("decode", file))
                .isEqualTo(new Cli(2, "", "sigcert: " + file + ": this is neither a pcap nor a pcapng file.\n"));
        assertThat(Cli.run("decode", folder.resolve("absent")).err()).contains("absent: There is no such file.");
    }
}
