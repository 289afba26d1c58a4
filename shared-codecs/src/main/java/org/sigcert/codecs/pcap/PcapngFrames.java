package org.sigcert.codecs.pcap;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.message.Octets;

/** Reads the frames of a pcapng container, a block at a time, in either byte order. */
final class PcapngFrames implements Frames {
    private static final int LARGEST_BLOCK = 16 << 20;
    private static final int MOST_INTERFACES = 1 << 16;
    private static final BigInteger NANOS_PER_SECOND = BigInteger.TEN.pow(9);

    private final InputStream in;
    private final List<Source> sources = new ArrayList<>();
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private long offset;
    private long frames;

    PcapngFrames(InputStream in) {
        this.in = in;
    }

    /** Reads the first block at once, so that a file without one is refused and not merely cut off. */
    static PcapngFrames opened(InputStream in) throws IOException {
        PcapngFrames frames = new PcapngFrames(in);
        frames.offset = frames.readBlock(in.readNBytes(Pcapng.BLOCK_OVERHEAD)).limit();
        return frames;
    }

    @Override
    public Optional<Frame> next() throws IOException {
        while (true) {
            byte[] start = in.readNBytes(Pcapng.BLOCK_OVERHEAD);
            if (start.length == 0 && offset > 0) {
                return Optional.empty();
            }
            ByteBuffer block = readBlock(start);
            Optional<Frame> frame;
            try {
                frame = interpret(
                        block.getInt(0),
                        block.slice(8, block.limit() - Pcapng.BLOCK_OVERHEAD).order(order));
            } catch (BufferUnderflowException | ArithmeticException | DateTimeException e) {
                throw bad("is damaged");
            }
            offset += block.limit();
            if (frame.isPresent()) {
                return frame;
            }
        }
    }

    private ByteBuffer readBlock(byte[] start) throws IOException {
        ByteBuffer head = ByteBuffer.wrap(start);
        boolean section = start.length >= 4 && head.getInt(0) == Pcapng.SECTION_BLOCK;
        if (offset == 0 && !section) {
            throw new BadCapture("this is not a pcapng file");
        }
        if (start.length < Pcapng.BLOCK_OVERHEAD) {
            throw bad("is cut short");
        }
        if (section) {
            order = head.getInt(8) == Pcapng.BYTE_ORDER_MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            if (head.order(order).getInt(8) != Pcapng.BYTE_ORDER_MAGIC) {
                throw bad("names no byte order");
            }
        }
        int length = head.order(order).getInt(4);
        if (length < Pcapng.BLOCK_OVERHEAD || length > LARGEST_BLOCK || length % 4 != 0) {
            throw bad("has the impossible length " + Integer.toUnsignedString(length));
        }
        byte[] whole = Arrays.copyOf(start, length);
        if (in.readNBytes(whole, start.length, length - start.length) < length - start.length) {
            throw bad("is cut short");
        }
        ByteBuffer block = ByteBuffer.wrap(whole).order(order);
        if (block.getInt(length - 4) != length) {
            throw bad("has two different lengths");
        }
        return block;
    }

    private Optional<Frame> interpret(int type, ByteBuffer body) throws BadCapture {
        switch (type) {
            case Pcapng.SECTION_BLOCK -> sources.clear();
            case Pcapng.INTERFACE_BLOCK -> sources.add(readSource(body));
            case Pcapng.PACKET_BLOCK -> {
                return Optional.of(readFrame(body.getInt(), body));
            }
            case Pcapng.OBSOLETE_PACKET_BLOCK -> {
                int index = Short.toUnsignedInt(body.getShort());
                body.getShort();
                return Optional.of(readFrame(index, body));
            }
            case Pcapng.SIMPLE_PACKET_BLOCK -> {
                long length = Integer.toUnsignedLong(body.getInt());
                return Optional.of(untimed(source(0).linkType(), take(body, (int) Math.min(length, body.remaining()))));
            }
            case Pcapng.JOURNAL_BLOCK, Pcapng.CUSTOM_BLOCK, Pcapng.UNCOPIED_CUSTOM_BLOCK -> {
                return Optional.of(untimed(Frame.NO_PACKET, new byte[0]));
            }
            default -> {
                // Statistics, name resolution and the like hold no packet.
            }
        }
        return Optional.empty();
    }

