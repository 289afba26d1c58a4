package org.sigcert.agent.portal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.agent.run.JobFiles;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.Wire;

/** One job on the probe's disk: its evidence, and small files that say how far it has come. */
record JobFolder(UUID id, Path path) {
    private static final String FAILED = "failed.txt";
    private static final String SETTLED = "settled.txt";
    private static final System.Logger LOG = System.getLogger(JobFolder.class.getName());

    void prepare(FromPortal.Run order) {
        try {
            Files.createDirectories(path);
            JobFiles.sync(path.resolve(".."));
            JobFiles.write(path, "answers.json", order.answersJson());
            JobFiles.write(path, "bench.json", order.benchJson());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Path> evidence() {
        return Wire.EVIDENCE_FILES.stream()
                .map(path::resolve)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** @param failure empty if the run has a result */
    void end(String failure) {
        if (!failure.isEmpty()) {
            note(FAILED, failure);
        }
    }

    /** What {@link #end} was given, or nothing if the run has not ended. */
    Optional<String> ending() {
        try {
            if (Files.exists(path.resolve(FAILED))) {
                return Optional.of(Files.readString(path.resolve(FAILED)));
            }
            return Files.exists(path.resolve(EvidenceFolder.RESULT)) ? Optional.of("") : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean settled() {
        return Files.exists(path.resolve(SETTLED));
    }

    void settle(String note) {
        note(SETTLED, note + "\n");
    }

    /** Without the note, a later process only asks the portal again. That is no reason to stop on a full disk. */
    private void note(String name, String text) {
        try {
            JobFiles.write(path, name, text);
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, "{0} cannot be written: {1}", path.resolve(name), e);
        }
    }
}
