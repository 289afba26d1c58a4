package org.sigcert.codecs.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Wireshark's reading of a capture file. A test that uses it needs tshark, as {@link Outside#program} says. */
public final class Tshark {
    private Tshark() {}

    /** A map for each packet, from field name to value. An absent field is empty; repeats are joined by commas. */
    public static List<Map<String, String>> fields(Path capture, String... names) {
        List<String> arguments = new ArrayList<>(List.of("-T", "fields"));
        Arrays.stream(names).forEach(name -> arguments.addAll(List.of("-e", name)));
        List<Map<String, String>> packets = new ArrayList<>();
        for (String line : run(capture, arguments.toArray(String[]::new))) {
            String[] values = line.split("\t", -1);
            Map<String, String> packet = new LinkedHashMap<>();
            for (int i = 0; i < names.length; i++) {
                packet.put(names[i], values[i]);
            }
            packets.add(packet);
        }
        return packets;
    }

    /** The summary lines of the packets that are malformed or have an error. */
    public static List<String> malformed(Path capture) {
        return run(capture, "-Y", "_ws.malformed || _ws.expert.severity == error");
    }

    /** The lines that tshark prints for a file, with any further arguments. */
    public static List<String> run(Path capture, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(Outside.program("tshark").toString(), "-n", "-r", capture.toString()));
        command.addAll(List.of(arguments));
        try {
            Path errors = Files.createTempFile("tshark", ".err");
            try {
                Process process = new ProcessBuilder(command)
                        .redirectError(errors.toFile())
                        .start();
                String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                if (process.onExit().join().exitValue() != 0) {
                    throw new AssertionError("tshark failed: " + Files.readString(errors));
                }
                return output.lines().toList();
            } finally {
                Files.delete(errors);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
