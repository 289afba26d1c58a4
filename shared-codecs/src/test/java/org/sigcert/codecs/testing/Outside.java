package org.sigcert.codecs.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside the project. */
public final class Outside {
    private Outside() {}

    /** Finds a program on the PATH. Without it the test is skipped, or fails when CI=true. */
    public static Path program(String name) {
        Optional<Path> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(directory -> Path.of(directory, name))
                .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .findFirst();
        require(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    /** For other things that must be installed, such as a header file: skips, or fails when CI=true. */
    public static void require(boolean present, String reason) {
        if (!present && Boolean.parseBoolean(System.getenv("CI"))) {
            Assertions.fail(reason + ", and CI=true allows no skipping");
        }
        Assumptions.assumeTrue(present, reason);
    }

    /** A file in the folder {@code shared} beside the project. Without it the test is skipped, in CI too. */
    public static Path sharedFile(String name) {
        Path file = Path.of(System.getProperty("sigcert.root", ".."), "..", "shared", name)
                .normalize();
        Assumptions.assumeTrue(Files.exists(file), file + " is absent");
        return file;
    }
}
