package org.sigcert.agent.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writing that survives a power cut. */
public final class JobFiles {
    private JobFiles() {}

    /** Of a file's contents, or a folder's list of names. */
    public static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    /** The file appears whole or not at all, and only its owner can read it. */
    public static void write(Path folder, String name, String text) throws IOException {
        Path draft = Files.createTempFile(folder, "." + name, ".part");
        try {
            sync(Files.writeString(draft, text));
            Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            sync(folder);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
