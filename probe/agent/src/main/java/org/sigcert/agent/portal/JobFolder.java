package org.sigcert.agent.portal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.catalog.dispatch.Wire;

/** One job on the probe's disk: its evidence, and small files that say how far it has come. */
record JobFolder(UUID id, Path path) {
    private static final String FAILED = "failed.txt";
    private static final String SETTLED = "settled.txt";
    private static final System.Logger LOG = System.getLogger(JobFolder.class.getName());

    List<Path> evidence() {
        return Wire.EVIDENCE_FILES.stream()
                .map(path::resolve)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** @param failure empty if the run has a result */
    void end(String failure) {
        try {
            if (!failure.isEmpty()) {
                Files.writeString(path.resolve(FAILED), failure);
            }
        } catch (IOException e) {
            // With a failing disk, the upload matters all the more.
            LOG.log(System.Logger.Level.WARNING, "{0} cannot be written: {1}", path, e);
        }
    }

    /** Why a run that an earlier process started has no result, or empty if it has one. */
    String earlierFailure() {
        try {
            if (Files.exists(path.resolve(FAILED))) {
                return Files.readString(path.resolve(FAILED));
            }
            return Files.exists(path.resolve(EvidenceFolder.RESULT))
                    ? ""
                    : "The probe stopped in mid-run. What it had recorded is kept, but gives no result.";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean settled() {
        return Files.exists(path.resolve(SETTLED));
    }

    void settle(String note) {
        try {
            Files.writeString(path.resolve(SETTLED), note + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes a file, or a folder's list of names, survive a power cut. */
    static void flush(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }
}
