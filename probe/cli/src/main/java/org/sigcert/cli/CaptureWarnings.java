package org.sigcert.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.sigcert.codecs.capture.CaptureWarning;

/** Prints the first warnings about a capture, and counts the rest. */
final class CaptureWarnings {
    private static final int MOST = 100;

    private final Path capture;
    private final PrintWriter err;
    private long count;

    CaptureWarnings(Path capture, PrintWriter err) {
        this.capture = capture;
        this.err = err;
    }

    void add(CaptureWarning warning) {
        if (++count <= MOST) {
            print(warning.toString());
        }
    }

    void finish() {
        if (count > MOST) {
            print("there are " + (count - MOST) + " more warnings");
        }
    }

    private void print(String text) {
        err.println("sigcert: " + capture + ": warning: " + text + ".");
    }
}
