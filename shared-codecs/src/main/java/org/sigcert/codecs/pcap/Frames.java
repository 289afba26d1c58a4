package org.sigcert.codecs.pcap;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.ZipException;

/** The frames of a capture file, one at a time. */
public interface Frames {
    /**
     * The next frame, or none at the end of the file.
     *
     * @throws BadCapture if the file is cut short or damaged here
     */
    Optional<Frame> next() throws IOException;

    /**
     * Tells pcap from pcapng by the first octets. Either may be compressed with gzip.
     *
     * @throws BadCapture if it is neither
     */
    static Frames of(InputStream file) throws IOException {
        InputStream in = buffered(file);
        try {
            if (magic(in) >>> 16 == 0x1f8b) {
                in = buffered(new Unzipped(in));
            }
        } catch (EOFException | ZipException e) {
            throw new BadCapture(Unzipped.DAMAGED);
        }
        int magic = magic(in);
        return magic == Pcapng.SECTION_BLOCK ? PcapngFrames.opened(in) : new PcapFrames(in);
    }

    private static InputStream buffered(InputStream in) {
        return new BufferedInputStream(
                new FilterInputStream(in) {
                    /** A buffer that asks this fails on a pipe, or reads ahead into damage and loses what it has. */
                    @Override
                    public int available() {
                        return 0;
                    }
                },
                1 << 16);
    }

    private static int magic(InputStream in) throws IOException {
        in.mark(4);
        byte[] start = Arrays.copyOf(in.readNBytes(4), 4);
        in.reset();
        return ByteBuffer.wrap(start).getInt();
    }
}
