package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;

/**
 * The simulated networks with a scripted terminal at each access, on real link layers under a virtual clock. Each
 * action returns what followed: the ISUP messages in order, then what each terminal got. Terminals finish a clearing
 * by themselves.
 */
final class World {
    static final String SPEECH = "04038090a3";
    static final String ALERTING = "01";
    static final String CONNECT = "07";
    static final String DISCONNECT = "45 08028090";
    static final String BUSY = "5a 08028091";
    static final String HOLD = "24";
    static final String RETRIEVE = "31";
    static final String UNI_B = "9925550100";
    static final String UNI_C = "9935550100";

    private static final String NAMES = " ABCD";

    final VirtualNetwork network = new VirtualNetwork();
    final Equipment equipment;
    private final Map<String, Terminal> terminals = new HashMap<>();
    private final List<String> isup = new ArrayList<>();
    private final Map<String, List<String>> dss1 = new TreeMap<>();
    private final Map<String, Message> latest = new HashMap<>();
    private Link trunk;
    private int linksUp;

    World(String mode, String... faults) {
        equipment = new NetworksSimulator().start(network, new Options(mode, Set.of(faults), true));
        assertThat(network.runUntil(() -> equipment.links().isDone(), Duration.ofSeconds(1)))
                .isTrue();
        Map<String, String> addresses = equipment.links().join();
        addresses.forEach((name, address) -> {
            if (name.contains("-")) {
                Terminal terminal =
                        new Terminal(name.startsWith("uni") ? name.substring(4).toUpperCase(Locale.ROOT) : name);
                terminal.link =
                        network.open(address, new LinkProfile("dss1", LinkProfile.Side.USER, 1, Map.of()), terminal);
                terminals.put(terminal.name, terminal);
            } else {
                trunk = network.open(
                        address, new LinkProfile("isup", LinkProfile.Side.PEER, 1, Map.of()), new Monitor());
            }
        });
        assertThat(network.runUntil(() -> linksUp == addresses.size(), Duration.ofSeconds(20)))
                .isTrue();
    }

    World() {
        this("uni-to-uni");
    }

    static String element(int code, String contents) {
        Octets octets = Octets.hex(contents);
        return " " + Octets.of(code, octets.length()) + octets;
    }

    static String digits(String digits) {
        return HexFormat.of().formatHex(digits.getBytes(StandardCharsets.US_ASCII));
    }

    /** A facility element with the invoke identifier 9. */
    static String invoke(Operation operation, String argument) {
        return element(0x1c, "91" + element(0xa1, "020109 0201" + Octets.of(operation.code()) + argument));
    }

    static String result(int invokeId) {
        return element(0x1c, "91 a2030201" + Octets.of(invokeId));
    }

    /** Settings are written as {@code name=value}. */
    World arrange(String network, String... settings) {
        assertThat(ask(
                        "arrange",
                        Stream.concat(Stream.of("network=" + network), Stream.of(settings))
                                .toArray(String[]::new)))
                .isTrue();
        return this;
    }

    boolean ask(String action, String... parameters) {
        return equipment.perform(
                action,
                Stream.of(parameters).map(it -> it.split("=", 2)).collect(Collectors.toMap(it -> it[0], it -> it[1])));
    }

    String operate(String action, String... parameters) {
        assertThat(ask(action, parameters)).isTrue();
        return settle();
    }

    boolean hear(String parties) {
        return ask("check-path", "parties=" + parties);
    }

    String call(String from, String number) {
        return call(from, number, SPEECH);
    }

    String call(String from, String number, String elements) {
        return begin(from, "05" + elements + element(0x70, "91" + digits(number)) + "a1");
    }

    /** A message with a new call reference. */
    String begin(String from, String message) {
        Terminal terminal = terminals.get(from);
        terminal.calls.add(Octets.of(terminal.calls.size() + 1));
        return send(from, message);
    }

    /** Sets up an active call between two basic accesses. */
    World connect(String from, String to) {
        call(from, "99" + NAMES.indexOf(to) + "5550100");
        send(to, ALERTING);
        assertThat(send(to, CONNECT)).contains("ANM");
        return this;
    }

    /** A message on the terminal's latest call. */
    String send(String from, String message) {
        return send(from, terminals.get(from).calls.size(), message);
    }

    /** A message on the terminal's first, second or later call. */
    String send(String from, int call, String message) {
        Terminal terminal = terminals.get(from);
        terminal.send(terminal.calls.get(call - 1).at(0), message);
        return settle();
    }

    int callsOf(String terminal) {
        return terminals.get(terminal).calls.size();
    }

    void restart(String terminal) {
        terminals.get(terminal).send(0, "46 790187");
        settle();
    }

