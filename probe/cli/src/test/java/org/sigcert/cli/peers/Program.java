package org.sigcert.cli.peers;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** A running program that talks in lines, and logs to a file. */
final class Program implements AutoCloseable {
    private final Process process;
    private final BufferedReader output;
    private final Writer input;
    private final Path log;

    /** It runs in the log's folder. */
    Program(ProcessBuilder command, Path log) throws IOException {
        this.log = log;
        this.process = command.directory(log.getParent().toFile())
                .redirectError(log.toFile())
                .start();
        this.output = process.inputReader(StandardCharsets.UTF_8);
        this.input = process.outputWriter(StandardCharsets.UTF_8);
    }

    String readLine() throws IOException {
        String line = output.readLine();
        if (line == null) {
            throw new IOException("The program ended: " + Files.readString(log));
        }
        return line;
    }

    /** Passes on an upper tester's action as {@code ACTION NAME=VALUE…}, and says whether it was done. */
    synchronized boolean perform(String action, Map<String, String> parameters) {
        StringBuilder order = new StringBuilder(action);
        new TreeMap<>(parameters)
                .forEach((name, value) ->
                        order.append(' ').append(name).append('=').append(value));
        try {
            input.append(order).append('\n').flush();
            return readLine().equals("done");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
