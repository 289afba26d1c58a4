package org.sigcert.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The real script in a small checkout, with stand-ins for Java and Maven and no Node at all. */
class LauncherTest {
    private static final String SHELL_TOOLS =
            "bash basename cat cksum cp dirname env find flock grep mkdir mv readlink rm sed sort tee tr";

    @TempDir
    Path scratch;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void layOutCheckout() throws IOException {
        checkout = scratch.toRealPath().resolve("a checkout");
        bin = Files.createDirectory(scratch.resolve("bin"));
        for (String file : List.of("pom.xml", ".mvn/jvm.config", "probe/cli/pom.xml", "portal/pom.xml")) {
            write(file, "");
        }
        script(checkout.resolve("sigcert"), Files.readString(Run.ROOT.resolve("sigcert")));
        for (String help : List.of("portal/demo/help/demo.txt", "portal/demo/help/commands.txt")) {
            write(help, Files.readString(Run.ROOT.resolve(help)));
        }
        Files.createSymbolicLink(bin.resolve("sigcert"), checkout.resolve("sigcert"));
        for (String tool : SHELL_TOOLS.split(" ", -1)) {
            Files.copy(onPath(tool), bin.resolve(tool));
        }
        tool("java", "printf '%s\\n' \"pid $$\" \"in $PWD\" \"$@\"");
        tool("javac", "echo javac 17.0.1");
        maven("");
    }

    @Test
    void becomesJavaInTheCallersFolderWithTheArgumentsAsGiven() throws Exception {
        Run run = launch("decode", "my capture*.pcap").exits(0);

        assertThat(run.out().lines())
                .startsWith("pid " + run.process().pid(), "in " + scratch.toRealPath())
                .endsWith("org.sigcert.cli.Main", "decode", "my capture*.pcap");
        assertThat(run.err()).contains("building cli");
    }

    @Test
    void buildsAgainOnlyWhenItsOwnSourcesChange() throws Exception {
        launch("suites").exits(0);
        write("portal/src/main/Other.java", "");
        write("probe/cli/src/test/SomeTest.java", "");
        assertThat(launch("suites").exits(0).err()).isEmpty();

        write("probe/cli/src/main/New.java", "");
        launch("suites").exits(0);

        assertThat(builds()).hasSize(2).allMatch(it -> it.endsWith("-pl probe/cli -am package"));
    }

    @Test
    void aSecondStartWaitsForTheBuildOfTheFirst() throws Exception {
        maven("until [[ -e go ]]; do :; done");
        try (Run first = launch("suites")) {
            first.until("the build to begin", () -> !builds().isEmpty());
            try (Run second = launch("suites")) {
                second.until("the second to wait", () -> second.err().contains("waiting for another build"));
                write("go", "");
                first.exits(0);
                second.exits(0);
            }
        }
        assertThat(builds()).hasSize(1);
    }

    @Test
    void anInterruptEndsTheBuild() throws Exception {
        maven("while :; do :; done");
        try (Run run = launch("suites")) {
            run.until("the build to begin", () -> !builds().isEmpty());
            List<ProcessHandle> family = run.family();

            run.signal("INT");

            run.exits(130);
            assertThat(family).hasSizeGreaterThan(1).noneMatch(Run::runs);
        }
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws Exception {
        maven("echo '[ERROR] Main.java: broken'; exit 1");
        assertThat(launch("suites").exits(2).err()).contains("Main.java: broken", "build.log");

        maven("");
        launch("suites").exits(0);
    }

    @ParameterizedTest
    @CsvSource({"java, suites, Java 17", "javac, suites, Java 17", "mvn, suites, Maven", "node, demo, Node 20"})
    void aMissingToolGetsOneSentence(String tool, String command, String named) throws Exception {
        Files.deleteIfExists(bin.resolve(tool));

        assertThat(launch(command).exits(2).err()).hasLineCount(1).contains(named, tool + " was not found");
    }

    @Test
    void anOldJavaGetsOneSentence() throws Exception {
        tool("javac", "echo javac 1.8.0_392 >&2");

        assertThat(launch("suites").exits(2).err()).hasLineCount(1).contains("Java 17 or newer");
    }

    @Test
    void theDemosHelpNeedsNoBuildAndNamesEveryOption() throws Exception {
        String help = launch("demo", "--help").exits(0).out();

        assertThat(help)
                .contains(new CommandLine(new DemoCommand())
                        .getCommandSpec()
                        .optionsMap()
                        .keySet());
        assertThat(launch("help", "demo").exits(0).out()).isEqualTo(help);
        assertThat(builds()).isEmpty();
    }

    private Run launch(String... words) throws IOException {
        return Run.start(
                scratch,
                scratch,
                Map.of("PATH", bin.toString(), "JAVA_HOME", ""),
                bin.resolve("sigcert").toString(),
                words);
    }

    private List<String> builds() throws IOException {
        Path calls = checkout.resolve("calls");
        return Files.exists(calls) ? Files.readAllLines(calls) : List.of();
    }

    private void maven(String work) throws IOException {
        tool("mvn", "echo \"$*\" >>calls\n" + work + "\nmkdir -p probe/cli/target/lib");
    }

    private void tool(String name, String body) throws IOException {
        script(bin.resolve(name), "#!/usr/bin/env bash\n" + body + "\n");
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(checkout.resolve(file).getParent());
        Files.writeString(checkout.resolve(file), text);
    }

    private static void script(Path file, String text) throws IOException {
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private static Path onPath(String tool) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, tool))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow();
    }
}
