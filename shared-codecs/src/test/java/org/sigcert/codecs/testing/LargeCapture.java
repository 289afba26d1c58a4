package org.sigcert.codecs.testing;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sigcert.codecs.message.Octets;

/**
 * Writes a pcap file for benchmarks: calls of IAM, ACM, ANM, REL and RLC over M3UA, SCTP, IPv4 and Ethernet, one message
 * in each packet. The arguments are the file and the number of messages.
 */
public final class LargeCapture {
    private static final long START_MICROS = 1_700_000_000_000_000L;
    private static final List<String> CALL = List.of(
            "01 0060010a00 020907 0390 9403%06d 0a07 0313 94035634 12 1d038090a3 00",
            "06 1614 00", "09 00", "0c 0200 02 8090", "10 00");

    private LargeCapture() {}

    public static void main(String[] args) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(args[0])))) {
            write(out, Integer.parseInt(args[1]));
        }
    }

    public static void write(OutputStream out, int messages) throws IOException {
        out.write(Wire.pcapHeader(1).toByteArray());
        int[] tsns = new int[3];
        for (int i = 0; i < messages; i++) {
            int call = i / CALL.size();
            int step = i % CALL.size();
            int from = step == 0 || step == 3 ? 1 : 2;
            int cic = 1 + call % 4000;
            String body = step == 0 ? CALL.get(0).formatted(call % 1_000_000) : CALL.get(step);
            Octets m3ua = Wire.m3ua(from, 3 - from, Wire.join(Octets.of(cic, cic >> 8), body));
            Octets sctp = Wire.sctp(2905, 2905, from, Wire.dataChunk(Wire.WHOLE, ++tsns[from], 3, m3ua));
            Octets frame = Wire.ethernet("0800", Wire.ipv4(from, 3 - from, Wire.SCTP, sctp));
            out.write(Wire.pcapRecord(START_MICROS + 1000L * i, frame).toByteArray());
        }
    }
}
