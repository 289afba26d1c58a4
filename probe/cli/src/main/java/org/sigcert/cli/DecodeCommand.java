package org.sigcert.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "decode", description = "Prints a capture's signalling messages.")
final class DecodeCommand implements Runnable {
    private static final int MOST_WARNINGS = 100;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "CAPTURE", description = "A pcap or pcapng file.")
    Path capture;

    @Option(names = "--json", description = "Prints one JSON object a line.")
    boolean json;

    private long warnings;

    @Override
    public void run() {
        MessageLines lines = new MessageLines(spec.commandLine().getOut(), json);
        Captures.read(capture, lines::print, warning -> {
            if (++warnings <= MOST_WARNINGS) {
                lines.flush();
                warn(warning.toString());
            }
        });
        lines.flush();
        if (warnings > MOST_WARNINGS) {
            warn("there are " + (warnings - MOST_WARNINGS) + " more warnings");
        }
    }

    private void warn(String text) {
        spec.commandLine().getErr().println("sigcert: " + capture + ": warning: " + text + ".");
    }
}
