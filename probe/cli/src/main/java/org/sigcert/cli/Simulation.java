package org.sigcert.cli;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.forms.BadInput;
import org.sigcert.links.Network;
import org.sigcert.links.vertx.VertxNetwork;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.HookServer;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;
import org.sigcert.simulator.Simulators;

/** A simulator on real sockets, with its hook, and the answers and the bench that go with it. */
final class Simulation implements AutoCloseable {
    /** A simulator reacts within milliseconds, so a short window is enough. */
    static final Duration MINIMUM_SILENCE = Duration.ofMillis(200);

    private final Equipment equipment;
    private final HookServer hook;
    private final Bench bench;

    private Simulation(Network network, Equipment equipment) {
        this.equipment = equipment;
        Map<String, String> links = equipment
                .links()
                .orTimeout(Campaign.LINK_PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        this.hook = HookServer.start(network, equipment);
        this.bench = new Bench(links, Optional.of(hook.url()), MINIMUM_SILENCE, 1, true);
    }

    static Simulator simulatorOf(Suite suite) {
        return Simulators.find(suite.id()).orElseThrow(() -> new BadInput(suite.id() + " has no simulator."));
    }

    static Simulation start(Vertx vertx, Simulator simulator, Options options) {
        Network network = new VertxNetwork(vertx);
        return new Simulation(network, simulator.start(network, options));
    }

    void writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("answers.json"), equipment.answersJson());
        Files.writeString(folder.resolve("bench.json"), BenchJson.write(bench));
    }

    @Override
    public void close() {
        hook.close();
        equipment.close();
    }
}
