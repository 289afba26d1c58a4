package org.sigcert.benchmarks.commands;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.benchmarks.Samples;
import org.sigcert.benchmarks.Sheet;
import org.sigcert.benchmarks.Stopwatch;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.codecs.testing.LargeCapture;

/** {@code decode --json} in a 128 MB heap, beside {@code tshark -T fields} with the same fields. */
public final class Decoding {
    /** The messages of one call, whose time stands for a program's start-up. */
    private static final int FEW = 5;

    private static final int TRIES = 3;

    private Decoding() {}

    public static void measure(Workshop shop, Sheet sheet) throws IOException, InterruptedException {
        int many = shop.size(1_000_000, 10_000);
        Path capture = shop.folder("decode").resolve("isup.pcap");
        ProcessBuilder ours = shop.sigcert("decode", capture, "--json");
        ours.environment().put("JDK_JAVA_OPTIONS", "-Xmx128m");
        ProcessBuilder tshark = Workshop.command("tshark", "-n", "-r", capture, "-T", "fields");
        Stream.of(
                        "frame.number",
                        "isup.message_type",
                        "isup.cic",
                        "isup.called",
                        "isup.calling",
                        "isup.cause_indicator")
                .forEach(field -> tshark.command().addAll(List.of("-e", field)));

        write(capture, FEW);
        double ourStart = seconds(ours, FEW, TRIES, capture);
        double theirStart = seconds(tshark, FEW, TRIES, capture);
        write(capture, many);
        double ourWhole = seconds(ours, many, TRIES, capture);
        double theirWhole = seconds(tshark, many, TRIES, capture);
        write(capture, 10 * many);
        double tenfold = seconds(ours, 10 * many, 1, capture);
        Files.delete(capture);

        sheet.figure(
                "Sigcert, " + many + " messages",
                Sheet.of(ourWhole, "s, of which start-up ") + Sheet.of(ourStart, "s"));
        sheet.figure("tshark", Sheet.of(theirWhole, "s, of which start-up ") + Sheet.of(theirStart, "s"));
        sheet.figure("Sigcert, " + 10 * many + " messages", Sheet.of(tenfold, "s"));
        double ratio = theirWhole / ourWhole;
        sheet.check("as fast, whole commands, at least 5", Sheet.of(ratio, "times"), ratio >= 5);
        sheet.figure(
                "  without either's start-up", Sheet.of((theirWhole - theirStart) / (ourWhole - ourStart), "times"));
        double growth = (tenfold - ourStart) / (ourWhole - ourStart);
        sheet.check("as long for ten times the messages, at most 10", Sheet.of(growth, "times"), growth <= 10);
    }

    private static void write(Path capture, int messages) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(capture), 1 << 16)) {
            LargeCapture.write(out, messages);
        }
    }

    /** The median. The output goes through a pipe to {@code wc}, and must have a line for each message. */
    private static double seconds(ProcessBuilder command, int messages, int tries, Path capture)
            throws IOException, InterruptedException {
        Path log = capture.resolveSibling("errors.log");
        Samples seconds = new Samples();
        for (int i = 0; i < tries; i++) {
            long start = System.nanoTime();
            List<Process> pipe = ProcessBuilder.startPipeline(List.of(
                    command.redirectOutput(ProcessBuilder.Redirect.PIPE).redirectError(log.toFile()),
                    Workshop.command("wc", "-l")));
            String lines = new String(pipe.get(1).getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (pipe.get(0).waitFor() != 0 || Integer.parseInt(lines) != messages) {
                throw new IOException(
                        command.command().get(0) + " printed " + lines + " lines of " + messages + "; see " + log);
            }
            seconds.add(Stopwatch.secondsSince(start));
        }
        return seconds.median();
    }
}
