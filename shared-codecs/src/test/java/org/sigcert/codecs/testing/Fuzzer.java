package org.sigcert.codecs.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sigcert.codecs.message.Octets;

/** Jazzer's way into the {@link FuzzTarget} that the property {@code fuzz.target} names. See {@code .ci/fuzz}. */
public final class Fuzzer {
    private static final FuzzTarget TARGET = load(System.getProperty("fuzz.target"));

    private Fuzzer() {}

    /** Writes the target's seeds into a folder. */
    public static void main(String[] args) throws IOException {
        List<Octets> seeds = TARGET.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(args[0], "seed-" + i), seeds.get(i).toByteArray());
        }
    }

    /** Loads the parser's classes before the clock for a hang starts. */
    public static void fuzzerInitialize() {
        TARGET.seeds().forEach(TARGET::accepts);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        TARGET.accepts(Octets.copyOf(input));
    }

    private static FuzzTarget load(String name) {
        try {
            var constructor = Class.forName(name).asSubclass(FuzzTarget.class).getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(name + " is not a fuzz target", e);
        }
    }
}
