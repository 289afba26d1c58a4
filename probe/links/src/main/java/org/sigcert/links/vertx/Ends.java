package org.sigcert.links.vertx;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.stack.Causes;

/**
 * An address with its names looked up.
 *
 * @param ours what we bind to: loopback if the far end is there and nothing else was asked for
 */
record Ends(InetSocketAddress at, InetSocketAddress ours, List<InetAddress> homes) {
    /** Blocks. */
    static Ends resolve(LinkAddress address) throws UnknownHostException {
        InetSocketAddress at = resolve(address.at());
        List<InetAddress> homes = new ArrayList<>();
        for (String home : address.homes()) {
            homes.add(lookUp(home));
        }
        if (address.listen()) {
            return new Ends(at, at, homes);
        }
        if (address.local().isPresent()) {
            return new Ends(at, resolve(address.local().get()), homes);
        }
        boolean v4 = at.getAddress().getAddress().length == 4;
        String loopback = v4 ? "127.0.0.1" : "::1";
        String any = v4 ? "0.0.0.0" : "::";
        return new Ends(at, resolve(new HostPort(at.getAddress().isLoopbackAddress() ? loopback : any, 0)), homes);
    }

    static HostPort numeric(InetSocketAddress address) {
        return new HostPort(address.getAddress().getHostAddress(), address.getPort());
    }

    /** The wildcard, if the socket has closed meanwhile. */
    static HostPort of(@Nullable SocketAddress address) {
        return address instanceof InetSocketAddress inet ? numeric(inet) : new HostPort("0.0.0.0", 0);
    }

    /** Our host as a peer sees it. For the wildcard the routing table decides; nothing is sent. */
    String hostTowards(HostPort peer) {
        if (!ours.getAddress().isAnyLocalAddress()) {
            return numeric(ours).host();
        }
        try (DatagramChannel route = DatagramChannel.open()) {
            return of(route.connect(resolve(peer)).getLocalAddress()).host();
        } catch (IOException noRoute) {
            return numeric(ours).host();
        }
    }

    /** Why a connection or a listening socket could not be had. */
    String explain(Throwable failure, boolean listening) {
        String why = String.valueOf(failure.getMessage());
        if (listening || failure instanceof BindException || why.contains("already in use")) {
            return Causes.cannotBind(numeric(ours), why);
        }
        return why.contains("refused")
                ? Causes.refused(numeric(at))
                : "cannot reach " + numeric(at) + " (" + why + "); check the host, the route and any firewall";
    }

    private static InetSocketAddress resolve(HostPort end) throws UnknownHostException {
        return new InetSocketAddress(lookUp(end.host()), end.port());
    }

    private static InetAddress lookUp(String host) throws UnknownHostException {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new UnknownHostException("the host name " + host + " is not known");
        }
    }
}
