package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.World.ALERTING;
import static org.sigcert.simulator.exchange.World.CONNECT;
import static org.sigcert.simulator.exchange.World.HOLD;
import static org.sigcert.simulator.exchange.World.SPEECH;
import static org.sigcert.simulator.exchange.World.UNI_B;
import static org.sigcert.simulator.exchange.World.invoke;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sigcert.codecs.rose.Operation;

class ServiceFaultTest {
    @ParameterizedTest
    @EnumSource(ServiceFault.class)
    void eachFaultShowsWhereItsDescriptionSays(ServiceFault fault) {
        assertThat(observe(fault, new World("uni-to-uni", fault.id()))).isNotEqualTo(observe(fault, new World()));
    }

    private static Object observe(ServiceFault fault, World world) {
        return switch (fault) {
            case DROPS_SUBADDRESSES, SHOWS_RESTRICTED_NUMBERS, TRUNCATES_USER_DATA, LOSES_SEGMENT -> {
                world.arrange("A", "clir=yes", "long-iam=yes")
                        .call("A", UNI_B, SPEECH + "7103805031" + World.element(0x7e, "41".repeat(129)));
                yield world.latest("B SETUP");
            }
            case ENDLESS_TIMERS, NO_IDENTIFICATION_REQUEST ->
                world.arrange("A", "cli=unavailable", "lacks=mcid")
                                .arrange("B", "mcid=permanent", "expiring=T39")
                                .call("A", UNI_B)
                        + world.waitSeconds(1);
            case HIDES_INTERWORKING -> world.call("A", "9925560100");
            case HOLD_KEEPS_PATH, SILENT_HOLD -> world.connect("A", "B").send("A", HOLD) + world.hear("A,B");
            case IGNORES_CUG, LOCAL_LOCATION -> world.arrange("B", "cug=first").call("A", UNI_B);
            case ISOLATION_LEAKS, SILENT_CONFERENCE ->
                world.connect("A", "B")
                                .send(
                                        "A",
                                        "62" + invoke(Operation.BEGIN_CONF, "")
                                                + invoke(Operation.ISOLATE_CONF, "020101"))
                        + world.hear("A,B");
            case NO_CONNECTED_NUMBER, NO_MEDIUM_USED -> {
                world.arrange("A", "colp=yes")
                        .arrange("B", "fallback=incoming")
                        .call("A", UNI_B, SPEECH + "04039190a5");
                world.send("B", CONNECT);
                yield world.latest("B>A CON");
            }
            case NO_PREEMPTION -> {
                world.arrange("A", "mlpp=yes", "circuits=1").call("A", UNI_B, MultipleCallsTest.precedence(3));
                yield world.call("A", UNI_B, MultipleCallsTest.precedence(1));
            }
            case NO_RESUME -> world.connect("A", "B").send("A", "25") + world.begin("A", "26");
            case RELEASES_SERVED_USER_EARLY, REVEALS_DIVERSION, WRONG_REDIRECTION_REASON -> {
                world.arrange(
                                "B",
                                "diversion=no-reply",
                                "divert-to=" + World.UNI_C,
                                "release=late",
                                "notify=no",
                                "expiring=no-reply")
                        .call("A", UNI_B);
                yield world.send("B", ALERTING)
                        + world.waitSeconds(1)
                        + world.send("C", ALERTING)
                        + world.latest("B>C IAM");
            }
            case SILENT_WAITING ->
                world.arrange("B", "waiting=yes", "channels=1")
                                .connect("A", "B")
                                .call("C", UNI_B)
                        + world.send("B", ALERTING);
        };
    }
}
