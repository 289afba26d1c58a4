package org.sigcert.demo;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** A third party's server: the archive that the build fetched, and its home under the data folder. */
record Distribution(Path archive, Path home) {
    interface Installer {
        void install() throws IOException, InterruptedException;
    }

    /** The home is named after the archive, so a new version is installed afresh. */
    static Distribution find(Path archives, String prefix, DataFolder data) throws IOException {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(archives, prefix + "*")) {
            for (Path archive : found) {
                String name = archive.getFileName().toString().replaceFirst("\\.(jar|tar\\.gz)$", "");
                return new Distribution(archive, data.path("programs/" + name));
            }
        }
        throw DemoFailure.broken("The build left no " + prefix + " in " + archives + ".");
    }

    /** Starts again from nothing unless an earlier installation came to its end. */
    void installOnce(Installer installer) throws IOException, InterruptedException {
        Path done = home.resolve(".installed");
        if (!Files.exists(done)) {
            DataFolder.delete(home);
            installer.install();
            Files.createFile(done);
        }
    }

    /** Unpacks a tar stream into the home, leaving out the first {@code strip} folders of each name. */
    void unpack(InputStream tar, int strip) throws IOException {
        TarArchiveInputStream entries = new TarArchiveInputStream(new BufferedInputStream(tar, 1 << 16));
        for (TarArchiveEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
            if (entry.isDirectory()) {
                continue;
            }
            Path name = Path.of(entry.getName());
            Path target = home.resolve(name.subpath(strip, name.getNameCount())).normalize();
            if (!target.startsWith(home)) {
                throw new IOException(archive + " holds a file outside its own folder: " + name);
            }
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            if (entry.isSymbolicLink()) {
                Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
            } else {
                Files.copy(entries, target);
                if ((entry.getMode() & 0100) != 0) {
                    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }
}
