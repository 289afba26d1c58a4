package org.sigcert.agent.portal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;

/** Cuts a job's evidence into numbered pieces. The same files give the same pieces, so any process can resume. */
final class Upload {
    private final JobFolder folder;
    private final String failure;
    private final ProbeKey key;

    Upload(JobFolder folder, String failure, ProbeKey key) {
        this.folder = folder;
        this.failure = failure;
        this.key = key;
    }

    /** The piece of that number, or after the last one, the word that the evidence is complete. */
    FromProbe message(int number) {
        try {
            long skipped = 0;
            for (Path file : folder.evidence()) {
                // An empty file is one empty piece.
                long pieces = Math.max(1, (Files.size(file) + Wire.PIECE_SIZE - 1) / Wire.PIECE_SIZE);
                if (number < skipped + pieces) {
                    String data = Base64.getEncoder().encodeToString(read(file, (number - skipped) * Wire.PIECE_SIZE));
                    return new FromProbe.Piece(
                            folder.id(), number, file.getFileName().toString(), data);
                }
                skipped += pieces;
            }
            Map<String, String> digests = new TreeMap<>();
            for (Path file : folder.evidence()) {
                digests.put(file.getFileName().toString(), Wire.sha256(file));
            }
            return new FromProbe.Complete(
                    folder.id(),
                    digests,
                    failure,
                    key.seal(folder.id(), digests).signature());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] read(Path file, long offset) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(offset);
            return in.readNBytes(Wire.PIECE_SIZE);
        }
    }
}
