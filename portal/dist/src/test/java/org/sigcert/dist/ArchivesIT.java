package org.sigcert.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The archives, unpacked outside the checkout, and run by a user who is not root. */
class ArchivesIT {
    private static final Path ROOT = Path.of(System.getProperty("sigcert.root"));
    private static final String VERSION = System.getProperty("sigcert.version");

    @TempDir
    static Path scratch;

    private static Path home;
    private static Path whole;
    private static Path probe;

    @BeforeAll
    static void unpack() throws Exception {
        Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwxr-xr-x"));
        home = Files.setPosixFilePermissions(
                Files.createDirectory(scratch.resolve("a lab")), PosixFilePermissions.fromString("rwxrwxrwx"));
        whole = unpack("sigcert-" + VERSION);
        probe = unpack("sigcert-probe-" + VERSION);
    }

    private static Path unpack(String name) throws Exception {
        run(
                0,
                List.of(
                        "tar",
                        "xf",
                        ROOT.resolve("portal/dist/target/" + name + ".tar").toString()));
        return home.resolve(name);
    }

    @Test
    void theWholeArchiveHasEveryCommand() throws Exception {
        assertThat(sigcert(whole, 0, "--help")).contains("verify", "probe", "demo", "portal");
        assertThat(sigcert(whole, 2, "portal")).contains("SIGCERT_DB_URL").hasLineCount(1);
        assertThat(sigcert(whole, 2, "demo", "--suite", "q999"))
                .contains("q999")
                .hasLineCount(1);
        assertThat(List.of(
                        "LICENSE",
                        "THIRD-PARTY.txt",
                        "deploy/keycloak/sigcert-realm.json",
                        "deploy/kubernetes/portal.yaml",
                        "docs/install.md"))
                .allSatisfy(it -> assertThat(whole.resolve(it)).isNotEmptyFile());
    }

    @Test
    void theProbesArchiveHasTheCommandLineAlone() throws Exception {
        assertThat(sigcert(probe, 0, "suites")).contains("en300899-4");
        assertThat(sigcert(probe, 0, "--help")).doesNotContain("Servers:");
        assertThat(sigcert(probe, 2, "portal", "--help"))
                .contains("only the probe")
                .hasLineCount(1);
        assertThat(probe.resolve("deploy/sigcert-probe.service")).isNotEmptyFile();
    }

    @Test
    void everyLibraryIsInTheListOfLicences() throws IOException {
        String list = Files.readString(whole.resolve("THIRD-PARTY.txt"));
        Set<String> listed = java.util.regex.Pattern.compile("\\(([\\w.-]+):([\\w.-]+):")
                .matcher(list)
                .results()
                .map(it -> it.group(1) + "." + it.group(2))
                .collect(Collectors.toSet());
        List<String> shipped = new ArrayList<>();
        for (String folder : List.of("cli", "demo", "portal/lib/boot", "portal/lib/main")) {
            try (Stream<Path> files = Files.list(whole.resolve("lib").resolve(folder))) {
                files.map(it -> it.getFileName().toString())
                        .filter(it -> it.endsWith(".jar") && !it.startsWith("org.sigcert."))
                        .forEach(shipped::add);
            }
        }

        assertThat(shipped)
                .hasSizeGreaterThan(100)
                .filteredOn(jar -> listed.stream().noneMatch(it -> jar.equals(it + ".jar") || jar.startsWith(it + "-")))
                .as("libraries that .ci/licences has yet to list")
                .isEmpty();
        assertThat(list).doesNotContainIgnoringCase("Unknown license").doesNotContain("(undefined)", "Affero", "AGPL");
    }

    @Test
    @EnabledIfSystemProperty(named = "sigcert.long", matches = "true")
    void theArchiveCompletesTheDemo() throws Exception {
        assertThat(sigcert(whole, 0, "demo", "--once", "--data", "from-archive", "--port", freePort()))
                .contains("CONFORMS");

        sigcert(probe, 0, "verify", "from-archive/report.pdf", "--trust", "from-archive/trust.pem");
    }

    /** This one runs as whoever runs the tests, since it builds with their Maven repository. */
    @Test
    @EnabledIfSystemProperty(named = "sigcert.long", matches = "true")
    void aCloneCompletesTheDemo() throws Exception {
        run(0, List.of("git", "clone", "--quiet", "file://" + ROOT, "clone"));

        assertThat(run(0, List.of("clone/sigcert", "demo", "--once", "--data", "from-clone", "--port", freePort())))
                .contains("CONFORMS");
    }

    private static String freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return String.valueOf(socket.getLocalPort());
        }
    }

    private static String sigcert(Path installation, int status, String... words) throws Exception {
        List<String> command = new ArrayList<>();
        if (new UnixSystem().getUid() == 0) {
            command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        command.addAll(List.of(
                "env",
                "-i",
                "HOME=" + home,
                "PATH=/usr/bin:/bin",
                "JAVA_HOME=" + System.getProperty("java.home"),
                installation.resolve("bin/sigcert").toString()));
        command.addAll(List.of(words));
        return run(status, command);
    }

    private static String run(int status, List<String> command) throws Exception {
        Path output = Files.createTempFile(scratch, "output", ".txt");
        Process process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (!process.waitFor(30, TimeUnit.MINUTES)) {
            process.destroy();
        }
        assertThat(process.waitFor())
                .as("%s%n%s", command, Files.readString(output))
                .isEqualTo(status);
        return Files.readString(output);
    }
}
