package org.sigcert.links.testing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;

/** One end of a link, with all that it was told: "up", "down: cause", "0 got 0801" and "0 DELIVERED". */
public final class End implements LinkListener {
    public static final LinkProfile ISUP = new LinkProfile("isup", LinkProfile.Side.PEER, 1, Map.of());
    public static final LinkProfile NETWORK = new LinkProfile("dss1", LinkProfile.Side.NETWORK, 1, Map.of());
    /** An IAM of libss7's, from point code 1 to point code 2. */
    public static final Octets IAM = Octets.hex("8502400010 0200010060010a000208060310551532f40a040313341200");
    /** Its RLC, from point code 2 to point code 1. */
    public static final Octets RLC = Octets.hex("8501800010 01001000");

    public static final Octets SETUP = Octets.hex("0801010504038090a31801896c0621833433323170088035353531323334a1");
    public static final Octets ALERTING = Octets.hex("08018101");

    public record Frame(boolean inbound, String dissector, Octets octets) {}

    public final List<String> events = new CopyOnWriteArrayList<>();
    public final List<Frame> frames = new CopyOnWriteArrayList<>();
    private volatile Link link;
    private volatile int port;
    private volatile boolean up;
    private volatile BiConsumer<Integer, Octets> reaction = (endpoint, message) -> {};

    public static LinkProfile terminals(int count) {
        return new LinkProfile("dss1", LinkProfile.Side.USER, count, Map.of());
    }

    /** On the network's thread. */
    public static End open(Network network, String address, LinkProfile profile) {
        End end = new End();
        end.link = network.open(address, profile, end);
        return end;
    }

    public Link link() {
        return link;
    }

    public int port() {
        return port;
    }

    public boolean isUp() {
        return up;
    }

    public void onMessage(BiConsumer<Integer, Octets> reaction) {
        this.reaction = reaction;
    }

    public List<String> messages() {
        return events.stream().filter(event -> event.contains(" got ")).toList();
    }

    /** What it was told since the last call. */
    public List<String> take() {
        List<String> taken = List.copyOf(events);
        events.clear();
        return taken;
    }

    @Override
    public void listening(int port) {
        this.port = port;
    }

    @Override
    public void cannotListen(String cause) {
        events.add("cannot listen: " + cause);
    }

    @Override
    public void up() {
        events.add("up");
        up = true;
    }

    @Override
    public void down(String cause) {
        events.add("down: " + cause);
        up = false;
    }

    @Override
    public void received(int endpoint, Octets message) {
        events.add(endpoint + " got " + message);
        reaction.accept(endpoint, message);
    }

    @Override
    public void indicated(int endpoint, Indication indication) {
        events.add(endpoint + " " + indication);
    }

    @Override
    public void frame(boolean inbound, String dissector, Octets frame) {
        frames.add(new Frame(inbound, dissector, frame));
    }
}
