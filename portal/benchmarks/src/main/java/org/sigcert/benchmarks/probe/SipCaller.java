package org.sigcert.benchmarks.probe;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import org.sigcert.benchmarks.Samples;
import org.sigcert.benchmarks.Stopwatch;

/** Keeps 30 SIP calls up, ending one and making the next at a steady pace, and times each reply at its own socket. */
final class SipCaller implements AutoCloseable {
    static final int CALLS_AT_ONCE = 30;

    private static final long PAUSE_MILLIS = 5;
    private static final int PATIENCE_MILLIS = 10_000;
    private static final String OFFER = """
            v=0
            o=caller 1 1 IN IP4 127.0.0.1
            s=-
            c=IN IP4 127.0.0.1
            t=0 0
            m=audio 4000 RTP/AVP 8
            a=rtpmap:8 PCMA/8000
            """.replace("\n", "\r\n");

    private record Call(int number, String to) {}

    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final byte[] buffer = new byte[8192];
    private final Samples millis = new Samples();

    SipCaller(int calleePort) throws IOException {
        socket.connect(InetAddress.getLoopbackAddress(), calleePort);
        socket.setSoTimeout(PATIENCE_MILLIS);
    }

    int port() {
        return socket.getLocalPort();
    }

    /** Gives the milliseconds from each INVITE and each BYE to its reply. */
    Samples call(int count) throws IOException, InterruptedException {
        Deque<Call> up = new ArrayDeque<>();
        for (int number = 0; number < count + CALLS_AT_ONCE; number++) {
            if (number >= CALLS_AT_ONCE) {
                ask(up.remove(), 2, "BYE", "");
            }
            Thread.sleep(PAUSE_MILLIS);
            if (number < count) {
                String reply = ask(new Call(number, "To: <sip:4930123456@127.0.0.1>"), 1, "INVITE", OFFER);
                Call call = new Call(
                        number,
                        reply.lines()
                                .filter(it -> it.startsWith("To:"))
                                .findFirst()
                                .orElseThrow());
                socket.send(request(call, 1, "ACK", ""));
                up.add(call);
            }
            Thread.sleep(PAUSE_MILLIS);
        }
        return millis;
    }

    private String ask(Call call, int sequence, String method, String body) throws IOException {
        DatagramPacket request = request(call, sequence, method, body);
        DatagramPacket reply = new DatagramPacket(buffer, buffer.length);
        String branch = branch(call, method);
        long start = System.nanoTime();
        socket.send(request);
        while (true) {
            reply.setLength(buffer.length);
            socket.receive(reply);
            double taken = Stopwatch.millisSince(start);
            String text = new String(buffer, 0, reply.getLength(), StandardCharsets.UTF_8);
            if (text.startsWith("SIP/2.0 ") && !text.startsWith("SIP/2.0 200 ")) {
                throw new IOException(
                        "A request was refused with " + text.lines().findFirst().orElseThrow());
            } else if (text.contains(branch)) {
                millis.add(taken);
                return text;
            }
        }
    }

    private DatagramPacket request(Call call, int sequence, String method, String body) {
        String head = String.join(
                "\r\n",
                method + " sip:4930123456@127.0.0.1:" + socket.getPort() + " SIP/2.0",
                "Via: SIP/2.0/UDP 127.0.0.1:" + port() + ";branch=" + branch(call, method),
                "From: <sip:4930654321@127.0.0.1>;tag=caller-" + call.number(),
                call.to(),
                "Call-ID: call-" + call.number() + "@127.0.0.1",
                "CSeq: " + sequence + " " + method,
                "Max-Forwards: 70",
                "Contact: <sip:caller@127.0.0.1:" + port() + ">",
                (body.isEmpty() ? "" : "Content-Type: application/sdp\r\n") + "Content-Length: " + body.length());
        byte[] octets = (head + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8);
        return new DatagramPacket(octets, octets.length);
    }

    private static String branch(Call call, String method) {
        return "z9hG4bK-" + call.number() + "-" + method;
    }

    @Override
    public void close() {
        socket.close();
    }
}
