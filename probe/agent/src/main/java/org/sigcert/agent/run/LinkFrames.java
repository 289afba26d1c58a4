package org.sigcert.agent.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.sigcert.catalog.evidence.CountedStream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.BadCapture;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngReader;
import org.sigcert.codecs.pcap.PcapngWriter;

/** The capture of the link layers. No verdict rests on it, so at its limit it ends and the campaign goes on. */
final class LinkFrames {
    static final long MOST_OCTETS = 128L << 20;
    static final String FULL =
            "The capture has reached its limit of " + (MOST_OCTETS >> 20) + " MiB. Later frames were not recorded.";

    private final CountedStream file;
    private final PcapngWriter writer;

    LinkFrames(OutputStream out) throws IOException {
        file = new CountedStream(out);
        writer = new PcapngWriter(file);
    }

    void write(Packet frame) throws IOException {
        if (file.count() <= MOST_OCTETS) {
            writer.write(frame);
            if (file.count() > MOST_OCTETS) {
                writer.write(new Packet("data", frame.time(), frame.direction(), Octets.copyOf(new byte[1]), FULL));
            }
        }
    }

    /** Takes the whole frames of a capture that may end anywhere. */
    void copy(InputStream earlier) throws IOException {
        PcapngReader reader = new PcapngReader(earlier);
        for (Optional<Packet> frame = next(reader); frame.isPresent(); frame = next(reader)) {
            write(frame.get());
        }
    }

    private static Optional<Packet> next(PcapngReader reader) throws IOException {
        try {
            return reader.next();
        } catch (BadCapture torn) {
            return Optional.empty();
        }
    }
}
