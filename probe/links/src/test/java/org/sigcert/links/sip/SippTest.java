package org.sigcert.links.sip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipFields;
import org.sigcert.codecs.sip.SipMessages;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.testing.Outside;
import org.sigcert.links.Link;
import org.sigcert.links.Step;
import org.sigcert.links.check.LinkCheck;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.RealNetwork;

/** Three calls with SIPp in each role: the first is completed, the second cancelled and the third refused. */
class SippTest {
    private static final List<String> NUMBERS = List.of("1", "2", "3");

    private final RealNetwork real = new RealNetwork();
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final Map<Value, Message> invites = new HashMap<>();
    private Process sipp;

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        if (sipp != null) {
            sipp.destroyForcibly().onExit().join();
        }
        real.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    void weCall(String transport) throws Exception {
        int port = freePort();
        start("callee", transport, "-p", "" + port, "-m", "3");
        // SIPp would count each ping as a call.
        End end = real.open("sip+" + transport + "://127.0.0.1:" + port + "?heartbeat=off", Calls.SIP);
        end.onMessage((endpoint, octets) -> asCaller(end.link(), Calls.read(octets)));
        real.await(end, end::isUp);
        for (String number : NUMBERS) {
            real.run(() -> {
                Message invite = Calls.read(calls(end.link()).invite(number).encode());
                invites.put(invite.value(SipFields.CALL_ID).orElseThrow(), invite);
                end.link().send(0, invite.encode());
            });
            real.await(end, () -> heard.size() == List.of(3, 6, 7).get(NUMBERS.indexOf(number)));
        }
        assertThat(heard)
                .containsExactly(
                        "180 INVITE", "200 INVITE", "200 BYE", "182 INVITE", "200 CANCEL", "487 INVITE", "486 INVITE");
        assertSippIsContent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    void weAreCalled(String transport) throws Exception {
        End end = real.listen("sip+" + transport + "://127.0.0.1:0?listen=true&heartbeat=off", Calls.SIP);
        end.onMessage((endpoint, octets) -> asCallee(end.link(), Calls.read(octets)));
        start("caller", transport, "-p", "" + freePort(), "-m", "3", "-l", "1", "-r", "100", "127.0.0.1:" + end.port());
        real.await(end, () -> heard.size() == 8);
        assertThat(heard).containsExactly("INVITE", "ACK", "BYE", "INVITE", "CANCEL", "ACK", "INVITE", "ACK");
        assertSippIsContent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    void theLinkCheckPasses(String transport) throws Exception {
        int port = freePort();
        start("pinged", transport, "-p", "" + port);
        String address = "sip+" + transport + "://127.0.0.1:" + port + "?t1=0.1";
        assertThat(LinkCheck.run(real.network, address, Calls.SIP, Duration.ofSeconds(60))
                        .join()
                        .steps())
                .last()
                .isEqualTo(new Step("sip", true, "the far end speaks SIP"));
    }

    private void asCaller(Link link, Message response) {
        Message invite = invites.get(response.value(SipFields.CALL_ID).orElseThrow());
        String what = response.type().code() + " "
                + response.value(SipFields.CSEQ_METHOD).orElseThrow();
        List<Message> next = switch (what) {
            case "200 INVITE" ->
                List.of(
                        calls(link).within(response, SipMethod.ACK, 1),
                        calls(link).within(response, SipMethod.BYE, 2));
            case "182 INVITE" -> List.of(SipMessages.cancel(invite));
            case "486 INVITE", "487 INVITE" -> List.of(SipMessages.ackOfFailure(invite, response));
            default -> List.of();
        };
        next.forEach(it -> link.send(0, it.encode()));
        heard.add(what);
    }

    private void asCallee(Link link, Message request) {
        Message invite =
                invites.computeIfAbsent(request.value(SipFields.CALL_ID).orElseThrow(), id -> request);
        Calls calls = calls(link);
        List<Message> next = switch ((SipMethod) request.type()) {
            case INVITE ->
                List.of(calls.response(request, List.of(200, 182, 486).get(invites.size() - 1)));
            case CANCEL -> List.of(calls.response(request, 200), calls.response(invite, 487));
            case BYE -> List.of(calls.response(request, 200));
            default -> List.of();
        };
        next.forEach(it -> link.send(0, it.encode()));
        heard.add(request.type().title());
    }

    private static Calls calls(Link link) {
        return new Calls(link.ends().orElseThrow());
    }

    private void start(String scenario, String transport, String... more) throws IOException {
        Path file = folder.resolve(scenario + ".xml");
        try (InputStream in = SippTest.class.getResourceAsStream("/sipp/" + scenario + ".xml")) {
            Files.copy(in, file);
        }
        List<String> command = new ArrayList<>(List.of(Outside.program("sipp").toString(), "-sf", file.toString()));
        command.addAll(List.of("-t", transport.charAt(0) + "1", "-max_socket", "100", "-nostdin"));
        command.addAll(List.of("-i", "127.0.0.1", "-bind_local", "-ci", "127.0.0.1", "-mi", "127.0.0.1"));
        command.addAll(List.of(more));
        sipp = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("sipp.log").toFile())
                .start();
    }

    /** It exits with 0 only if every call went as its scenario says. */
    private void assertSippIsContent() throws InterruptedException, IOException {
        boolean ended = sipp.waitFor(60, TimeUnit.SECONDS);
        assertThat(ended && sipp.exitValue() == 0)
                .as(Files.readString(folder.resolve("sipp.log")))
                .isTrue();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
