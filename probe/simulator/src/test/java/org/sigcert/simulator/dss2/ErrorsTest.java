package org.sigcert.simulator.dss2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.dss2.Script.BEARER;
import static org.sigcert.simulator.dss2.Script.CHANNEL;
import static org.sigcert.simulator.dss2.Script.FIRST_OF_THEIRS;
import static org.sigcert.simulator.dss2.Script.NORMAL;
import static org.sigcert.simulator.dss2.Script.OURS;
import static org.sigcert.simulator.dss2.Script.ie;
import static org.sigcert.simulator.dss2.Script.message;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Octets;

class ErrorsTest {
    private static final String GLOBAL = "000000";
    private static final String GLOBAL_REPLY = "800000";

    private final Script network = new Script();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "08030000074d800000",
                "09130000074d800000",
                "09040000074d800000",
                "09030000074d8000",
                "09037fffff4d800000"
            })
    void ignoresAMessageWithABadHeader(String release) {
        assertThat(network.active().send(release) + network.state(OURS)).isEqualTo("10");
    }

    @ParameterizedTest
    @CsvSource({
        "0280, STATUS #101 in 10", "0290, RELEASE #101", "0291, ''", "0293, STATUS #101 in 10",
        "7780, STATUS #97 in 10", "7790, RELEASE #97", "7792, STATUS #97 in 10", "0580, ''",
        "6e80, STATUS #96 in 10", "4d80, RELEASE COMPLETE #96"
    })
    void handlesAMessageThatDoesNotFit(String type, String reply) {
        assertThat(network.active().send(OURS, type, "")).isEqualTo(reply);
    }

    @ParameterizedTest
    @CsvSource({
        "80, CONNECT ACKNOWLEDGE, 10",
        "90, RELEASE #99, 11",
        "91, CONNECT ACKNOWLEDGE, 10",
        "92, 'STATUS #99 in 10, CONNECT ACKNOWLEDGE', 10",
        "97, 'STATUS #99 in 10, CONNECT ACKNOWLEDGE', 10",
        "95, '', 1",
        "96, STATUS #99 in 1, 1"
    })
    void followsTheInstructionOfAnUnknownElement(String instruction, String reply, int state) {
        network.perform("place-call");
        assertThat(network.send(FIRST_OF_THEIRS, "07", CHANNEL + ie("ee", instruction, "01")))
                .isEqualTo(reply);
        assertThat(network.state(FIRST_OF_THEIRS)).isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource({
        "5e, 80, 9f80, RELEASE COMPLETE #100, 0",
        "5e, a0, 9080, RELEASE COMPLETE #100, 0",
        "5e, 96, 9f80, STATUS #100 in 0, 0",
        "5e, 95, 9f80, '', 0",
        "5a, 80, 9f00000020, ALERTING, 7",
        "27, 92, 00, 'STATUS #100 in 6, ALERTING', 7",
        "1e, 90, 80, RELEASE COMPLETE #100, 0",
        "42, 90, ff0000, RELEASE COMPLETE #100, 0",
        "27, 90, '', ALERTING, 7"
    })
    void handlesBadContentsInASetup(String identifier, String instruction, String contents, String reply, int state) {
        assertThat(network.send(OURS, "05", ie(identifier, instruction, contents) + BEARER))
                .isEqualTo(reply);
        assertThat(network.state(OURS)).isEqualTo(state);
    }

    @Test
    void theGravestInstructionDecides() {
        String elements = ie("ee", "92", "01") + ie("27", "90", "00") + ie("ef", "96", "01");
        assertThat(network.send(OURS, "05", BEARER + elements)).isEqualTo("RELEASE COMPLETE #100");
    }

    @Test
    void aReleaseClearsWhateverItsInstructions() {
        assertThat(network.active().send(OURS, "4d", NORMAL + ie("ee", "95", "01")))
                .isEqualTo("RELEASE COMPLETE #99");
    }

    @Test
    void answersForACallThatDoesNotExist() {
        assertThat(network.send(OURS, "07", "")).isEqualTo("RELEASE COMPLETE #81");
        assertThat(network.send(OURS, "7d", ie("14", "0a") + NORMAL)).isEqualTo("RELEASE COMPLETE #101");
        assertThat(network.send(OURS, "7d", ie("14", "00") + NORMAL)).isEmpty();
        assertThat(network.send(OURS, "5a", "") + network.send("800007", "05", BEARER))
                .isEmpty();
    }

    @Test
    void followsTheStateThatTheNetworkReports() {
        assertThat(network.active().send(OURS, "7d", ie("14", "03") + NORMAL)).isEqualTo("RELEASE #101");
        assertThat(network.send(OURS, "7d", ie("14", "03") + NORMAL) + network.state(OURS))
                .isEqualTo("11");
        assertThat(network.send(OURS, "7d", ie("14", "00") + NORMAL) + network.state(OURS))
                .isEqualTo("0");
    }

    @Test
    void theTalkativeModeSendsWhatIsOptional() {
        Script talkative = new Script(options -> options.withMode("talkative"));
        assertThat(talkative.send(OURS, "05", BEARER + ie("ee", "01"))).isEqualTo("STATUS #99 in 6, ALERTING");
        talkative.link.establish(0);
        assertThat(talkative.after(20)).isEqualTo("STATUS ENQUIRY");
        assertThat(talkative.send(GLOBAL, "46", ie("5a", "8800000005") + ie("79", "80")))
                .isEqualTo("STATUS #82 in 0");
    }

    @ParameterizedTest
    @CsvSource({
        "80, 8800000028, RESTART ACKNOWLEDGE, 0",
        "80, 8800000029, RESTART ACKNOWLEDGE, 10",
        "81, 8900000000, RESTART ACKNOWLEDGE, 0",
        "81, 8900010000, RESTART ACKNOWLEDGE, 10",
        "82, '', RESTART ACKNOWLEDGE, 0",
        "80, '', STATUS #96 in 0, 10",
        "80, 8800630028, STATUS #100 in 0, 10",
        "87, '', STATUS #100 in 0, 10",
        "80, 8800000005, '', 10"
    })
    void restartsTheChannelsNamed(String restartClass, String channel, String reply, int state) {
        String elements = (channel.isEmpty() ? "" : ie("5a", channel)) + ie("79", restartClass);
        assertThat(network.active().send(GLOBAL, "46", elements)).isEqualTo(reply);
        if (reply.startsWith("RESTART")) {
            assertThat(network.last()).isEqualTo(message(GLOBAL_REPLY, "4e", elements));
        }
        assertThat(network.state(OURS)).isEqualTo(state);
    }

    @Test
    void waitsForTheAcknowledgementOfItsOwnRestart() {
        assertThat(network.perform("restart", "vci", "40")).isEqualTo("RESTART");
        assertThat(network.send(GLOBAL, "4e", CHANNEL + ie("79", "80"))).isEqualTo("STATUS #81 in 61");
        assertThat(network.send(GLOBAL_REPLY, "4e", ie("5a", "8800000029") + ie("79", "80")))
                .isEmpty();
        assertThat(network.state(GLOBAL_REPLY)).isEqualTo(61);
        assertThat(network.send(GLOBAL_REPLY, "4e", CHANNEL + ie("79", "80") + ie("ee", "92", "01")))
                .isEqualTo("STATUS #99 in 0");
    }

    @Test
    void stillTakesACallAfterDamagedMessages() {
        Random random = new Random(443);
        List<Dss2Message> types = List.of(Dss2Message.values());
        List<String> references = List.of(OURS, FIRST_OF_THEIRS, GLOBAL, GLOBAL_REPLY);
        List<String> elements =
                List.of(BEARER, CHANNEL, NORMAL + ie("14", "0a"), ie("79", "80") + CHANNEL, ie("70", "8135"));
        List<String> actions = List.of("place-call", "answer", "clear", "restart", "notify");
        for (int i = 0; i < 5000; i++) {
            String type =
                    "%02x".formatted(types.get(random.nextInt(types.size())).code());
            byte[] bytes = Octets.hex(message(references.get(random.nextInt(4)), type, elements.get(random.nextInt(5))))
                    .toByteArray();
            bytes[5 + random.nextInt(bytes.length - 5)] = (byte) random.nextInt(256);
            network.send(Octets.copyOf(bytes).toString());
            if (i % 10 == 0) {
                network.perform(actions.get(random.nextInt(actions.size())));
            }
        }
        network.send(GLOBAL, "46", ie("79", "82"));

        assertThat(network.send(OURS, "05", BEARER + CHANNEL)).contains("ALERTING");
    }
}
