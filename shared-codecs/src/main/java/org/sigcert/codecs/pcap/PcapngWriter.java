package org.sigcert.codecs.pcap;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;

/** Writes a trace that Wireshark reads with no settings. Each packet goes to the stream at once, in one write. */
public final class PcapngWriter implements Closeable, Flushable {
    private static final byte NANOSECONDS = 9;

    private final OutputStream out;

    /** Writes the file's header. */
    public PcapngWriter(OutputStream out) throws IOException {
        this.out = out;
        block(
                Pcapng.SECTION_BLOCK,
                buffer(16)
                        .putInt(Pcapng.BYTE_ORDER_MAGIC)
                        .putShort((short) 1)
                        .putShort((short) 0)
                        .putLong(-1));
        ByteBuffer description = buffer(20).putInt(ExportedPdu.LINK_TYPE).putInt(0);
        option(description, Pcapng.RESOLUTION_OPTION, new byte[] {NANOSECONDS});
        block(Pcapng.INTERFACE_BLOCK, description.putInt(Pcapng.END_OF_OPTIONS));
    }

    /** @throws IllegalArgumentException if the time is before 1970 or the comment is longer than 65535 octets */
    public void write(Packet packet) throws IOException {
        byte[] data = ExportedPdu.wrap(packet);
        byte[] comment = packet.comment().getBytes(StandardCharsets.UTF_8);
        if (comment.length > 0xffff) {
            throw new IllegalArgumentException("a comment of " + comment.length + " octets does not fit in pcapng");
        }
        if (packet.time().isBefore(Instant.EPOCH)) {
            throw new IllegalArgumentException("pcapng cannot hold the time " + packet.time());
        }
        long ticks = Duration.between(Instant.EPOCH, packet.time()).toNanos();
        ByteBuffer body = buffer(36 + Pcapng.padded(data.length) + Pcapng.padded(comment.length));
        body.putInt(0)
                .putInt((int) (ticks >>> 32))
                .putInt((int) ticks)
                .putInt(data.length)
                .putInt(data.length);
        body.put(Arrays.copyOf(data, Pcapng.padded(data.length)));
        option(
                body,
                Pcapng.FLAGS_OPTION,
                buffer(4).putInt(packet.direction().flags).array());
        if (comment.length > 0) {
            option(body, Pcapng.COMMENT_OPTION, comment);
        }
        block(Pcapng.PACKET_BLOCK, body.putInt(Pcapng.END_OF_OPTIONS));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private void block(int type, ByteBuffer body) throws IOException {
        int length = body.position() + Pcapng.BLOCK_OVERHEAD;
        out.write(buffer(length)
                .putInt(type)
                .putInt(length)
                .put(body.flip())
                .putInt(length)
                .array());
    }

    private static void option(ByteBuffer body, int code, byte[] value) {
        body.putShort((short) code)
                .putShort((short) value.length)
                .put(Arrays.copyOf(value, Pcapng.padded(value.length)));
    }

    private static ByteBuffer buffer(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }
}
