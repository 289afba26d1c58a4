package org.sigcert.agent.run;

import java.util.ArrayList;
import java.nio.file.Files;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.sigcert.codecs.message.Octets;
import java.util.Optional;
import java.io.OutputStream;
import org.sigcert.codecs.pcap.Packet;
import java.nio.file.Path;
import org.sigcert.codecs.pcap.PcapngReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;
import org.sigcert.codecs.pcap.Direction;

class LinkFramesTest {
    @Test
    void theCaptureEndsAtItsLimitWithAFrameThatSaysSo(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("links.pcapng");
        Packet noise = new Packet("lapd", Instant.EPOCH, Direction.INBOUND, Octets.copyOf(new byte[1 << 20]), "access");
        try (OutputStream out = Files.newOutputStream(file)) {
            LinkFrames frames = new LinkFrames(out);
            for (int i = 0; i < 140; i++) {
                frames.write(noise);
            }
        }

        List<String> comments = new ArrayList<>();
        try (PcapngReader reader = new PcapngReader(Files.newInputStream(file))) {
            for (Optional<Packet> next = reader.next(); next.isPresent(); next = reader.next()) {
                comments.add(next.get().comment());
            }
        }
        assertThat(comments).hasSize(129).endsWith("access", LinkFrames.FULL).containsOnlyOnce(LinkFrames.FULL);
    }
}