    String isup(String from, int cic, String fromType) {
        int origin = NAMES.indexOf(from);
        return mtp(Octets.of(0x05, 1, origin << 6, origin >> 2, 0, cic, 0).concat(Octets.hex(fromType)));
    }

    String mtp(Octets fromServiceOctet) {
        trunk.send(0, fromServiceOctet);
        return settle();
    }

    /** The latest message of a type, such as {@code A>B IAM} or {@code B SETUP}. */
    Message latest(String name) {
        assertThat(latest).containsKey(name);
        return latest.get(name);
    }

    /** The contents of the elements of one type in the latest message, in hexadecimal. */
    String contents(String name, ElementType type) {
        return latest(name).all(type).stream()
                .map(it -> type.contents(it).toString())
                .collect(Collectors.joining(" "));
    }

    String waitSeconds(int seconds) {
        return run(Duration.ofSeconds(seconds));
    }

    private String settle() {
        return run(Duration.ofMillis(40));
    }

    private String run(Duration time) {
        network.runFor(time);
        String all = Stream.concat(isup.stream(), dss1.values().stream().flatMap(List::stream))
                .collect(Collectors.joining("; "));
        isup.clear();
        dss1.clear();
        return all;
    }

    private String note(String where, Message message) {
        latest.put(where + " " + message.type().title(), message);
        return where + " " + message.type().title() + details(message);
    }

    private static String details(Composite part) {
        StringBuilder text = new StringBuilder();
        for (Element element : part.elements()) {
            element.number(IsupFields.CALLED_STATUS).ifPresent(it -> text.append(it == 1 ? " free" : ""));
            element.number(IsupFields.EVENT).ifPresent(it -> text.append(it == 1 ? " alerting" : ""));
            element.number(CauseFields.CAUSE_VALUE)
                    .ifPresent(it -> text.append(" " + it + "@"
                            + element.number(CauseFields.LOCATION).orElseThrow()));
            element.number(Dss1Fields.PROGRESS_DESCRIPTION).ifPresent(it -> text.append(" pi=" + it));
            element.number(Dss1Fields.NOTIFICATION)
                    .ifPresent(it -> text.append(
                            " [" + Dss1Fields.NOTIFICATION.meaning(it).orElseThrow() + "]"));
            if (element.type() == Component.INVOKE) {
                text.append(" " + Operation.of(element).orElseThrow().title());
            } else if (element.type() instanceof Component) {
                text.append(" "
                        + RoseFields.ERROR
                                .meaning(element.number(RoseFields.ERROR).orElse(-1))
                                .orElse(element.type().title()));
            }
            text.append(details(element));
        }
        return text.toString();
    }

    private abstract class Ear implements LinkListener {
        @Override
        public void up() {
            linksUp++;
        }

        @Override
        public void down(String cause) {
            linksUp--;
        }

        @Override
        public void indicated(int endpoint, Indication indication) {}
    }

    private final class Monitor extends Ear {
        @Override
        public void received(int endpoint, Octets octets) {
            assertThat(octets.length()).isLessThanOrEqualTo(273);
            Message message = Isup.CODEC.decode(octets).wellFormed().orElseThrow();
            isup.add(note(nameOf(message, IsupFields.OPC) + ">" + nameOf(message, IsupFields.DPC), message));
        }

        private char nameOf(Message message, Field pointCode) {
            return NAMES.charAt((int) message.number(pointCode).orElseThrow());
        }
    }

    private final class Terminal extends Ear {
        private final String name;
        private final List<Octets> calls = new ArrayList<>();
        private Link link;

        Terminal(String name) {
            this.name = name;
        }

        void send(int reference, String message) {
            Octets header = name.startsWith("pri")
                    ? Octets.of(8, 2, reference & 0x80, reference & 0x7f)
                    : Octets.of(8, 1, reference);
            link.send(0, header.concat(Octets.hex(message)));
        }

        @Override
        public void received(int endpoint, Octets octets) {
            Message message = Dss1.CODEC.decode(octets).wellFormed().orElseThrow();
            int reference = (int) message.number(Dss1Fields.CALL_REFERENCE).orElseThrow()
                    | (message.number(Dss1Fields.CALL_REFERENCE_FLAG).orElseThrow() == 0 ? 0x80 : 0);
            String line = note(name, message);
            if (message.type() == Dss1Message.SETUP) {
                calls.add(Octets.of(reference));
            } else if (message.type() == Dss1Message.DISCONNECT || message.type() == Dss1Message.RELEASE) {
                send(reference, message.type() == Dss1Message.RELEASE ? "5a" : "4d");
            }
            if (!line.matches("\\S+ (CALL PROCEEDING|CONNECT ACKNOWLEDGE|RELEASE|RELEASE COMPLETE)")) {
                dss1.computeIfAbsent(name, it -> new ArrayList<>()).add(line);
            }
        }
    }
}
