package org.sigcert.links.vertx;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.nio.sctp.MessageInfo;
import com.sun.nio.sctp.SctpChannel;
import com.sun.nio.sctp.SctpServerChannel;
import com.sun.nio.sctp.SctpStandardSocketOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.m3ua.ProtocolData;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp3.Mtp3Message;
import org.sigcert.codecs.sigtran.Kind;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.sigtran.Tag;
import org.sigcert.codecs.testing.Outside;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.OsmoStp;
import org.sigcert.links.testing.Pairing;
import org.sigcert.links.testing.RealNetwork;
import org.sigcert.links.testing.UserModeLinux;

/** Kernel SCTP, under user-mode Linux. */
class SctpTest {
    @Test
    void carriesEveryLayerAndMeetsOsmoStp(@TempDir Path folder) throws Exception {
        Outside.program("osmo-stp");
        UserModeLinux.run(Guest.class, folder);
    }

    public static final class Guest implements UserModeLinux.Guest {
        private final RealNetwork real = new RealNetwork();

        @Override
        public void run(Path folder) throws Exception {
            OsmoStp stp = OsmoStp.start(folder, 1, 2);
            everyLayer();
            streamsAndProtocolId("m3ua", 3);
            streamsAndProtocolId("m2pa", 5);
            streamsAndProtocolId("iua", 1);
            fewStreamsAndALongMessage();
            reconnection();
            multiHoming();
            throughTransferPoint(stp);
        }

        private void close(End... ends) {
            real.run(() -> Stream.of(ends).forEach(end -> end.link().close()));
        }

        private void everyLayer() {
            for (Pairing overTcp : Pairing.all()) {
                if (overTcp.scheme().endsWith("tcp")) {
                    Pairing pairing = overTcp.over("sctp");
                    End far = real.listen(pairing.far(0), pairing.farProfile());
                    End near = real.open(pairing.near(far.port()), pairing.nearProfile());
                    real.converse(near, far, pairing.message(), pairing.answer());
                    close(near, far);
                }
            }
        }

        /** A bare socket of the JDK's as the far end. */
        private static SctpServerChannel bareListener(int streams) throws IOException {
            return SctpServerChannel.open()
                    .setOption(
                            SctpStandardSocketOptions.SCTP_INIT_MAXSTREAMS,
                            SctpStandardSocketOptions.InitMaxStreams.create(streams, streams))
                    .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        }

        private static int port(SctpServerChannel listener) throws IOException {
            return ((InetSocketAddress)
                            listener.getAllLocalAddresses().iterator().next())
                    .getPort();
        }

        private static MessageInfo receive(SctpChannel channel) throws IOException {
            return channel.receive(ByteBuffer.allocate(1000), null, null);
        }

        private static void send(SctpChannel channel, Octets message) throws IOException {
            channel.send(ByteBuffer.wrap(message.toByteArray()), MessageInfo.createOutgoing(null, 0));
        }

        private void streamsAndProtocolId(String layer, int protocolId) throws IOException {
            try (SctpServerChannel listener = bareListener(17)) {
                Pairing pairing = new Pairing(layer + "+sctp", "", "");
                End near = real.open(pairing.near(port(listener)), pairing.nearProfile());
                try (SctpChannel channel = listener.accept()) {
                    MessageInfo first = receive(channel);
                    assertThat(first.payloadProtocolID()).isEqualTo(protocolId);
                    assertThat(first.streamNumber()).isZero();
                    close(near);
                }
            }
        }

        private void fewStreamsAndALongMessage() throws IOException {
            try (SctpServerChannel listener = bareListener(2)) {
                End near = real.open("m3ua+sctp://127.0.0.1:" + port(listener) + "?heartbeat=off", End.ISUP);
                try (SctpChannel channel = listener.accept()) {
                    send(channel, Octets.hex("0100030400000008"));
                    send(channel, Octets.hex("0100040300000008"));
                    real.await(near, near::isUp);
                    real.run(() -> near.link().send(0, End.IAM));
                    MessageInfo message = receive(channel);
                    while (message.bytes() == 8) {
                        message = receive(channel);
                    }
                    assertThat(message.streamNumber()).isOne();

                    Octets lengthy = End.RLC.concat(Octets.copyOf(new byte[20_000]));
                    ProtocolData data =
                            ProtocolData.of(Mtp3Message.decode(lengthy).value().orElseThrow());
                    send(
                            channel,
                            SigtranMessage.of(Kind.DATA)
                                    .with(Tag.M3UA_PROTOCOL_DATA, data.encode())
                                    .encode());
                    real.await(near, () -> near.messages().equals(List.of("0 got " + lengthy)));
                    close(near);
                }
            }
        }

        private void reconnection() {
            End near = real.open("m3ua+sctp://127.0.0.1:4000?local=127.0.0.1:4001", End.ISUP);
            for (int life = 0; life < 2; life++) {
                real.await(near, () -> near.link().status().contains("connection refused"));
                End far = real.listen("m3ua+sctp://127.0.0.1:4000?listen=true", End.ISUP);
                real.converse(near, far, End.IAM, End.RLC);
                close(far);
            }
            close(near);
        }

        /** Both primary addresses are taken away, and the association goes on over the others. */
        private void multiHoming() throws IOException, InterruptedException {
            for (String host : List.of("10.1.0.1", "10.1.0.2", "10.2.0.1", "10.2.0.2")) {
                UserModeLinux.command("ip", "address", "add", host + "/32", "dev", "lo");
            }
            Files.writeString(Path.of("/proc/sys/net/sctp/rto_min"), "100");
            Files.writeString(Path.of("/proc/sys/net/sctp/rto_initial"), "200");
            End far = real.listen("m3ua+sctp://10.1.0.1:4100?listen=true&homes=10.2.0.1", End.ISUP);
            End near = real.open("m3ua+sctp://10.1.0.1:4100?local=10.1.0.2:4101&homes=10.2.0.2", End.ISUP);
            real.converse(near, far, End.IAM, End.RLC);
            assertThat(real.status(near)).contains("10.1.0.1:4100 and 10.2.0.1:4100");
            assertThat(real.status(far)).contains("10.1.0.2:4101 and 10.2.0.2:4101");

            UserModeLinux.command("ip", "address", "del", "10.1.0.1/32", "dev", "lo");
            UserModeLinux.command("ip", "address", "del", "10.1.0.2/32", "dev", "lo");
            real.converse(near, far, End.IAM, End.RLC);
            assertThat(near.events).noneMatch(event -> event.startsWith("down"));
            close(near, far);
        }

        private void throughTransferPoint(OsmoStp stp) {
            End lost = real.open(stp.address(1) + "&dpc=3&audit=true", End.ISUP);
            real.await(lost, () -> lost.link().status().contains("point code 3 cannot be reached"));
            assertThat(lost.events).isEmpty();
            close(lost);

            End one = real.open(stp.address(1) + "&dpc=2&audit=true&heartbeat=0.5", End.ISUP);

            End wrong = real.open(stp.address(2).replace("rc=2", "rc=9"), End.ISUP);
            real.await(wrong, () -> wrong.link().status().contains("the far end reports"));
            assertThat(real.status(wrong)).contains("option rc");
            close(wrong);

            End two = real.open(stp.address(2), End.ISUP);
            real.converse(one, two, End.IAM, End.RLC);
            real.await(
                    one,
                    () -> one.frames.stream()
                            .anyMatch(frame ->
                                    frame.inbound() && frame.octets().toString().startsWith("01000306")));

            close(two);
            real.await(one, () -> !one.isUp());
            assertThat(real.status(one)).contains("DUNA");
        }
    }
}
