package org.sigcert.catalog.engine;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Step;

/** Words the reasons of verdicts, giving what was expected and what was received. */
final class Complaints {
    private final Bindings bindings;
    private final Words words;

    Complaints(Bindings bindings) {
        this.bindings = bindings;
        this.words = Words.given(bindings);
    }

    String missing(List<Step.Expect> expected, long waited) {
        return "expected " + expectations(expected) + ", and received nothing within " + seconds(waited);
    }

    String unexpected(Port port, Arrival.OfMessage message, List<Step.Expect> expected) {
        String wanted = expected.isEmpty() ? "no message at " + port.name() : expectations(expected);
        String difference = expected.stream()
                .map(Step.Expect::awaited)
                .flatMap(it -> it instanceof Pattern pattern && Matcher.isOfType(pattern, message)
                        ? new Matcher(bindings, Matcher.Unset.MAY_YET_MATCH).difference(pattern, message).stream()
                        : Stream.<String>empty())
                .findFirst()
                .map(it -> ": " + it)
                .orElse("");
        return "expected " + wanted + ", and received " + received(message)
                + message.decoded().faults().stream()
                        .findFirst()
                        .map(fault -> ": it is malformed (" + fault + ")")
                        .orElse(difference);
    }

    String outsideWindow(Step.Expect expect, long earliest, long latest, String instead) {
        return "expected " + expectations(List.of(expect)) + " between " + seconds(earliest) + " and " + seconds(latest)
                + " after " + expect.window().orElseThrow().mark() + ", and received " + instead;
    }

    static String received(Arrival.OfMessage message) {
        return message.decoded().message().map(it -> it.type().title()).orElse("an unreadable message") + " (frame "
                + message.frame() + ")";
    }

    static String seconds(long micros) {
        return Words.seconds(micros / 1000);
    }

    private String expectations(List<Step.Expect> expected) {
        Map<Port, Set<String>> byPort = new LinkedHashMap<>();
        expected.forEach(it ->
                byPort.computeIfAbsent(it.port(), port -> new LinkedHashSet<>()).add(words.awaited(it.awaited())));
        return byPort.entrySet().stream()
                .map(it -> String.join(" or ", it.getValue()) + " at "
                        + it.getKey().name())
                .collect(Collectors.joining(" or "));
    }
}
