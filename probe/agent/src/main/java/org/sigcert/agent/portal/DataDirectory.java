package org.sigcert.agent.portal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sigcert.agent.run.JobFiles;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.forms.BadInput;

/** The probe's memory. One process has it at a time. */
final class DataDirectory implements AutoCloseable {
    private static final int CREDENTIAL_OCTETS = 32;
    private static final String UUID_FORM = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

    private final Path jobs;
    private final FileChannel lock;
    private final UUID instance;
    private final ProbeKey key;
    private final String credential;

    private DataDirectory(Path root, Path jobs, FileChannel lock) throws IOException {
        this.jobs = jobs;
        this.lock = lock;
        instance = kept(root, "instance", () -> UUID.randomUUID() + "\n", it -> UUID.fromString(shaped(it, UUID_FORM)));
        key = kept(root, "probe.key", () -> ProbeKey.generate().toPem(), ProbeKey::fromPem);
        credential = kept(root, "credential", DataDirectory::newCredential, it -> shaped(it, "\\p{XDigit}{64}"));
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
                return new DataDirectory(root, jobs, lock);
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

    /** Makes the file at the first start. A damaged one is never replaced: the portal would take no other. */
    private static <T> T kept(Path root, String name, Supplier<String> fresh, Function<String, T> reader)
            throws IOException {
        Path file = root.resolve(name);
        if (!Files.exists(file)) {
            JobFiles.write(root, name, fresh.get());
        }
        try {
            return reader.apply(Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (BadInput e) {
            throw e.in(file);
        }
    }

    private static String shaped(String text, String form) {
        if (!text.strip().matches(form)) {
            throw new BadInput("This file is damaged. Restore it, or enrol a new probe with another data directory.");
        }
        return text.strip();
    }

    private static String newCredential() {
        byte[] secret = new byte[CREDENTIAL_OCTETS];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret) + "\n";
    }

    /** What the probe shows the portal. Nobody else has ever seen it. */
    String credential() {
        return credential;
    }

    ProbeKey key() {
        return key;
    }

    UUID instance() {
        return instance;
    }

    JobFolder folderOf(UUID job) {
        return new JobFolder(job, jobs.resolve(job.toString()));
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
