package org.sigcert.agent.run;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.evidence.Recorder;
import org.sigcert.catalog.evidence.Replay;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.JunitXml;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;

/** The files that a campaign leaves. {@code result.json} comes last, so a folder that has it is complete. */
public final class EvidenceFolder implements Closeable, Driver.FrameLog {
    public static final String RESULT = "result.json";
    public static final String JOURNAL = "journal.jsonl";
    public static final String TRACE = "trace.pcapng";
    public static final String LINKS = "links.pcapng";
    public static final String JUNIT = "junit.xml";
    private static final String DRAFT = ".part";
    private static final List<String> RECORDED = List.of(LINKS, TRACE, JOURNAL);

    private record OpenFile(FileOutputStream file, OutputStream buffered) {}

    private final Path folder;
    private final Plan plan;
    private final Instant startedAt;
    private final List<OpenFile> files = new ArrayList<>();
    private final Recorder recorder;
    private final LinkFrames links;
    private Replay.Past past = Replay.Past.NONE;

    /** Replaces the files of an earlier campaign. */
    public EvidenceFolder(Path folder, Plan plan, Instant startedAt) throws IOException {
        this(folder, plan, startedAt, "");
    }

    private EvidenceFolder(Path folder, Plan plan, Instant startedAt, String suffix) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.plan = plan;
        this.startedAt = startedAt;
        // A result left from before must never stand beside new evidence.
        Files.deleteIfExists(folder.resolve(RESULT));
        Files.deleteIfExists(folder.resolve(JUNIT));
        try {
            this.links = new LinkFrames(open(LINKS + suffix));
            OutputStream trace = open(TRACE + suffix);
            this.recorder = new Recorder(plan, startedAt, open(JOURNAL + suffix), trace);
            flush();
            sync();
            JobFiles.sync(folder);
        } catch (IOException | UncheckedIOException e) {
            abandon();
            throw e;
        }
    }

    /**
     * Takes up a campaign that was broken off. The old files stay as they are until whole new ones can take their place.
     *
     * @return empty if nothing had been recorded
     * @throws BadEvidence if what was recorded is damaged
     */
    public static Optional<EvidenceFolder> reopen(Path folder) throws IOException {
        try (InputStream journal = read(folder.resolve(JOURNAL));
                InputStream trace = read(folder.resolve(TRACE));
                InputStream frames = read(folder.resolve(LINKS))) {
            Optional<Replay> replay = Replay.of(journal, trace, Catalog::find);
            if (replay.isEmpty()) {
                return Optional.empty();
            }
            EvidenceFolder anew =
                    new EvidenceFolder(folder, replay.get().plan(), replay.get().startedAt(), DRAFT);
            anew.takeOver(replay.get(), frames);
            return Optional.of(anew);
        } finally {
            for (String name : RECORDED) {
                Files.deleteIfExists(folder.resolve(name + DRAFT));
            }
        }
    }

    /** Old and new files tell the same story, so a probe that dies between two moves can still resume. */
    private void takeOver(Replay replay, InputStream frames) throws IOException {
        try {
            past = replay.into(recorder);
            links.copy(frames);
            flush();
            sync();
            for (String name : RECORDED) {
                Files.move(folder.resolve(name + DRAFT), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            JobFiles.sync(folder);
        } catch (IOException | RuntimeException e) {
            abandon();
            throw e;
        }
    }

    public Plan plan() {
        return plan;
    }

    public Recorder recorder() {
        return recorder;
    }

    /** What had happened before the folder was reopened. */
    public Replay.Past past() {
        return past;
    }

    /** The campaign's time at this instant. It never goes back, whatever a clock has done meanwhile. */
    public long timeAt(Instant now) {
        return Math.max(past.at(), ChronoUnit.MICROS.between(startedAt, now));
    }

    @Override
    public void frame(long at, String link, boolean inbound, String dissector, Octets frame) {
        Direction direction = inbound ? Direction.INBOUND : Direction.OUTBOUND;
        try {
            links.write(new Packet(dissector, startedAt.plus(at, ChronoUnit.MICROS), direction, frame, link));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends a reopened campaign without touching the equipment, whose bench may be another's by now. */
    public CampaignResult windUp(String reason, Instant now) throws IOException {
        Optional<CampaignResult> result = past.result();
        for (Event event : List.of(new Event.Restarted(timeAt(now)), new Event.Cancelled(timeAt(now), reason))) {
            result = result.or(() -> recorder.apply(event).stream()
                    .filter(Action.Finished.class::isInstance)
                    .map(it -> ((Action.Finished) it).result())
                    .findFirst());
        }
        finish(result.orElseThrow());
        return result.orElseThrow();
    }

    /** Puts the evidence safely on disk, and then the result. */
    public void finish(CampaignResult result) throws IOException {
        open(JUNIT).write(JunitXml.write(plan.suite(), result).getBytes(StandardCharsets.UTF_8));
        open(RESULT + DRAFT).write(ResultJson.write(result).getBytes(StandardCharsets.UTF_8));
        flush();
        sync();
        abandon();
        Files.move(folder.resolve(RESULT + DRAFT), folder.resolve(RESULT), StandardCopyOption.ATOMIC_MOVE);
        JobFiles.sync(folder);
    }

    /** Makes what has been flushed survive a power cut. From any thread. */
    void sync() throws IOException {
        for (OpenFile open : files) {
            open.file().getFD().sync();
        }
    }

    private void flush() throws IOException {
        for (OpenFile open : files) {
            open.buffered().flush();
        }
    }

    /** Closes the files and writes no more: after a write that failed halfway, a second try would repeat that half. */
    public void abandon() throws IOException {
        while (!files.isEmpty()) {
            files.remove(0).file().close();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            flush();
        } finally {
            abandon();
        }
    }

    private OutputStream open(String name) throws IOException {
        FileOutputStream file = new FileOutputStream(folder.resolve(name).toFile());
        OutputStream buffered = new BufferedOutputStream(file, 1 << 16);
        files.add(new OpenFile(file, buffered));
        return buffered;
    }

    private static InputStream read(Path file) throws IOException {
        return Files.exists(file) ? new BufferedInputStream(Files.newInputStream(file)) : InputStream.nullInputStream();
    }
}
