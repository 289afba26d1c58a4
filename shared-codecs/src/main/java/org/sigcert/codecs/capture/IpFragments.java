package org.sigcert.codecs.capture;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Frame;

/** The fragments of one IP packet. */
final class IpFragments implements Flows.Flow {
    /** After this a receiver has given up, and the sender may use the identification again. */
    private static final Duration LIFETIME = Duration.ofSeconds(60);

    private final Delivery delivery;
    private final NavigableMap<Integer, Octets> waiting = new TreeMap<>();
    private final ByteArrayOutputStream joined = new ByteArrayOutputStream();
    private int length = -1;
    private int weight;
    private long firstFrame;
    private Instant firstTime = Instant.EPOCH;

    IpFragments(Delivery delivery) {
        this.delivery = delivery;
    }

    /** The whole packet, if this fragment completes it. */
    Optional<Datagram> add(Datagram fragment, int offset, boolean more) {
        Frame frame = fragment.frame();
        if (firstFrame != 0 && frame.time().getEpochSecond() - firstTime.getEpochSecond() > LIFETIME.toSeconds()) {
            end();
        }
        if (firstFrame == 0) {
            firstFrame = frame.number();
            firstTime = frame.time();
        }
        if (fragment.cut()) {
            return Optional.empty();
        }
        if (!more) {
            length = offset + fragment.payload().length();
        }
        weight += Flows.OVERHEAD + 2 * fragment.payload().length();
        waiting.put(offset, fragment.payload());
        while (!waiting.isEmpty() && waiting.firstKey() <= joined.size()) {
            Map.Entry<Integer, Octets> next = waiting.pollFirstEntry();
            int known = Math.min(joined.size() - next.getKey(), next.getValue().length());
            joined.writeBytes(next.getValue().from(known).toByteArray());
        }
        if (length < 0 || joined.size() < length) {
            return Optional.empty();
        }
        firstFrame = 0;
        return Optional.of(
                new Datagram(frame, fragment.hosts(), Octets.copyOf(joined.toByteArray(), 0, length), false));
    }

    @Override
    public int weight() {
        return weight;
    }

    @Override
    public void end() {
        if (firstFrame != 0) {
            delivery.warn(firstFrame, "IP: a packet lacks some of its fragments");
        }
        firstFrame = 0;
        length = -1;
        waiting.clear();
        joined.reset();
    }
}
