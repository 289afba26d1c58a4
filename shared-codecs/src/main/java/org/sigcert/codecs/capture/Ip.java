package org.sigcert.codecs.capture;

import java.util.Optional;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Frame;
import org.sigcert.codecs.pdu.Unsigned;

/** IPv4 and IPv6. Checksums are not checked, because a sender's own capture is taken before its card fills them in. */
final class Ip {
    private static final int HOP_BY_HOP = 0;
    private static final int TCP = 6;
    private static final int UDP = 17;
    private static final int ROUTING = 43;
    private static final int FRAGMENT = 44;
    private static final int AUTHENTICATION = 51;
    private static final int DESTINATION_OPTIONS = 60;
    private static final int SCTP = 132;

    private static final int IPV4_HEADER = 20;
    private static final int IPV6_HEADER = 40;
    private static final int SHORTEST_EXTENSION = 8;

    private final Sctp sctp;
    private final Tcp tcp;
    private final Udp udp;
    private final Flows<Identity, IpFragments> fragments;

    Ip(Delivery delivery, Adaptations adaptations, LinkLayers links) {
        sctp = new Sctp(delivery, adaptations);
        tcp = new Tcp(delivery, adaptations);
        udp = new Udp(delivery, links, sctp);
        fragments = new Flows<>(() -> new IpFragments(delivery));
    }

    /** Reads the packet that begins at an offset in a frame. */
    void read(Frame frame, int at) {
        Octets data = frame.data();
        int captured = data.length() - at;
        if (captured >= IPV4_HEADER && data.at(at) >> 4 == 4) {
            version4(frame, at);
        } else if (captured >= IPV6_HEADER && data.at(at) >> 4 == 6) {
            int length = (int) Unsigned.read(data, at + 4, 2);
            extensions(
                    data.at(at + 6),
                    datagram(
                            frame,
                            data.slice(at + 8, at + IPV6_HEADER),
                            at + IPV6_HEADER,
                            length == 0 ? data.length() : at + IPV6_HEADER + length));
        }
    }

    void finish() {
        fragments.endAll();
        sctp.finish();
        tcp.finish();
    }

    private void version4(Frame frame, int at) {
        Octets data = frame.data();
        int from = at + 4 * (data.at(at) & 15);
        int length = (int) Unsigned.read(data, at + 2, 2);
        // A card that segments TCP itself is given packets of length 0.
        int to = length == 0 ? data.length() : at + length;
        if (from < at + IPV4_HEADER || from > Math.min(to, data.length())) {
            return;
        }
        Datagram datagram = datagram(frame, data.slice(at + 12, at + IPV4_HEADER), from, to);
        int flags = (int) Unsigned.read(data, at + 6, 2);
        int offset = 8 * (flags & 0x1fff);
        boolean more = (flags & 0x2000) != 0;
        int protocol = data.at(at + 9);
        if (offset == 0 && !more) {
            extensions(protocol, datagram);
        } else {
            fragment(protocol, (int) Unsigned.read(data, at + 4, 2), datagram, offset, more)
                    .ifPresent(whole -> extensions(protocol, whole));
        }
    }

    private static Datagram datagram(Frame frame, Octets hosts, int from, int to) {
        Octets data = frame.data();
        return new Datagram(frame, hosts, data.slice(from, Math.min(to, data.length())), to > data.length());
    }

    private void extensions(int protocol, Datagram datagram) {
        int at = 0;
        while (datagram.payload().length() - at >= SHORTEST_EXTENSION) {
            int next = datagram.number(at, 1);
            switch (protocol) {
                case HOP_BY_HOP, ROUTING, DESTINATION_OPTIONS -> at += 8 * (datagram.number(at + 1, 1) + 1);
                case AUTHENTICATION -> at += 4 * (datagram.number(at + 1, 1) + 2);
                case FRAGMENT -> {
                    int word = datagram.number(at + 2, 2);
                    fragment(next, datagram.number(at + 4, 4), from(datagram, at + 8), word & ~7, (word & 1) != 0)
                            .ifPresent(whole -> extensions(next, whole));
                    return;
                }
                default -> {
                    transport(protocol, at == 0 ? datagram : from(datagram, at));
                    return;
                }
            }
            protocol = next;
        }
    }

    private static Datagram from(Datagram datagram, int at) {
        return new Datagram(
                datagram.frame(), datagram.hosts(), datagram.payload().from(at), datagram.cut());
    }

    private Optional<Datagram> fragment(int protocol, int id, Datagram piece, int offset, boolean more) {
        // Fragments within fragments could nest without end, so only those of a transport are joined.
        if (protocol != SCTP && protocol != TCP && protocol != UDP) {
            return Optional.empty();
        }
        Identity identity = new Identity(piece.hosts(), protocol, id);
        Optional<Datagram> whole = fragments.get(identity).add(piece, offset, more);
        if (whole.isPresent()) {
            fragments.end(identity);
        }
        return whole;
    }

    private void transport(int protocol, Datagram datagram) {
        switch (protocol) {
            case SCTP -> sctp.read(datagram);
            case TCP -> tcp.read(datagram);
            case UDP -> udp.read(datagram);
            default -> {
                // Nothing else carries signalling.
            }
        }
    }

    private record Identity(Octets hosts, int protocol, int id) {}
}
