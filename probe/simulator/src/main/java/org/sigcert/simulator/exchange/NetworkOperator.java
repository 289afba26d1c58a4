package org.sigcert.simulator.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The upper tester of the simulated networks. It answers questions from the state of the exchanges. */
final class NetworkOperator {
    private static final Map<String, PlainLine.Kind> LINES =
            Map.of("non-isdn", PlainLine.Kind.NON_ISDN, "undetermined", PlainLine.Kind.UNDETERMINED);
    private static final Map<String, Bearer> BEARERS = Map.of("speech", Bearer.SPEECH, "audio", Bearer.AUDIO_3K1);

    private final List<Exchange> exchanges;

    NetworkOperator(List<Exchange> exchanges) {
        this.exchanges = exchanges;
    }

    /** True if the action was done, or the answer to the question is yes. */
    boolean perform(String action, Map<String, String> parameters) {
        List<String> parties = List.of(parameters.getOrDefault("parties", "").split(",", -1));
        return switch (action) {
            case "check-path" ->
                parties.size() > 1
                        && parties.stream().allMatch(it -> heardBy(it).anyMatch(heard -> heard.containsAll(parties)));
            case "check-no-path" ->
                parties.size() == 2
                        && parties.stream().allMatch(it -> heardBy(it).noneMatch(heard -> heard.containsAll(parties)));
            default ->
                exchanges.stream()
                        .filter(it -> it.office().name().equals(parameters.get("network")))
                        .anyMatch(it -> perform(it, action, parameters));
        };
    }

    private static boolean perform(Exchange exchange, String action, Map<String, String> parameters) {
        return switch (action) {
            case "arrange" -> {
                Map<String, String> settings = new HashMap<>(parameters);
                settings.remove("network");
                Optional<Arrangement> arrangement = Arrangement.of(settings);
                arrangement.ifPresent(exchange::arrange);
                yield arrangement.isPresent();
            }
            case "check-mcid-record" ->
                exchange.maliciousCaller()
                        .filter(it -> it.equals(parameters.get("calling")))
                        .isPresent();
            case "check-fallback" -> exchange.fellBack();
            default ->
                Optional.ofNullable(LINES.get(parameters.getOrDefault("line", "")))
                        .flatMap(exchange::line)
                        .filter(it -> perform(it, action, parameters))
                        .isPresent();
        };
    }

    private static boolean perform(PlainLine line, String action, Map<String, String> parameters) {
        return switch (action) {
            case "place-call" -> {
                Bearer bearer = BEARERS.get(parameters.getOrDefault("bearer", "speech"));
                yield bearer != null && line.place(parameters.getOrDefault("number", ""), bearer);
            }
            case "answer" -> line.answer();
            case "hang-up" -> {
                line.hangUp();
                yield true;
            }
            case "check-ringing" -> line.isRinging();
            default -> false;
        };
    }

    /** For each user of a network who is on a call, the networks that can be heard there. */
    private Stream<Set<String>> heardBy(String network) {
        return exchanges.stream()
                .flatMap(Exchange::calls)
                .filter(it -> it.speaker().equals(Optional.of(network)))
                .map(Party::heard);
    }
}
