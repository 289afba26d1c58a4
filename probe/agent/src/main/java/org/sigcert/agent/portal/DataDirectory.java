package org.sigcert.agent.portal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.forms.BadInput;

/** The probe's memory. One process has it at a time. */
final class DataDirectory implements AutoCloseable {
    private static final String UUID_FORM = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

    private final Path jobs;
    private final FileChannel lock;
    private final UUID instance;
    private final ProbeKey key;

    private DataDirectory(Path jobs, FileChannel lock, UUID instance, ProbeKey key) {
        this.jobs = jobs;
        this.lock = lock;
        this.instance = instance;
        this.key = key;
    }

    static DataDirectory open(Path root) {
        try {
            Path jobs = Files.createDirectories(root.resolve("jobs"));
            FileChannel lock =
                    FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!take(lock)) {
                lock.close();
                throw new BadInput(root + ": Another probe is using this data directory.");
            }
            try {
                return new DataDirectory(jobs, lock, instance(root.resolve("instance")), key(root));
            } catch (IOException | BadInput e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new BadInput(root + ": This cannot be the probe's data directory (" + e.getMessage() + ").", e);
        }
    }

    private static boolean take(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static UUID instance(Path file) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).strip().matches(UUID_FORM)) {
            Files.writeString(file, UUID.randomUUID() + "\n");
            JobFolder.flush(file);
        }
        return UUID.fromString(Files.readString(file).strip());
    }

    /** A damaged key is never replaced: the portal would take no other. */
    private static ProbeKey key(Path root) throws IOException {
        Path file = root.resolve("probe.key");
        if (!Files.exists(file)) {
            // A temporary file is its owner's alone from the start, and the move makes it appear whole.
            Path draft = Files.writeString(
                    Files.createTempFile(root, ".key", ".tmp"),
                    ProbeKey.generate().toPem());
            JobFolder.flush(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            JobFolder.flush(root);
        }
        try {
            return ProbeKey.fromPem(Files.readString(file));
        } catch (BadInput e) {
            throw e.in(file);
        }
    }

    ProbeKey key() {
        return key;
    }

    UUID instance() {
        return instance;
    }

    /** Empty if this job has been here before. */
    Optional<JobFolder> create(FromPortal.Run order) {
        try {
            Path folder = Files.createDirectory(jobs.resolve(order.job().toString()));
            JobFolder.flush(jobs);
            Files.writeString(folder.resolve("answers.json"), order.answersJson());
            Files.writeString(folder.resolve("bench.json"), order.benchJson());
            return Optional.of(new JobFolder(order.job(), folder));
        } catch (FileAlreadyExistsException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<JobFolder> unsettled() {
        try (Stream<Path> folders = Files.list(jobs)) {
            return folders.filter(it -> it.getFileName().toString().matches(UUID_FORM))
                    .map(it -> new JobFolder(UUID.fromString(it.getFileName().toString()), it))
                    .filter(it -> !it.settled())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
