package org.sigcert.links.address;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * {@code LAYER+TRANSPORT://HOST:PORT?OPTIONS}, taken apart.
 *
 * @param at the equipment's end or, if we listen, ours
 * @param local our end, where the address fixes it
 * @param homes further hosts of our end of an SCTP association
 */
public record LinkAddress(
        String layer,
        Transport transport,
        HostPort at,
        boolean listen,
        Optional<HostPort> local,
        List<String> homes,
        LinkOptions options) {
    private static final Pattern FORM = Pattern.compile("(\\w+)\\+(\\w+)://([^/?]*)/?(?:\\?(.*))?");

    /** @throws IllegalArgumentException naming the cause */
    public static LinkAddress parse(String text, Map<String, String> defaults) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "it is not of the form LAYER+TRANSPORT://HOST:PORT, such as m3ua+tcp://127.0.0.1:2905");
        }
        Transport transport = transport(parts.group(2));
        HostPort at = HostPort.parse(parts.group(3));
        LinkOptions options = new LinkOptions(query(Objects.requireNonNullElse(parts.group(4), "")), defaults);
        boolean listen = options.flag("listen");
        Optional<HostPort> local = options.text("local").map(HostPort::parse);
        if (listen && local.isPresent()) {
            throw new IllegalArgumentException("with listen=true the address is already our end, so leave out local");
        }
        if (!listen && at.port() == 0) {
            throw new IllegalArgumentException("port 0 can only be used with listen=true");
        }
        List<String> homes = transport == Transport.SCTP ? homes(options) : List.of();
        if (!homes.isEmpty() && !listen && local.isEmpty()) {
            throw new IllegalArgumentException("homes adds to our first address, so give that with local=HOST:PORT");
        }
        return new LinkAddress(parts.group(1).toLowerCase(Locale.ROOT), transport, at, listen, local, homes, options);
    }

    private static Transport transport(String name) {
        return Stream.of(Transport.values())
                .filter(transport -> transport.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown transport '" + name + "'; the transports are sctp, tcp, udp"));
    }

    private static List<String> homes(LinkOptions options) {
        return options.text("homes").stream()
                .flatMap(hosts -> Stream.of(hosts.split(",", -1)))
                .map(host -> {
                    try {
                        return HostPort.parse(host + ":0").host();
                    } catch (IllegalArgumentException e) {
                        throw new IllegalArgumentException("'" + host + "' in option homes is not a host", e);
                    }
                })
                .toList();
    }

    private static Map<String, String> query(String query) {
        Map<String, String> options = new LinkedHashMap<>();
        for (String pair : query.split("&", -1)) {
            if (pair.isEmpty()) {
                continue;
            }
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new IllegalArgumentException("option '" + pair + "' is not of the form NAME=VALUE");
            }
            if (options.put(sides[0], URLDecoder.decode(sides[1], StandardCharsets.UTF_8)) != null) {
                throw new IllegalArgumentException("option " + sides[0] + " is given twice");
            }
        }
        return options;
    }
}
