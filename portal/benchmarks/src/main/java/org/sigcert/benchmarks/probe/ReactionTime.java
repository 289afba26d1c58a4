package org.sigcert.benchmarks.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sigcert.benchmarks.Child;
import org.sigcert.benchmarks.Samples;
import org.sigcert.benchmarks.Sheet;
import org.sigcert.benchmarks.Workshop;

/** From a SIP request to its reply, as one caller sees it of a bare echo, of SIPp and of the probe. */
public final class ReactionTime {
    private static final int EARLY_REPLIES = 1000;

    private ReactionTime() {}

    public static void measure(Workshop shop, Sheet sheet) throws IOException, InterruptedException {
        int calls = shop.size(2500, 100);
        Path folder = shop.folder("reaction");
        Path program = folder.resolve("echo");
        Child.start(
                        Workshop.command("gcc", "-O2", "-o", program, Workshop.unpack("echo.c", folder)),
                        folder.resolve("gcc.log"))
                .output();
        int port = Workshop.freePort();
        // The caller's own start is to count against nobody.
        ofPeer(Workshop.command(program, port), port, calls / 10, folder.resolve("echo.log"));
        Samples echo = ofPeer(Workshop.command(program, port), port, calls, folder.resolve("echo.log"));
        Samples sipp = ofPeer(sipp(port, folder), port, calls, folder.resolve("sipp.log"));
        Samples probe = ofProbe(shop, port, calls, folder);
        sheet.figure("bare UDP echo, " + echo.count() + " replies", echo.spread(99, "ms"));
        sheet.figure("SIPp", sipp.spread(99, "ms"));
        sheet.figure("the probe", probe.spread(99, "ms"));
        sheet.figure(
                "  its first " + EARLY_REPLIES + " replies alone",
                probe.first(EARLY_REPLIES).spread(99, "ms"));
        double ours = probe.percentile(99);
        sheet.figure(
                "99th percentile, the probe's to SIPp's and to the echo's",
                Sheet.of(ours / sipp.percentile(99), "times, ") + Sheet.of(ours / echo.percentile(99), "times"));
        sheet.check("the probe's 99th percentile, under 2 ms", Sheet.of(ours, "ms"), ours < 2);
    }

    private static ProcessBuilder sipp(int port, Path folder) throws IOException {
        String here = Workshop.LOOPBACK;
        return Workshop.command(
                        "sipp",
                        "-sf",
                        Workshop.unpack("callee.xml", folder),
                        "-p",
                        port,
                        "-i",
                        here,
                        "-bind_local",
                        "-ci",
                        here,
                        "-mi",
                        here,
                        "-nostdin")
                .directory(folder.toFile());
    }

    private static Samples ofPeer(ProcessBuilder command, int port, int calls, Path log)
            throws IOException, InterruptedException {
        try (Child peer = Child.start(command, log);
                SipCaller caller = new SipCaller(port)) {
            String bound = String.format(": 0100007F:%04X ", port);
            peer.await(() -> Files.readString(Path.of("/proc/net/udp")).contains(bound));
            Thread.sleep(500);
            return caller.call(calls);
        }
    }

    private static Samples ofProbe(Workshop shop, int port, int calls, Path folder)
            throws IOException, InterruptedException {
        try (SipCaller caller = new SipCaller(port)) {
            String address = "sip+udp://%1$s:%2$d?local=%1$s:%3$d&heartbeat=off"
                    .formatted(Workshop.LOOPBACK, caller.port(), port);
            try (Child probe = Child.start(
                    shop.likeRun(AnsweringProbe.class, calls, address, folder), folder.resolve("probe.log"))) {
                probe.awaitOutput(ProbeProcess.BEGUN);
                Samples millis = caller.call(calls);
                probe.output();
                return millis;
            }
        }
    }
}
