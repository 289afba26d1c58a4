package org.sigcert.agent.run;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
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
import org.sigcert.catalog.evidence.Recorder;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.JunitXml;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;

/** The files that a campaign leaves. {@code result.json} comes last, so a folder that has it is complete. */
public final class EvidenceFolder implements Closeable, Driver.FrameLog {
    public static final String RESULT = "result.json";
    public static final String JOURNAL = "journal.jsonl";
    public static final String TRACE = "trace.pcapng";
    public static final String LINKS = "links.pcapng";
    public static final String JUNIT = "junit.xml";

    private record OpenFile(FileOutputStream file, OutputStream buffered) {}

    private final Path folder;
    private final Plan plan;
    private final Instant startedAt;
    private final List<OpenFile> files = new ArrayList<>();
    private final Recorder recorder;
    private final PcapngWriter links;

    /** Replaces the files of an earlier campaign. */
    public EvidenceFolder(Path folder, Plan plan, Instant startedAt) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.plan = plan;
        this.startedAt = startedAt;
        // A result left from before must never stand beside new evidence.
        Files.deleteIfExists(folder.resolve(RESULT));
        Files.deleteIfExists(folder.resolve(JUNIT));
        this.recorder = new Recorder(plan, startedAt, open(JOURNAL), open(TRACE));
        this.links = new PcapngWriter(open(LINKS));
    }

    public Recorder recorder() {
        return recorder;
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

    /** Puts the evidence safely on disk, and then the result. */
    public void finish(CampaignResult result) throws IOException {
        links.flush();
        open(JUNIT).write(JunitXml.write(plan.suite(), result).getBytes(StandardCharsets.UTF_8));
        String unfinished = RESULT + ".part";
        open(unfinished).write(ResultJson.write(result).getBytes(StandardCharsets.UTF_8));
        for (OpenFile open : files) {
            open.buffered().flush();
            open.file().getFD().sync();
        }
        close();
        Files.move(folder.resolve(unfinished), folder.resolve(RESULT), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        while (!files.isEmpty()) {
            files.remove(0).buffered().close();
        }
    }

    private OutputStream open(String name) throws IOException {
        FileOutputStream file = new FileOutputStream(folder.resolve(name).toFile());
        OutputStream buffered = new BufferedOutputStream(file, 1 << 16);
        files.add(new OpenFile(file, buffered));
        return buffered;
    }
}
