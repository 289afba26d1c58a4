package org.sigcert.links.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Link;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.stack.Carrier;
import org.sigcert.links.stack.LinkStack;
import org.sigcert.links.virtual.VirtualNetwork;

/** A real link whose far end is the test, which writes and reads its octets in virtual time. */
public final class Rig {
    public final End end = new End();
    public final Link link;
    private final VirtualNetwork network = new VirtualNetwork();
    private final List<String> written = new ArrayList<>();
    private Carrier.Events events;
    private Carrier.Connection connection;

    public Rig(String address, LinkProfile profile) {
        link = LinkStack.open(address, profile, end, network.scheduler(), (parsed, layer, attempt) -> {
            events = attempt;
            network.execute(this::connect);
            return () -> {};
        });
        pass(0);
    }

    public void connect() {
        connection = new Carrier.Connection() {
            @Override
            public HostPort local() {
                return new HostPort("127.0.0.1", 1);
            }

            @Override
            public HostPort remote() {
                return new HostPort("127.0.0.1", 2);
            }

            @Override
            public void write(int stream, Octets pdu) {
                written.add(pdu.toString());
            }

            @Override
            public void close() {}
        };
        events.connected(connection, "connected");
    }

    /** Feeds PDUs, and returns what the link has written since the last look. */
    public List<String> feed(String... pdus) {
        for (String pdu : pdus) {
            events.read(connection, Octets.hex(pdu));
        }
        return pass(0);
    }

    /** Lets time pass, and returns what the link has written since the last look. */
    public List<String> pass(long millis) {
        network.runFor(Duration.ofMillis(millis));
        List<String> taken = List.copyOf(written);
        written.clear();
        return taken;
    }

    /** Hexadecimal without its spaces, as {@link #feed} returns it. */
    public static String hex(String spaced) {
        return spaced.replace(" ", "");
    }
}
