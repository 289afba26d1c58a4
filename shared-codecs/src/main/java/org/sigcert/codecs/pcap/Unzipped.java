package org.sigcert.codecs.pcap;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A gzip stream that gives all that it can before it reports damage, and reports it as a {@link BadCapture}. */
final class Unzipped extends GZIPInputStream {
    static final String DAMAGED = "the gzip compression is cut short or damaged";

    Unzipped(InputStream in) throws IOException {
        super(in, 1 << 16);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return super.read(into, offset, length);
        } catch (EOFException | ZipException e) {
            throw new BadCapture(DAMAGED);
        }
    }
}
