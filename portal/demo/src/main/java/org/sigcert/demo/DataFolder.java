package org.sigcert.demo;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.apache.commons.io.file.PathUtils;

/** The folder that one demo at a time keeps everything in. Whatever is made in it is for its owner alone. */
final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder claim(Path path) {
        Path root = path.toAbsolutePath().normalize();
        try {
            Path lockFile = makeFolder(root.resolve("private")).resolve("lock");
            FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw DemoFailure.refused("Another demo is using " + root + "; stop it, or choose another --data.");
            }
            return new DataFolder(root, lock);
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException
                    ? "permission denied"
                    : e instanceof FileAlreadyExistsException || Files.isRegularFile(root)
                            ? "it is not a folder"
                            : e.getMessage();
            throw DemoFailure.refused("The demo cannot keep its data in " + root + ": " + cause + ".");
        }
    }

    Path root() {
        return root;
    }

    /** A path under the folder, whose parent exists. */
    Path path(String relative) throws IOException {
        Path path = root.resolve(relative);
        makeFolder(Objects.requireNonNull(path.getParent()));
        return path;
    }

    Path write(String relative, String text) throws IOException {
        return write(relative, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces a file whole, so that a stop at any moment leaves the old one or the new one. */
    Path write(String relative, byte[] content) throws IOException {
        Path target = path(relative);
        Path partial = Files.createTempFile(root.resolve("private"), "writing", null);
        Files.write(partial, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        return Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    static void delete(Path path) throws IOException {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            PathUtils.delete(path);
        }
    }

    private static Path makeFolder(Path path) throws IOException {
        return Files.isDirectory(path)
                ? path
                : Files.createDirectories(
                        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
