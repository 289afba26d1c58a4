package org.sigcert.demo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads from /proc where processes can be reached: listening TCP sockets and unconnected UDP ones. */
final class Sockets {
    private static final Map<String, String> OPEN_STATE = Map.of("tcp", "0A", "tcp6", "0A", "udp", "07", "udp6", "07");

    private Sockets() {}

    static List<InetSocketAddress> listening(List<ProcessHandle> processes) throws IOException {
        Set<String> held = new HashSet<>();
        for (ProcessHandle process : processes) {
            held.addAll(openFiles(process));
        }
        List<InetSocketAddress> found = new ArrayList<>();
        for (Map.Entry<String, String> table : OPEN_STATE.entrySet()) {
            Path file = Path.of("/proc/net", table.getKey());
            for (String row : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] columns = row.strip().split(" +", -1);
                if (columns[3].equals(table.getValue()) && held.contains("socket:[" + columns[9] + "]")) {
                    found.add(address(columns[1]));
                }
            }
        }
        return found;
    }

    private static List<String> openFiles(ProcessHandle process) throws IOException {
        List<String> files = new ArrayList<>();
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + process.pid(), "fd"))) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    files.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // It no longer listens.
                }
            }
        } catch (NoSuchFileException endedMeanwhile) {
            // Nor does this.
        }
        return files;
    }

    /** The kernel prints an address as 32-bit words in the machine's own byte order. */
    private static InetSocketAddress address(String text) throws IOException {
        String[] parts = text.split(":", -1);
        ByteBuffer octets = ByteBuffer.allocate(parts[0].length() / 2).order(ByteOrder.nativeOrder());
        for (int at = 0; at < parts[0].length(); at += 8) {
            octets.putInt(HexFormat.fromHexDigits(parts[0], at, at + 8));
        }
        return new InetSocketAddress(InetAddress.getByAddress(octets.array()), Integer.parseInt(parts[1], 16));
    }
}
