package org.sigcert.codecs.pcap;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.sigcert.codecs.message.Octets;

/** Reads the frames of a classic pcap file, in either byte order, with microseconds or nanoseconds. */
final class PcapFrames implements Frames {
    private static final int MICROSECONDS = 0xa1b2c3d4;
    private static final int NANOSECONDS = 0xa1b23c4d;
    private static final int FILE_HEADER = 24;
    private static final int RECORD_HEADER = 16;
    private static final int LARGEST_FRAME = 1 << 20;

    private final InputStream in;
    private final ByteBuffer record = ByteBuffer.allocate(RECORD_HEADER);
    private final int linkType;
    private final long nanosPerTick;
    private byte[] data = new byte[2048];
    private long frames;

    PcapFrames(InputStream in) throws IOException {
        this.in = in;
        byte[] start = in.readNBytes(FILE_HEADER);
        if (start.length == 0) {
            throw new BadCapture("the file is empty");
        }
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(start, FILE_HEADER));
        if (!isMagic(header.getInt(0))
                && !isMagic(header.order(ByteOrder.LITTLE_ENDIAN).getInt(0))) {
            throw new BadCapture("this is neither a pcap nor a pcapng file");
        }
        if (start.length < FILE_HEADER) {
            throw new BadCapture("the pcap header is cut short");
        }
        record.order(header.order());
        nanosPerTick = header.getInt(0) == MICROSECONDS ? 1000 : 1;
        linkType = header.getInt(20) & 0xffff;
    }

    private static boolean isMagic(int word) {
        return word == MICROSECONDS || word == NANOSECONDS;
    }

    @Override
    public Optional<Frame> next() throws IOException {
        int read = in.readNBytes(record.array(), 0, RECORD_HEADER);
        if (read == 0) {
            return Optional.empty();
        }
        if (read < RECORD_HEADER) {
            throw new BadCapture("the file is cut short");
        }
        int length = record.getInt(8);
        if (length < 0 || length > LARGEST_FRAME) {
            throw new BadCapture("the packet has the impossible length " + Integer.toUnsignedString(length));
        }
        if (length > data.length) {
            data = new byte[length];
        }
        if (in.readNBytes(data, 0, length) < length) {
            throw new BadCapture("the file is cut short");
        }
        Instant time = Instant.ofEpochSecond(
                Integer.toUnsignedLong(record.getInt(0)), Integer.toUnsignedLong(record.getInt(4)) * nanosPerTick);
        return Optional.of(
                new Frame(++frames, 0, linkType, time, Direction.UNKNOWN, Octets.copyOf(data, 0, length), ""));
    }
}
