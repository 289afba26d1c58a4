package org.sigcert.simulator.dss2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.dss2.Script.BEARER;
import static org.sigcert.simulator.dss2.Script.CHANNEL;
import static org.sigcert.simulator.dss2.Script.FIRST_OF_THEIRS;
import static org.sigcert.simulator.dss2.Script.NORMAL;
import static org.sigcert.simulator.dss2.Script.OURS;
import static org.sigcert.simulator.dss2.Script.ie;
import static org.sigcert.simulator.dss2.Script.message;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallsTest {
    private static final String CALL = FIRST_OF_THEIRS;
    private static final String NARROWBAND = BEARER + ie("04", "8890");

    private final Script network = new Script();

    @Test
    void placesAndClearsACall() {
        assertThat(network.perform("place-call", "number", "12")).isEqualTo("SETUP");
        assertThat(network.last()).isEqualTo(message("000001", "05", BEARER + ie("62", "a1") + ie("70", "813132")));
        assertThat(network.send(CALL, "02", CHANNEL) + network.state(CALL)).isEqualTo("3");
        assertThat(network.send(CALL, "01", "") + network.state(CALL)).isEqualTo("4");
        assertThat(network.send(CALL, "07", "")).isEqualTo("CONNECT ACKNOWLEDGE");
        assertThat(network.after(60_000)).isEmpty();
        assertThat(network.perform("notify")).isEqualTo("NOTIFY");
        assertThat(network.perform("clear")).isEqualTo("RELEASE #16");
        assertThat(network.send(CALL, "4d", NORMAL) + network.state(CALL)).isEqualTo("0");
    }

    @Test
    void takesACallStepByStepAndNamesTheChannelOnce() {
        network.perform("incoming-calls", "treatment", "hold");
        assertThat(network.send(OURS, "05", BEARER) + network.state(OURS)).isEqualTo("6");
        network.perform("proceed");
        assertThat(network.last()).isEqualTo(message("800007", "02", ie("5a", "8800000020")));
        network.perform("alert");
        assertThat(network.last()).isEqualTo(message("800007", "01", ""));
        assertThat(network.perform("proceed")).isEqualTo("refused");
        assertThat(network.perform("answer")).isEqualTo("CONNECT");
        assertThat(network.send(OURS, "0f", "") + network.state(OURS)).isEqualTo("10");
        assertThat(network.send(OURS, "4d", NORMAL)).isEqualTo("RELEASE COMPLETE");
    }

    private void expires(String timer, String sends) throws IOException {
        int millis = (int) (1000 * declared().at("/pixit/PX_" + timer).asDouble());
        assertThat(network.after(millis - 100)).isEmpty();
        assertThat(network.after(100)).isEqualTo(sends);
    }

    private JsonNode declared() throws IOException {
        return new ObjectMapper().readTree(network.terminal.answersJson());
    }

    private String declared(String item) throws IOException {
        return declared().at("/pixit/PX_" + item).asText();
    }

    @Test
    void timersRunAsDeclared() throws IOException {
        network.perform("place-call");
        expires("T303", "SETUP");
        expires("T303", "");
        assertThat(network.state(CALL)).isZero();

        network.perform("place-call");
        network.send("800002", "02", CHANNEL);
        expires("T310", "RELEASE #102");
        expires("T308", "RELEASE #102");
        expires("T308", "");
        assertThat(network.state("800002")).isZero();

        network.send(OURS, "05", BEARER);
        network.perform("answer");
        expires("T313", "RELEASE #102");
        network.send(OURS, "5a", "");

        assertThat(network.send(OURS, "05", NARROWBAND)).isEqualTo("SETUP ACKNOWLEDGE");
        expires("T302", "RELEASE #28");
        network.send(OURS, "5a", "");

        network.perform("restart");
        expires("T316", "RESTART");
        expires("T316", "");

        network.active().link.establish(0);
        assertThat(network.after(20)).isEqualTo("STATUS ENQUIRY");
        expires("T322", "STATUS ENQUIRY");
        expires("T322", "RELEASE #41");
    }

    @ParameterizedTest
    @CsvSource({
        "70, CALLED_NUMBER, WRONG_NUMBER, 88",
        "71, SUBADDRESS, WRONG_SUBADDRESS, 88",
        "5e, BEARER, BEARER_UNSUPPORTED, 88",
        "5e, NARROWBAND_BROADBAND_BEARER, BEARER_UNSUPPORTED, 88",
        "58, AAL, AAL_UNSUPPORTED, 88",
        "5f, BLLI, BLLI_INCOMPATIBLE, 88",
        "5d, BHLI, BHLI_INCOMPATIBLE, 88",
        "5c, QOS, QOS_UNSUPPORTED, 49",
        "59, TRAFFIC, TRAFFIC_UNSUPPORTED, 47"
    })
    void acceptsAndRefusesWhatItDeclares(String identifier, String good, String bad, int cause) throws IOException {
        assertThat(network.send("000001", "05", ie(identifier, declared(good)) + BEARER))
                .isEqualTo("ALERTING");
        assertThat(network.send("000002", "05", ie(identifier, declared(bad)) + BEARER))
                .isEqualTo("RELEASE COMPLETE #" + cause);
    }

    @Test
    void refusesTooLongADelay() throws IOException {
        assertThat(network.send("000001", "05", BEARER + ie("42", "01000503000a")))
                .isEqualTo("ALERTING");
        assertThat(network.send("000002", "05", BEARER + ie("42", declared("TRANSIT_DELAY_UNACCEPTABLE"))))
                .isEqualTo("RELEASE COMPLETE #49");
    }

    @Test
    void settingsLastUntilReset() throws IOException {
        String stranger = BEARER + ie("70", declared("WRONG_NUMBER")) + ie("71", declared("WRONG_SUBADDRESS"));
        network.perform("configure", "own-number", "none");
        network.perform("configure", "own-subaddress", "none");
        network.perform("incoming-calls", "treatment", "busy");
        assertThat(network.send(OURS, "05", stranger)).isEqualTo("RELEASE COMPLETE #17");
        network.perform("reset");
        assertThat(network.send(OURS, "05", stranger)).isEqualTo("RELEASE COMPLETE #88");
    }

    @ParameterizedTest
    @CsvSource({
        "free, 8100630000, 8000000020",
        "free, 8900010000, 8800010020",
        "free, 88000100ff, 88000100ff",
        "free, 8800000028, #35",
        "free, 88000003e8, #35",
        "free, 8900630000, #35",
        "exhausted, 8900000000, #45",
        "exhausted, 8000000021, #35"
    })
    void selectsAChannel(String channels, String asked, String outcome) {
        network.active().perform("configure", "channels", channels);
        String reply = network.send("000009", "05", BEARER + ie("5a", asked));
        assertThat(outcome.startsWith("#") ? reply : network.last()).endsWith(outcome);
    }

    @ParameterizedTest
    @CsvSource({
        "any-vci, 8800000030, ''",
        "any-vci, 8800010030, RELEASE #36",
        "exact, 8800000020, ''",
        "exact, 8800000021, RELEASE #36"
    })
    void holdsTheNetworkToTheChannelItAskedFor(String channel, String assigned, String reply) {
        network.perform("place-call", "channel", channel);
        assertThat(network.send(CALL, "02", ie("5a", assigned))).isEqualTo(reply);
    }

    @Test
    void receivesInOverlap() {
        network.send(OURS, "05", NARROWBAND);
        assertThat(network.send(OURS, "7b", ie("70", "81353535")) + network.state(OURS))
                .isEqualTo("25");
        assertThat(network.send(OURS, "7b", ie("70", "8134333231"))).isEqualTo("ALERTING");

        network.send("000008", "05", NARROWBAND);
        assertThat(network.send("000008", "7b", ie("70", "8139"))).isEqualTo("RELEASE #1");
    }

    @Test
    void sendsInOverlap() {
        network.perform("place-call", "service", "narrowband", "sending", "overlap", "number", "1");
        assertThat(network.send(CALL, "0d", CHANNEL) + network.state(CALL)).isEqualTo("2");
        assertThat(network.after(2000) + network.perform("dial", "number", "2")).isEqualTo("INFORMATION");
        assertThat(network.after(2000)).isEmpty();
        assertThat(network.after(2000)).isEqualTo("RELEASE #102");
    }

    @Test
    void theNarrowbandPortNeedsANarrowbandBearer() throws IOException {
        String number = ie("70", declared("NARROWBAND_NUMBER")) + ie("62", "a1");
        assertThat(network.send("000001", "05", NARROWBAND + number)).isEqualTo("ALERTING");
        assertThat(network.send("000002", "05", BEARER + number)).isEqualTo("RELEASE #63");
    }

    @Test
    void onlyAnAnsweredCallOutlivesTheSignallingConnection() {
        network.active().perform("place-call");
        network.link.release(0);

        assertThat(network.after(20)).isEqualTo("STATUS ENQUIRY");
        network.send(OURS, "7d", ie("14", "0a") + ie("08", "809e"));
        assertThat(network.after(60_000) + network.state(OURS)).isEqualTo("10");
        assertThat(network.state(CALL)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "place-call, number, x",
        "place-call, colour, red",
        "place-call, high-layer, yes",
        "restart, vci, 5",
        "configure, channels, few",
        "dance, a, b"
    })
    void refusesAnOrderThatItCannotFollow(String action, String name, String value) {
        assertThat(network.perform(action, name, value)).isEqualTo("refused");
        assertThat(network.after(10_000)).isEmpty();
    }
}
