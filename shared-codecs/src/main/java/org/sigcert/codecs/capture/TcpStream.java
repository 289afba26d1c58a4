package org.sigcert.codecs.capture;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Frame;

/** Puts one direction of a TCP connection in order, with each octet once. */
final class TcpStream implements Flows.Flow {
    private static final int MOST_HELD = 1 << 20;
    private static final int FARTHEST_RETRANSMISSION = 1 << 24;

    record Segment(Frame frame, Ends ends, Octets data) {
        int weight() {
            return 2 * Flows.OVERHEAD
                    + data.length()
                    + frame.data().length()
                    + 2 * frame.comment().length();
        }
    }

    private final StreamFraming framing;
    /** The segments beyond a gap, by their position in the stream. */
    private final NavigableMap<Long, Segment> early = new TreeMap<>();
    /** Of the next octet wanted. Its low half is the sequence number. */
    private long position;

    private boolean started;
    private int held;

    TcpStream(StreamFraming framing) {
        this.framing = framing;
    }

    void add(int sequence, Segment segment) {
        if (started && position - positionOf(sequence) > FARTHEST_RETRANSMISSION) {
            // A new connection between the same ports, whose SYN was not captured.
            end();
            started = false;
        }
        if (!started) {
            started = true;
            position = sequence;
        }
        long at = positionOf(sequence);
        Segment rival = early.get(at);
        if (rival == null || rival.data().length() < segment.data().length()) {
            early.put(at, segment);
            held += segment.weight() - (rival == null ? 0 : rival.weight());
        }
        release(segment.frame());
        while (held > MOST_HELD) {
            skipGap();
        }
    }

    /** What the far end has acknowledged will not be sent again, so the capture missed it. */
    void acknowledged(int sequence) {
        while (!early.isEmpty() && early.firstKey() <= positionOf(sequence)) {
            skipGap();
        }
    }

    boolean carriesSignalling() {
        return framing.recognised();
    }

    private long positionOf(int sequence) {
        int ahead = sequence - (int) position;
        return position + ahead;
    }

    private void skipGap() {
        position = early.firstKey();
        framing.gap(early.firstEntry().getValue().frame().number());
        release(null);
    }

    /** @param completing the frame that filled a gap; without one, each segment stands in its own frame */
    private void release(@Nullable Frame completing) {
        while (!early.isEmpty() && early.firstKey() <= position) {
            Map.Entry<Long, Segment> entry = early.pollFirstEntry();
            Segment segment = entry.getValue();
            held -= segment.weight();
            long known = position - entry.getKey();
            if (known < segment.data().length()) {
                position += segment.data().length() - known;
                framing.add(
                        completing == null ? segment.frame() : completing,
                        segment.ends(),
                        segment.data().from((int) known));
            }
        }
    }

    @Override
    public int weight() {
        return held + framing.weight();
    }

    @Override
    public void end() {
        while (!early.isEmpty()) {
            skipGap();
        }
        framing.end();
    }
}
