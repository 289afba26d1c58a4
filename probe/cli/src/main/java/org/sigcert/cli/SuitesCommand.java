package org.sigcert.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.Purpose;
import org.sigcert.catalog.describe.SuiteDigest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "suites", description = "Lists the suites, or one suite's cases.")
final class SuitesCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "SUITE", description = "The suite whose cases to list.")
    @Nullable
    String suiteId;

    @Option(names = "--json", description = "Prints a JSON array.")
    boolean json;

    @Override
    public void run() {
        ArrayNode rows = new ObjectMapper().createArrayNode();
        if (suiteId == null) {
            Catalog.suites()
                    .forEach(it -> rows.addObject()
                            .put("id", it.id())
                            .put("cases", it.cases().size())
                            .put("standard", it.standard())
                            .put("title", it.title())
                            .put("digest", SuiteDigest.of(it)));
        } else {
            Catalog.require(suiteId)
                    .cases()
                    .forEach(it -> rows.addObject()
                            .put("id", it.id())
                            .put("group", it.group())
                            .put("purpose", Purpose.of(it))
                            .put("origin", it.origin()));
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(rows.toPrettyString());
            return;
        }
        for (JsonNode row : rows) {
            String id = row.path("id").asText();
            out.println(
                    suiteId == null
                            ? String.format(
                                    "%-12s %4s cases  %s: %s",
                                    id,
                                    row.path("cases").asText(),
                                    row.path("standard").asText(),
                                    row.path("title").asText())
                            : String.format("%-12s %s", id, row.path("purpose").asText()));
        }
    }
}
