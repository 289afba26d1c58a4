package org.sigcert.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sigcert.catalog.Catalog;
import org.sigcert.links.vertx.VertxNetwork;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.HookServer;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;
import org.sigcert.simulator.Simulators;

/** A running simulator for every suite, and the portal's bench for each. */
final class SimulatedBenches {
    private static final double MINIMUM_SILENCE_SECONDS = 0.2;

    /** One more bench has a defect, so that a visitor can see a run fail. */
    private static final String FAULTY_SUITE = "en300899-4";

    private static final String SHOWN_FAULT = "wrong-event";

    record Bench(String suite, String id, String name, Path answers) {}

    private record Lab(Vertx vertx, Rest staff, String probeId, List<JsonNode> benches) {}

    private SimulatedBenches() {}

    /** A simulator is of use only once the catalog has its suite. */
    static List<Simulator> simulators() {
        return Simulators.all().stream()
                .filter(it -> Catalog.find(it.suite()).isPresent())
                .toList();
    }

    /** The simulators listen on new ports at every start, so benches from an earlier one are wired afresh. */
    static List<Bench> start(DataFolder data, Rest staff, String probeId) throws IOException, InterruptedException {
        Lab lab = new Lab(Vertx.vertx(), staff, probeId, staff.all("/benches"));
        List<Bench> benches = new ArrayList<>();
        for (Simulator simulator : simulators()) {
            benches.add(wire(simulator, Options.defaults(simulator), "Simulated " + simulator.suite(), data, lab));
            if (simulator.suite().equals(FAULTY_SUITE)) {
                wire(
                        simulator,
                        Options.defaults(simulator).withFault(SHOWN_FAULT),
                        "Simulated " + simulator.suite() + ", faulty",
                        data,
                        lab);
            }
        }
        return benches;
    }

    private static Bench wire(Simulator simulator, Options options, String name, DataFolder data, Lab lab)
            throws IOException, InterruptedException {
        VertxNetwork network = new VertxNetwork(lab.vertx());
        Equipment equipment = simulator.start(network, options);
        ObjectNode bench = Json.object()
                .put("name", name)
                .put("probeId", lab.probeId())
                .put("upperTester", HookServer.start(network, equipment).url())
                .put("minimumSilence", MINIMUM_SILENCE_SECONDS)
                .put("simulated", true);
        bench.putArray("suites").add(simulator.suite());
        links(equipment).forEach(bench.putObject("links")::put);
        Optional<JsonNode> earlier = Json.find(lab.benches(), "name", name);
        JsonNode saved = earlier.isPresent()
                ? lab.staff().put("/benches/" + Json.id(earlier.get()), bench.toString())
                : lab.staff().post("/benches", bench);
        Path answers = data.write("answers/" + simulator.suite() + ".json", equipment.answersJson());
        return new Bench(simulator.suite(), Json.id(saved), name, answers);
    }

    private static Map<String, String> links(Equipment equipment) throws InterruptedException {
        try {
            return equipment.links().get(1, TimeUnit.MINUTES);
        } catch (ExecutionException | TimeoutException e) {
            throw DemoFailure.broken("A simulator did not start: " + e + ".");
        }
    }
}
