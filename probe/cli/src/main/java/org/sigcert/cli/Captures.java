package org.sigcert.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.sigcert.codecs.capture.CaptureReader;
import org.sigcert.codecs.capture.CaptureWarning;
import org.sigcert.codecs.capture.CapturedMessage;

/** Reads the capture that a command is given, and complains in a way that names the file. */
final class Captures {
    private Captures() {}

    static void read(Path file, Consumer<CapturedMessage> messages, Consumer<CaptureWarning> warnings) {
        try (InputStream in = Files.newInputStream(file)) {
            CaptureReader.read(in, messages, warnings);
        } catch (IOException e) {
            throw UserFiles.unusable(file, e);
        }
    }
}
