package org.sigcert.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sigcert.benchmarks.campaigns.TimedCampaigns;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.Suite;

/** What every row needs: the checkout's launcher, a folder to work in, and the size to work at. */
public final class Workshop {
    public static final String LOOPBACK = "127.0.0.1";

    private final Path root;
    private final Path work;
    private final List<Suite> suites;
    private final boolean small;
    private final TimedCampaigns campaigns = new TimedCampaigns(this);

    Workshop(Path root, String name, List<String> suites, boolean small) throws IOException {
        this.suites = suites.isEmpty()
                ? Catalog.suites()
                : suites.stream().map(Catalog::require).toList();
        this.root = root;
        this.small = small;
        this.work = root.resolve("target/benchmarks").resolve(name);
        if (Files.exists(work)) {
            try (Stream<Path> files = Files.walk(work)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
    }

    public Path root() {
        return root;
    }

    public List<Suite> suites() {
        return suites;
    }

    public int size(int full, int whenSmall) {
        return small ? whenSmall : full;
    }

    public Path folder(String name) throws IOException {
        return Files.createDirectories(work.resolve(name));
    }

    public TimedCampaigns campaigns() {
        return campaigns;
    }

    public ProcessBuilder sigcert(Object... arguments) {
        ProcessBuilder builder = command(arguments);
        builder.command().add(0, root.resolve("sigcert").toString());
        return builder;
    }

    public static ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Stream.of(words).map(String::valueOf).toArray(String[]::new));
    }

    /** Runs one of our classes with the options that the launcher gives to {@code sigcert run}. */
    public ProcessBuilder likeRun(Class<?> main, Object... arguments) throws IOException, InterruptedException {
        Path home = folder("java-that-prints-its-options");
        Path java = Files.createDirectories(home.resolve("bin")).resolve("java");
        if (!Files.exists(java)) {
            Files.createSymbolicLink(java, Path.of("/bin/echo"));
        }
        ProcessBuilder asked = sigcert("run");
        asked.environment().put("JAVA_HOME", home.toString());
        String printed = Child.start(asked, home.resolve("options")).output();
        ProcessBuilder builder = command(java());
        builder.command()
                .addAll(List.of(printed.substring(0, printed.indexOf(" -cp ")).split(" ", -1)));
        builder.command().addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        builder.command().addAll(command(arguments).command());
        return builder;
    }

    public static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    public static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Workshop.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    public static Path unpack(String name, Path folder) throws IOException {
        return Files.writeString(folder.resolve(name), resource(name));
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
