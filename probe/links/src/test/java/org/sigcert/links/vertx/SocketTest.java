package org.sigcert.links.vertx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Scheduler;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Pairing;
import org.sigcert.links.testing.RealNetwork;

@Timeout(120)
class SocketTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final RealNetwork real = new RealNetwork();

    @AfterEach
    void close() {
        real.close();
    }

    @ParameterizedTest
    @MethodSource("org.sigcert.links.testing.Pairing#all")
    void servesOneProbeAfterAnother(Pairing pairing) {
        End far = real.listen(pairing.far(0), pairing.farProfile());
        for (int probe = 0; probe < 2; probe++) {
            End near = real.open(pairing.near(far.port()), pairing.nearProfile());
            real.converse(near, far, pairing.message(), pairing.answer());
            real.run(near.link()::close);
        }
    }

    @Test
    void connectsAgainWhenTheFarEndIsBack() {
        End first = real.listen("m3ua+tcp://127.0.0.1:0?listen=true", End.ISUP);
        End near = real.open("m3ua+tcp://localhost:" + first.port(), End.ISUP);
        real.await(near, near::isUp);
        real.run(first.link()::close);
        real.await(near, () -> near.link().status().contains("connection refused"));
        assertThat(near.isUp()).isFalse();
        End second = real.listen("m3ua+tcp://127.0.0.1:" + first.port() + "?listen=true", End.ISUP);
        real.converse(near, second, End.IAM, End.RLC);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m3ua+tcp", "lapd+udp"})
    void saysThatAPortIsTaken(String scheme) {
        Pairing pairing = new Pairing(scheme, "", "");
        End first = real.listen(pairing.far(0), pairing.farProfile());
        End second = real.open(pairing.far(first.port()), pairing.farProfile());
        real.await(second, () -> !second.events.isEmpty());
        assertThat(second.events.get(0)).contains("cannot listen", "127.0.0.1:" + first.port(), "already in use");
    }

    @Test
    void framesAStreamHoweverItIsCutAndRefusesAnAbsurdLength() throws IOException {
        End far = real.listen("m3ua+tcp://127.0.0.1:0?listen=true", End.ISUP);
        try (Socket socket = new Socket(LOOPBACK, far.port())) {
            OutputStream out = socket.getOutputStream();
            out.write(Octets.hex("0100030100000008 01000401").toByteArray());
            assertThat(socket.getInputStream().readNBytes(8)).asHexString().isEqualTo("0100030400000008");
            out.write(Octets.hex("00000008 010001017fffffff").toByteArray());
            real.await(far, () -> far.events.size() == 2);
        }
        assertThat(far.events.get(0)).isEqualTo("up");
        assertThat(far.events.get(1)).contains("down", "2147483647 octets");
    }

    @Test
    void fixesOurEndOfTcp() throws IOException {
        try (ServerSocket equipment = new ServerSocket(0, 1, LOOPBACK)) {
            int port = equipment.getLocalPort();
            real.open("m3ua+tcp://127.0.0.1:" + port + "?local=127.0.0.2:" + port, End.ISUP);
            try (Socket accepted = equipment.accept()) {
                assertThat(accepted.getRemoteSocketAddress()).hasToString("/127.0.0.2:" + port);
            }
        }
    }

    @Test
    void fixesOurEndOfUdp() throws IOException {
        try (DatagramSocket equipment = new DatagramSocket(0, LOOPBACK)) {
            int port = equipment.getLocalPort();
            real.open("lapd+udp://127.0.0.1:" + port + "?local=127.0.0.2:" + port, End.terminals(1));
            DatagramPacket packet = new DatagramPacket(new byte[100], 100);
            equipment.receive(packet);
            assertThat(packet.getSocketAddress()).hasToString("/127.0.0.2:" + port);
        }
    }

    @Test
    void timersNeverFireEarlyNorAfterBeingCancelled() {
        Scheduler scheduler = real.network.scheduler();
        List<String> wrong = new ArrayList<>();
        List<CompletableFuture<Void>> fired = real.call(() -> LongStream.range(0, 200)
                .mapToObj(step -> {
                    Duration delay = Duration.ofNanos(step * 37_001);
                    long due = scheduler.nanos() + delay.toNanos();
                    CompletableFuture<Void> done = new CompletableFuture<>();
                    scheduler.after(delay, () -> wrong.add("cancelled " + step)).cancel();
                    scheduler.after(delay, () -> {
                        if (scheduler.nanos() < due) {
                            wrong.add("early " + step);
                        }
                        done.complete(null);
                    });
                    return done;
                })
                .toList());
        fired.forEach(CompletableFuture::join);
        assertThat(wrong).isEmpty();
    }

    @Test
    void namesTheMissingPartOfSctp() {
        assertThat(SctpSupport.explain(
                        new UnsupportedOperationException("libsctp.so.1: cannot open shared object file")))
                .contains("libsctp1 is not installed");
        assertThat(SctpSupport.explain(new SocketException("Protocol not supported")))
                .contains("this kernel has no SCTP");
    }

    @Test
    void aLinkSaysSoWhereThereIsNoSctp() {
        assumeTrue(SctpSupport.lack().isPresent(), "this machine has SCTP");
        End end = real.open("m3ua+sctp://127.0.0.1:0?listen=true", End.ISUP);
        real.await(end, () -> !end.events.isEmpty());
        assertThat(real.status(end)).containsAnyOf("has no SCTP", "libsctp1", "needs Linux");
    }
}
