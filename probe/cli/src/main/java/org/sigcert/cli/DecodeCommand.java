package org.sigcert.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "decode", description = "Prints a capture's signalling messages.")
final class DecodeCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "CAPTURE", description = "A pcap or pcapng file.")
    Path capture;

    @Option(names = "--json", description = "Prints one JSON object a line.")
    boolean json;

    @Override
    public void run() {
        MessageLines lines = new MessageLines(spec.commandLine().getOut(), json);
        CaptureWarnings warnings =
                new CaptureWarnings(capture, spec.commandLine().getErr());
        Captures.read(capture, lines::print, warning -> {
            lines.flush();
            warnings.add(warning);
        });
        lines.flush();
        warnings.finish();
    }
}
