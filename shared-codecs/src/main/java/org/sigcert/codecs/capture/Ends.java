package org.sigcert.codecs.capture;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.Unsigned;

/** One direction between two sockets. */
record Ends(Octets hosts, int sourcePort, int destinationPort) {
    private static final Pattern ZERO_GROUPS = Pattern.compile("(?:^|:)0(?::0)+(?::|$)");

    Ends reversed() {
        return new Ends(destination().concat(source()), destinationPort, sourcePort);
    }

    /** Equal for both directions. */
    Set<Ends> bothWays() {
        return Set.copyOf(List.of(this, reversed()));
    }

    Route route() {
        return new Route.Addresses(text(source()) + ":" + sourcePort, text(destination()) + ":" + destinationPort);
    }

    private Octets source() {
        return hosts.slice(0, hosts.length() / 2);
    }

    private Octets destination() {
        return hosts.from(hosts.length() / 2);
    }

    private static String text(Octets host) {
        if (host.length() == 4) {
            return host.at(0) + "." + host.at(1) + "." + host.at(2) + "." + host.at(3);
        }
        String groups = IntStream.range(0, 8)
                .mapToObj(group -> Long.toHexString(Unsigned.read(host, 2 * group, 2)))
                .collect(Collectors.joining(":"));
        return "[" + ZERO_GROUPS.matcher(groups).replaceFirst("::") + "]";
    }
}
