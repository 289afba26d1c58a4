package org.sigcert.cli.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sigcert.codecs.testing.Outside;

/** Builds the C sources under {@code peers/} in the test resources, each once for all tests. */
final class Adapters {
    private static final List<String> HEADERS = List.of("loopback.h", "atm-address.h");
    private static final Map<String, Path> BUILT = new HashMap<>();

    private Adapters() {}

    static synchronized Path build(String name, String... options) throws IOException, InterruptedException {
        if (!BUILT.containsKey(name)) {
            BUILT.put(name, compile(name, options));
        }
        return BUILT.get(name);
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Adapters.class.getResourceAsStream("/peers/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Path compile(String name, String... options) throws IOException, InterruptedException {
        Path gcc = Outside.program("gcc");
        Path folder = Files.createTempDirectory("sigcert-" + name);
        folder.toFile().deleteOnExit();
        for (String file :
                Stream.concat(HEADERS.stream(), Stream.of(name + ".c")).toList()) {
            Files.writeString(folder.resolve(file), resource(file)).toFile().deleteOnExit();
        }
        List<String> command = new ArrayList<>(List.of(gcc.toString(), "-Wall", "-o", name, name + ".c"));
        command.addAll(List.of(options));
        Process compiler = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String complaints = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(compiler.waitFor()).as(complaints).isZero();
        folder.resolve(name).toFile().deleteOnExit();
        return folder.resolve(name);
    }
}
