package org.sigcert.codecs.pcap;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.message.Octets;

/** Reads a trace of exported PDUs, a packet at a time. */
public final class PcapngReader implements Closeable {
    private final InputStream in;
    private final PcapngFrames frames;

    public PcapngReader(InputStream in) {
        this.in = in;
        this.frames = new PcapngFrames(in);
    }

    /** Every packet of a trace that is already in memory. */
    public static List<Packet> readAll(Octets trace) throws IOException {
        PcapngReader reader = new PcapngReader(new ByteArrayInputStream(trace.toByteArray()));
        List<Packet> packets = new ArrayList<>();
        for (Optional<Packet> next = reader.next(); next.isPresent(); next = reader.next()) {
            packets.add(next.get());
        }
        return packets;
    }

    /**
     * The next packet, or none at the end of the file.
     *
     * @throws BadCapture if the file is damaged or holds another link type
     */
    public Optional<Packet> next() throws IOException {
        Optional<Frame> frame = frames.next();
        if (frame.isEmpty()) {
            return Optional.empty();
        }
        if (frame.get().linkType() != ExportedPdu.LINK_TYPE) {
            throw new BadCapture("link type " + frame.get().linkType() + " is not supported");
        }
        return Optional.of(ExportedPdu.unwrap(frame.get()));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