    private Source readSource(ByteBuffer body) throws BadCapture {
        if (sources.size() == MOST_INTERFACES) {
            throw bad("describes more than " + MOST_INTERFACES + " interfaces");
        }
        int linkType = Short.toUnsignedInt(body.getShort());
        take(body, 4);
        body.getShort();
        Map<Integer, ByteBuffer> options = readOptions(body);
        ByteBuffer resolution = options.get(Pcapng.RESOLUTION_OPTION);
        int exponent = resolution == null ? 6 : resolution.get();
        ByteBuffer shift = options.get(Pcapng.TIME_OFFSET_OPTION);
        BigInteger base = exponent < 0 ? BigInteger.TWO : BigInteger.TEN;
        return new Source(linkType, base.pow(exponent & 0x7f), shift == null ? 0 : shift.getLong());
    }

    private Source source(int index) throws BadCapture {
        if (index < 0 || index >= sources.size()) {
            throw bad("names an interface that was not described");
        }
        return sources.get(index);
    }

    private Frame untimed(int linkType, byte[] data) {
        return new Frame(++frames, 0, linkType, Instant.EPOCH, Direction.UNKNOWN, Octets.copyOf(data), "");
    }

    private Frame readFrame(int index, ByteBuffer body) throws BadCapture {
        Source source = source(index);
        long ticks = ((long) body.getInt() << 32) | Integer.toUnsignedLong(body.getInt());
        int captured = body.getInt();
        body.getInt();
        Octets data = Octets.copyOf(take(body, captured));
        Map<Integer, ByteBuffer> options = readOptions(body);
        ByteBuffer flags = options.get(Pcapng.FLAGS_OPTION);
        ByteBuffer comment = options.get(Pcapng.COMMENT_OPTION);
        return new Frame(
                ++frames,
                index,
                source.linkType(),
                source.time(ticks),
                Direction.ofFlags(flags == null ? 0 : flags.getInt()),
                data,
                comment == null ? "" : StandardCharsets.UTF_8.decode(comment).toString());
    }

    private Map<Integer, ByteBuffer> readOptions(ByteBuffer body) throws BadCapture {
        Map<Integer, ByteBuffer> options = new HashMap<>();
        while (body.hasRemaining()) {
            int code = Short.toUnsignedInt(body.getShort());
            if (code == Pcapng.END_OF_OPTIONS) {
                break;
            }
            options.putIfAbsent(
                    code,
                    ByteBuffer.wrap(take(body, Short.toUnsignedInt(body.getShort())))
                            .order(order));
        }
        return options;
    }

    /** Takes some octets, and skips their padding. */
    private byte[] take(ByteBuffer body, int length) throws BadCapture {
        if (length < 0 || length > body.remaining()) {
            throw bad("is shorter than what it holds");
        }
        byte[] taken = new byte[length];
        body.get(taken).position(body.position() + Pcapng.padded(length) - length);
        return taken;
    }

    private BadCapture bad(String what) {
        return new BadCapture("the pcapng block at offset " + offset + " " + what);
    }

    /** An interface on which frames were captured. */
    private record Source(int linkType, BigInteger ticksPerSecond, long offsetSeconds) {
        Instant time(long ticks) {
            // Most files count microseconds or nanoseconds, which need no big numbers.
            long rate = ticksPerSecond.longValue();
            if (ticks >= 0 && ticksPerSecond.compareTo(NANOS_PER_SECOND) <= 0) {
                return Instant.ofEpochSecond(
                        Math.addExact(ticks / rate, offsetSeconds), ticks % rate * NANOS_PER_SECOND.longValue() / rate);
            }
            BigInteger[] split = new BigInteger(Long.toUnsignedString(ticks)).divideAndRemainder(ticksPerSecond);
            long nanos =
                    split[1].multiply(NANOS_PER_SECOND).divide(ticksPerSecond).longValue();
            return Instant.ofEpochSecond(split[0].longValueExact(), nanos).plusSeconds(offsetSeconds);
        }
    }
}
