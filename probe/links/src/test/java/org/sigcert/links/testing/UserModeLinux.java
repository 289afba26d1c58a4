package org.sigcert.links.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.codecs.testing.Outside;

/**
 * Runs test code under user-mode Linux, whose kernel has SCTP. The guest sees the host's files, may write to one folder
 * and has no network but its own loopback, so fixed ports are safe there. A boot takes some ten seconds: do much in one.
 */
public final class UserModeLinux {
    private static final Duration LIMIT = Duration.ofMinutes(5);
    private static final String MODULES = "/usr/lib/uml/modules";

    /** What runs in the guest: a public class with a public constructor. It fails by throwing. */
    public interface Guest {
        /** @param folder the same folder as on the host, and writable */
        void run(Path folder) throws Exception;
    }

    private UserModeLinux() {}

    /** Skips the test if user-mode Linux is not installed, and fails it, with the guest's log, if the guest throws. */
    public static void run(Class<? extends Guest> guest, Path folder) throws IOException, InterruptedException {
        Path kernel = Outside.program("linux.uml");
        Path log = folder.resolve("guest.log");
        Path console = folder.resolve("console.log");
        Files.writeString(folder.resolve("java.args"), javaArguments(guest, folder));
        Path init = Files.writeString(folder.resolve("init.sh"), initScript(folder));
        assertThat(init.toFile().setExecutable(true)).isTrue();
        // The kernel signals its whole process group when it halts, so it gets a session of its own.
        ProcessBuilder boot = new ProcessBuilder(
                        "setsid",
                        "-w",
                        kernel.toString(),
                        "mem=1G",
                        "root=/dev/root",
                        "rootfstype=hostfs",
                        "rootflags=/",
                        "ro",
                        "init=" + init,
                        "uml_dir=" + folder,
                        "con=null",
                        "ssl=null",
                        "con0=null,fd:1",
                        "noreboot",
                        "quiet")
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true);
        boot.environment().put("TMPDIR", "/dev/shm");
        Process machine = boot.start();
        try {
            CompletableFuture<Void> drained = CompletableFuture.runAsync(
                    () -> save(machine.getInputStream(), console), task -> new Thread(task).start());
            if (machine.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS)) {
                drained.join();
            }
        } finally {
            machine.descendants().forEach(ProcessHandle::destroyForcibly);
            machine.destroyForcibly();
        }
        if (!Files.exists(folder.resolve("guest.passed"))) {
            throw new AssertionError("the guest did not pass:\n" + Files.readString(Files.exists(log) ? log : console));
        }
    }

    /** In the guest: runs a command such as {@code ip}, and fails unless it succeeds. */
    public static void command(String... words) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(words).inheritIO().start().waitFor())
                .as(String.join(" ", words))
                .isZero();
    }

    /** The guest's entry point. */
    public static void main(String[] arguments) {
        try {
            Path folder = Path.of(arguments[1]);
            Class.forName(arguments[0])
                    .asSubclass(Guest.class)
                    .getConstructor()
                    .newInstance()
                    .run(folder);
            Files.createFile(folder.resolve("guest.passed"));
        } catch (Exception | AssertionError failure) {
            failure.printStackTrace(System.out);
        } finally {
            System.out.flush();
            Runtime.getRuntime().halt(0);
        }
    }

    /** The console must be a pipe: the kernel cannot poll a file. */
    private static void save(InputStream console, Path file) {
        try {
            Files.copy(console, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String javaArguments(Class<? extends Guest> guest, Path folder) {
        return Stream.of(
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Djava.io.tmpdir=/run",
                        "-Dsigcert.root=" + System.getProperty("sigcert.root", ""),
                        "-cp",
                        System.getProperty("java.class.path"),
                        UserModeLinux.class.getName(),
                        guest.getName(),
                        folder.toString())
                .map(argument -> '"' + argument + '"')
                .collect(Collectors.joining("\n"));
    }

    private static String initScript(Path folder) {
        return """
                #!/bin/sh
                # This script powers its machine off, so it must never run but as the guest's first process.
                [ $$ = 1 ] || exit 1
                export PATH=/usr/sbin:/usr/bin:/sbin:/bin
                mount -t proc proc /proc
                mount -t sysfs sysfs /sys
                mount -t tmpfs tmpfs /run
                mount -t hostfs -o '%1$s' hostfs '%1$s'
                cd '%1$s'
                {
                  mkdir -p /run/m/lib && ln -s %2$s /run/m/lib/modules &&
                  modprobe -d /run/m -a sctp hmac md5 && ip link set lo up &&
                  '%3$s/bin/java' @java.args
                } >guest.log 2>&1
                sync
                echo o >/proc/sysrq-trigger
                sleep 60
                """.formatted(folder, MODULES, System.getProperty("java.home"));
    }
}
