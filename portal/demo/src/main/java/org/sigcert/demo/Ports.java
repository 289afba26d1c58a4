package org.sigcert.demo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Finds ports on loopback for servers that will open them a little later. */
final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    private final Set<Integer> promised = new HashSet<>();

    synchronized int claim(int port) {
        if (port < 1 || port > 65535) {
            throw DemoFailure.refused("--port must be from 1 to 65535, not " + port + ".");
        }
        try {
            bind(port);
        } catch (IOException e) {
            throw DemoFailure.refused(
                    "Port " + port + " is not free (" + e.getMessage() + "); choose another with --port.");
        }
        promised.add(port);
        return port;
    }

    /** Stays below the range that the kernel gives to outgoing connections, which could take the port meanwhile. */
    synchronized int any() {
        IOException last = null;
        for (int attempt = 0; attempt < 100; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(20_000, 32_000);
            try {
                bind(port);
                if (promised.add(port)) {
                    return port;
                }
            } catch (IOException e) {
                last = e;
            }
        }
        throw DemoFailure.refused("No port on " + LOOPBACK + " is free: " + last + ".");
    }

    static URI http(int port) {
        return URI.create("http://" + LOOPBACK + ":" + port);
    }

    private static void bind(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        }
    }
}
