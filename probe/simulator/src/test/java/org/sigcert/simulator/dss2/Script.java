package org.sigcert.simulator.dss2;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Fields;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** The network's side, played by hand. Messages are written in hexadecimal, so that they do not pass our encoder. */
final class Script implements LinkListener {
    static final String OURS = "000007";
    static final String FIRST_OF_THEIRS = "800001";
    static final String BEARER = ie("59", "840003e8850003e8") + ie("5e", "9080") + ie("5c", "0000");
    static final String CHANNEL = ie("5a", "8800000028");
    static final String NORMAL = ie("08", "8090");

    final Equipment terminal;
    final Link link;
    private final VirtualNetwork network = new VirtualNetwork();
    private final List<Message> heard = new ArrayList<>();
    private Message last = Message.of(Dss2Message.STATUS);

    Script(UnaryOperator<Options> options) {
        Simulator simulator = new Dss2Simulator();
        terminal = simulator.start(
                network, options.apply(Options.defaults(simulator).inVirtualTime()));
        network.runFor(Duration.ofMillis(10));
        link = network.open(
                terminal.links().join().get("uni"),
                new LinkProfile("dss2", LinkProfile.Side.NETWORK, 1, Map.of()),
                this);
        network.runFor(Duration.ofMillis(10));
    }

    Script() {
        this(options -> options);
    }

    /** An element whose instruction field is not significant. */
    static String ie(String identifier, String contents) {
        return ie(identifier, "80", contents);
    }

    static String ie(String identifier, String instruction, String contents) {
        return identifier + instruction + "%04x".formatted(contents.length() / 2) + contents;
    }

    /** @param type the message type, with its instruction octet if that is not 80 */
    static String message(String reference, String type, String elements) {
        return "0903" + reference + (type + "80").substring(0, 4) + "%04x".formatted(elements.length() / 2) + elements;
    }

    String send(String reference, String type, String elements) {
        return send(message(reference, type, elements));
    }

    /** Returns the replies, as {@link #after} does. */
    String send(String hex) {
        link.send(0, Octets.hex(hex));
        return after(20);
    }

    /** Performs an action with names and values in turn, and returns what that made the terminal send. */
    String perform(String action, String... parameters) {
        Map<String, String> named = new HashMap<>();
        for (int i = 0; i < parameters.length; i += 2) {
            named.put(parameters[i], parameters[i + 1]);
        }
        return terminal.perform(action, named) ? after(20) : "refused";
    }

    /** What the terminal sends in so many milliseconds, such as {@code STATUS #30 in 10, RELEASE #16}. */
    String after(int millis) {
        network.runFor(Duration.ofMillis(millis));
        String summary = heard.stream().map(Script::summary).collect(Collectors.joining(", "));
        heard.clear();
        return summary;
    }

    int state(String reference) {
        assertThat(send(reference, "75", "")).startsWith("STATUS #30");
        return Fields.number(last, Dss2Element.CALL_STATE, Dss2Fields.CALL_STATE_VALUE);
    }

    /** The last message heard, in hexadecimal. */
    String last() {
        return last.encode().toString();
    }

    /** Leaves an answered incoming call on {@link #OURS}. */
    Script active() {
        send(OURS, "05", BEARER + CHANNEL);
        perform("answer");
        send(OURS, "0f", "");
        return this;
    }

    private static String summary(Message message) {
        int cause = Fields.number(message, Dss2Element.CAUSE, CauseFields.CAUSE_VALUE);
        int state = Fields.number(message, Dss2Element.CALL_STATE, Dss2Fields.CALL_STATE_VALUE);
        return message.type().title() + (cause < 0 ? "" : " #" + cause) + (state < 0 ? "" : " in " + state);
    }

    @Override
    public void received(int endpoint, Octets message) {
        last = Dss2.CODEC.decode(message).wellFormed().orElseThrow();
        heard.add(last);
    }

    @Override
    public void up() {}

    @Override
    public void down(String cause) {
        throw new AssertionError(cause);
    }

    @Override
    public void indicated(int endpoint, Indication indication) {}
}
