package org.sigcert.agent.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngReader;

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
