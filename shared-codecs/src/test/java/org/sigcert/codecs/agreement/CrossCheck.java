package org.sigcert.codecs.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;
import org.sigcert.codecs.testing.Tshark;

/** Gathers messages and what tshark must make of each, and then asks it. */
final class CrossCheck {
    /** Enough seeded fillings for two swapped one-bit fields to differ in some of them. */
    static final int ROUNDS = 24;

    private final List<Message> messages = new ArrayList<>();
    private final List<Map<String, List<Value>>> expectations = new ArrayList<>();

    void add(Message message, Map<String, List<Value>> expected) {
        messages.add(message);
        expectations.add(expected);
    }

    void verify(Path directory) throws IOException {
        Path file = directory.resolve("check.pcapng");
        try (PcapngWriter writer = new PcapngWriter(Files.newOutputStream(file))) {
            for (Message message : messages) {
                writer.write(new Packet(
                        message.type().protocol().dissector(),
                        Instant.EPOCH,
                        Direction.OUTBOUND,
                        message.encode(),
                        ""));
            }
        }
        String[] names = expectations.stream()
                .flatMap(it -> it.keySet().stream())
                .distinct()
                .toArray(String[]::new);
        List<Map<String, String>> shown = Tshark.fields(file, names);
        assertThat(shown).hasSameSizeAs(messages).isNotEmpty();
        Map<String, String> disagreements = new TreeMap<>();
        for (int i = 0; i < messages.size(); i++) {
            Message message = messages.get(i);
            assertReadBack(message);
            Map<String, String> packet = shown.get(i);
            expectations.get(i).forEach((name, values) -> {
                if (!agree(values, packet.get(name))) {
                    disagreements.putIfAbsent(
                            message.elements().stream()
                                            .map(it -> it.type().title())
                                            .toList() + " " + name,
                            "we wrote " + values + " in " + message.encode() + ", tshark read '" + packet.get(name)
                                    + "'\n");
                }
            });
        }
        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(disagreements).isEmpty();
            softly.assertThat(Tshark.malformed(file)).isEmpty();
        });
    }

    private static void assertReadBack(Message sent) {
        Decoded decoded = sent.type().protocol().decode(sent.encode());
        assertThat(decoded.faults()).as("faults in %s", sent).isEmpty();
        assertThat(decoded.message().orElseThrow().type()).isEqualTo(sent.type());
        assertHolds(decoded.message().orElseThrow(), sent);
    }

    private static void assertHolds(Composite read, Composite sent) {
        assertThat(read.values().entrySet()).containsAll(sent.values().entrySet());
        assertThat(read.elements()).hasSameSizeAs(sent.elements());
        for (int i = 0; i < sent.elements().size(); i++) {
            assertThat(read.elements().get(i).type())
                    .isEqualTo(sent.elements().get(i).type());
            assertHolds(read.elements().get(i), sent.elements().get(i));
        }
    }

    private static boolean agree(List<Value> values, String shown) {
        String[] parts = shown.split(",", -1);
        return !shown.isEmpty()
                && parts.length == values.size()
                && IntStream.range(0, parts.length).allMatch(i -> agree(values.get(i), parts[i]));
    }

    private static boolean agree(Value value, String shown) {
        if (!(value instanceof Value.Whole whole)) {
            return value.toString().equals(shown);
        }
        return switch (shown) {
            case "True" -> whole.number() == 1;
            case "False" -> whole.number() == 0;
            default -> whole.number() == (shown.startsWith("0x") ? Long.decode(shown) : Long.parseLong(shown));
        };
    }
}
