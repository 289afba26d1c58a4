package org.sigcert.simulator;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;

/** One of a simulator's links, and the address at which a probe reaches it. */
public final class Connector {
    private static final Set<String> OPTIONS_OF_ONE_END = Set.of("listen", "local", "opc", "dpc");

    private final String name;
    private final String address;
    private final CompletableFuture<String> probeAddress = new CompletableFuture<>();
    private @Nullable Link link;

    /** @param scheme the layer and transport, such as {@code m3ua+tcp}, unless the options give an address */
    public Connector(String name, String scheme, Options options) {
        this(name, scheme, List.of(), options);
    }

    /** @param linkOptions those that both ends need, such as {@code access=primary} */
    public Connector(String name, String scheme, List<String> linkOptions, Options options) {
        String query = linkOptions.stream().map(it -> "&" + it).collect(Collectors.joining());
        this.name = name;
        this.address = options.addresses().getOrDefault(name, scheme + "://127.0.0.1:0?listen=true" + query);
    }

    /** The result for {@link Equipment#links}. */
    public static CompletableFuture<Map<String, String>> addresses(Connector... connectors) {
        CompletableFuture<Map<String, String>> all = CompletableFuture.completedFuture(Map.of());
        for (Connector connector : connectors) {
            all = all.thenCombine(connector.probeAddress, (known, address) -> {
                Map<String, String> more = new LinkedHashMap<>(known);
                more.put(connector.name, address);
                return Collections.unmodifiableMap(more);
            });
        }
        return all;
    }

    /** Call it on the network's thread. A wrong address is reported through {@link #addresses}. */
    public void open(Network network, LinkProfile profile, LinkListener listener) {
        try {
            link = network.open(address, profile, new Watcher(listener));
            if (!listens()) {
                probeAddress.complete(otherEnd(URI.create(address).getPort()));
            }
        } catch (IllegalArgumentException e) {
            fail(String.valueOf(e.getMessage()));
        }
    }

    /** The open link. */
    public Link link() {
        return Objects.requireNonNull(link, "the link is not open");
    }

    /** Call it on the network's thread. */
    public void close() {
        if (link != null) {
            link.close();
        }
        fail("The simulator was closed.");
    }

    private void fail(String cause) {
        probeAddress.completeExceptionally(new IllegalArgumentException(
                "The simulator cannot open link " + name + " at " + address + ": " + cause));
    }

    private List<String> query() {
        String query = URI.create(address).getRawQuery();
        return query == null ? List.of() : List.of(query.split("&", -1));
    }

    public boolean listens() {
        return query().contains("listen=true");
    }

    private String otherEnd(int port) {
        List<String> options = new ArrayList<>(query());
        options.removeIf(option -> OPTIONS_OF_ONE_END.contains(option.split("=", 2)[0]));
        if (!listens()) {
            options.add("listen=true");
        }
        URI ours = URI.create(address);
        return ours.getScheme() + "://" + ours.getHost() + ":" + port
                + (options.isEmpty() ? "" : "?" + String.join("&", options));
    }

    private final class Watcher implements LinkListener {
        private final LinkListener user;

        Watcher(LinkListener user) {
            this.user = user;
        }

        @Override
        public void listening(int port) {
            probeAddress.complete(otherEnd(port));
        }

        @Override
        public void cannotListen(String cause) {
            fail(cause);
        }

        @Override
        public void up() {
            user.up();
        }

        @Override
        public void down(String cause) {
            user.down(cause);
        }

        @Override
        public void received(int endpoint, Octets message) {
            user.received(endpoint, message);
        }

        @Override
        public void indicated(int endpoint, Indication indication) {
            user.indicated(endpoint, indication);
        }
    }
}
