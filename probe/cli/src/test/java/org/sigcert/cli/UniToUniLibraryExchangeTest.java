package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.Catalog;
import org.sigcert.cli.peers.LibraryExchange;
import org.sigcert.forms.Item;
import org.sigcert.simulator.Equipment;

/** Q.788's basic call and release tests, with an exchange made of libss7 and libpri as the one network under test. */
@Execution(ExecutionMode.CONCURRENT)
class UniToUniLibraryExchangeTest {
    /** Where the exchange departs from the charts, or cannot be arranged. docs/peers.md explains each. */
    private static final Pattern KNOWN = Pattern.compile(String.join(
            "|",
            "FAIL .*received REL .*location is 1 ",
            "FAIL .*received CON .*status indicator is 0 ",
            "FAIL .*expected no message at UNI A, and received SETUP",
            "INCONC In the preamble, the upper tester could not",
            "INCONC .*not held against the equipment"));

    private static final String ANSWERS = """
            {"format": 1, "suite": "q788", "pics": {%s},
             "pixit": {"PX_ARRANGEMENT": "one-network", "PX_NI": 2, "PX_SPC_A": 2, "PX_SPC_B": 1, "PX_CIC": 5,
                       "PX_COUNTRY_A": "991", "PX_COUNTRY_B": "992", "PX_NUMBER_A": "5550100", "PX_NUMBER_B": "5550100",
                       "PX_UNALLOCATED_NUMBER_A": "5550999", "PX_UNROUTABLE_NUMBER_A": "7770100",
                       "PX_INCOMPLETE_NUMBER_A": "55", "PX_WAIT": 3, "PX_T9": 0.5}}
            """;

    @ParameterizedTest
    @CsvSource({"true, 1.1.1 1.2.1 1.2.2 1.2.3", "false, 1.2.3 1.3.1 1.3.2 1.3.3 1.3.4 1.3.5 1.4.1 1.4.2"})
    void everyRunPassesOrShowsAKnownDeparture(boolean basic, String tests, @TempDir Path folder) throws Exception {
        List<String> ids = List.of(tests.split(" ", -1));
        LibraryExchange.Mode[] modes =
                basic ? new LibraryExchange.Mode[0] : new LibraryExchange.Mode[] {LibraryExchange.Mode.PRIMARY};
        String answers = answers(basic);
        List<String> runs = new PeerRuns(own -> new Network(new LibraryExchange(own, answers, modes)), ids.size())
                .run(ids, folder).stream()
                        .flatMap(it -> it.runs().stream()
                                .map(run -> run.verdict() + " " + run.reason() + " " + it.id() + " " + run.variant()))
                        .toList();
        assertThat(runs)
                .filteredOn(it -> !it.startsWith("PASS"))
                .allMatch(it -> KNOWN.matcher(it).lookingAt());
        assertThat(runs)
                .filteredOn(it -> it.startsWith("PASS"))
                .anyMatch(it -> it.contains("network as A"))
                .anyMatch(it -> it.contains("network as B"));
    }

    private static String answers(boolean basic) {
        return ANSWERS.formatted(Catalog.require("q788").proforma().items().stream()
                .filter(it -> it.part() == Item.Part.PICS)
                .map(it -> "\"" + it.id() + "\": "
                        + (it.id().equals("PC_ISUP92") || (basic && it.id().equals("PC_BASIC_ACCESS"))))
                .collect(Collectors.joining(", ")));
    }

    /** The exchange has no settings and no speech path. So it is always in the general conditions, and the path is taken on trust. */
    private record Network(LibraryExchange exchange) implements Equipment {
        @Override
        public CompletableFuture<Map<String, String>> links() {
            return exchange.links().thenApply(it -> Map.of("trunk", it.get("trunk"), "uni-a", it.get("access")));
        }

        @Override
        public String answersJson() {
            return exchange.answersJson();
        }

        @Override
        public boolean perform(String action, Map<String, String> parameters) {
            return action.equals("check-path") || (action.equals("arrange") && parameters.size() == 1);
        }

        @Override
        public void close() {
            exchange.close();
        }
    }
}
