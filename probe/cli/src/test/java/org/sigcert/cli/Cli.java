package org.sigcert.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a command printed, and its exit code. */
record Cli(int exit, String out, String err) {
    static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Runs a campaign with the two files of a folder, into its subfolder {@code out}. */
    static Cli runIn(Path folder, String... more) {
        Stream<Object> files = Stream.of(
                "run",
                "--answers",
                folder.resolve("answers.json"),
                "--bench",
                folder.resolve("bench.json"),
                "--out",
                folder.resolve("out"));
        return run(Stream.concat(files, Stream.of(more)).toArray());
    }
}
