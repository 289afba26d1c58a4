package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;

/** The verdicts other than PASS that a third-party stack deserves, by kind, as a file under {@code peers/} lists them. */
record KnownVerdicts(List<Kind> kinds) {
    record Kind(Verdict verdict, Pattern reason, List<String> ids) {}

    static KnownVerdicts read(String name) throws IOException {
        List<Kind> kinds = new ArrayList<>();
        try (InputStream in = KnownVerdicts.class.getResourceAsStream("/peers/" + name)) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith(" ")) {
                    kinds.get(kinds.size() - 1)
                            .ids()
                            .addAll(List.of(line.strip().split(" ", -1)));
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    String[] parts = line.split(" ", 2);
                    kinds.add(new Kind(Verdict.valueOf(parts[0]), Pattern.compile(parts[1]), new ArrayList<>()));
                }
            }
        }
        return new KnownVerdicts(kinds);
    }

    boolean explains(CaseResult result) {
        return kinds.stream()
                .filter(kind -> kind.ids().contains(result.id()))
                .findFirst()
                .map(kind -> kind.verdict() == result.verdict()
                        && kind.reason().matcher(result.reason()).find())
                .orElse(result.verdict() == Verdict.PASS || result.verdict() == Verdict.NOT_SELECTED);
    }

    /** Runs the cases, demands that each has its known verdict, and counts the verdicts. */
    Map<Verdict, Long> hold(PeerRuns runs, List<String> ids, Path folder) throws Exception {
        List<CaseResult> results = runs.runPatiently(ids, this::explains, folder);
        assertThat(results.stream()
                        .filter(it -> !explains(it))
                        .map(it -> it.id() + " " + it.verdict() + " " + it.reason()))
                .isEmpty();
        return results.stream().collect(Collectors.groupingBy(CaseResult::verdict, Collectors.counting()));
    }
}
