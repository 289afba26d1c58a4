package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.World.SPEECH;
import static org.sigcert.simulator.exchange.World.invoke;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.rose.Operation;

/** Users who press keys at random never break an exchange, and leave nothing seized once they have all stopped. */
class RandomTrafficTest {
    private static final List<String> NETWORKS = List.of("A", "B", "C", "D");
    private static final List<String> NUMBERS =
            List.of("9915550100", "9925550100", "9935550100", "9945550100", "9925550300");
    private static final List<String> SETTINGS = List.of(
            "isup=q767",
            "lacks=uus",
            "channels=1",
            "waiting=yes",
            "circuits=1",
            "transit=B",
            "mlpp=yes",
            "floating=yes",
            "colp=yes",
            "mcid=per-call",
            "cli=on-request",
            "release=late",
            "long-iam=yes",
            "fallback=incoming");
    private static final List<String> DIVERSIONS =
            List.of("none", "none", "busy", "no-reply", "unconditional", "deflection");
    private static final List<String> SETUPS = List.of(
            SPEECH,
            SPEECH,
            SPEECH + "04039190a5",
            SPEECH + World.element(0x7e, "41".repeat(129)),
            MultipleCallsTest.precedence(1),
            MultipleCallsTest.precedence(3),
            SPEECH + invoke(Operation.USER_USER_SERVICE, "3006810102820100"),
            SPEECH + invoke(Operation.SPLIT_CONF, "3006020101020101"));
    private static final List<String> MESSAGES = List.of(
            "02",
            World.ALERTING,
            World.ALERTING,
            World.CONNECT,
            World.CONNECT,
            World.CONNECT,
            World.BUSY,
            World.DISCONNECT,
            World.HOLD,
            World.RETRIEVE,
            "25",
            "20 7e020441",
            "62" + World.result(1),
            "62 1c0391a100",
            "62" + invoke(Operation.CALL_DEFLECTION, "3013 3011 a10f 0a0101 120a" + World.digits(World.UNI_C)),
            "62" + invoke(Operation.USER_USER_SERVICE, "30068101038201ff"),
            "62" + invoke(Operation.BEGIN_3PTY, ""),
            "62" + invoke(Operation.END_3PTY, ""),
            "62" + invoke(Operation.BEGIN_CONF, ""),
            "62" + invoke(Operation.ADD_CONF, "020101"),
            "62" + invoke(Operation.DROP_CONF, "020101"),
            "62" + invoke(Operation.FLOAT_CONF, ""),
            "62" + invoke(Operation.END_CONF, ""));

    private final Random random = new Random(788);

    @ParameterizedTest
    @ValueSource(strings = {"uni-to-uni", "uni-to-uni-early"})
    void everythingIsFreeAfterwards(String mode) {
        for (int round = 0; round < Integer.getInteger("rounds", 3); round++) {
            World world = new World(mode);
            NETWORKS.forEach(it -> world.arrange(
                    it,
                    Stream.concat(
                                    SETTINGS.stream().filter(setting -> random.nextInt(3) == 0),
                                    Stream.of("diversion=" + any(DIVERSIONS), "divert-to=" + any(NUMBERS)))
                            .toArray(String[]::new)));
            for (int step = 0; step < 250; step++) {
                act(world, any(NETWORKS));
            }
            NETWORKS.forEach(world::restart);
            world.waitSeconds(200);
            NETWORKS.forEach(it -> world.arrange(it, "circuits=1", "channels=1"));
            assertThat(world.ask("check-no-path", "parties=A,B")).isTrue();
            for (String from : NETWORKS) {
                NETWORKS.stream()
                        .filter(to -> !to.equals(from))
                        .forEach(to -> world.connect(from, to).send(from, World.DISCONNECT));
            }
        }
    }

    private void act(World world, String terminal) {
        int choice = random.nextInt(40);
        int calls = world.callsOf(terminal);
        if (choice < 6 || calls == 0) {
            world.call(terminal, any(NUMBERS), any(SETUPS));
        } else if (choice == 6) {
            world.begin(terminal, "26");
        } else if (choice == 7) {
            world.waitSeconds(random.nextInt(25));
        } else {
            world.send(terminal, Math.max(1, calls - random.nextInt(3)), any(MESSAGES));
        }
        world.hear("A,B,C");
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
