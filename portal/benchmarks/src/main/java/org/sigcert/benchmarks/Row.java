package org.sigcert.benchmarks;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sigcert.benchmarks.campaigns.CampaignLength;
import org.sigcert.benchmarks.commands.Decoding;
import org.sigcert.benchmarks.commands.DemoStart;
import org.sigcert.benchmarks.commands.Verifying;
import org.sigcert.benchmarks.portal.PortalLoad;
import org.sigcert.benchmarks.probe.CaseCost;
import org.sigcert.benchmarks.probe.ProbeMemory;
import org.sigcert.benchmarks.probe.ReactionTime;

/** The benchmarks, in the order in which they run. */
enum Row {
    CASE_COST(CaseCost::measure, Map.of("ttcn3_makefilegen", "eclipse-titan", "g++", "g++", "make", "make")),
    REACTION(ReactionTime::measure, Map.of("sipp", "sip-tester", "gcc", "gcc")),
    DECODE(Decoding::measure, Map.of("tshark", "tshark")),
    VERIFY(Verifying::measure, Map.of()),
    PORTAL(PortalLoad::measure, Map.of()),
    DEMO(DemoStart::measure, Map.of()),
    ONE_LANE(CampaignLength::inOneLane, Map.of()),
    LANES(CampaignLength::inThirtyLanes, Map.of()),
    MEMORY(ProbeMemory::measure, Map.of());

    private interface Method {
        void measure(Workshop shop, Sheet sheet) throws Exception;
    }

    private final Method method;
    private final Map<String, String> packagesByProgram;

    Row(Method method, Map<String, String> packagesByProgram) {
        this.method = method;
        this.packagesByProgram = packagesByProgram;
    }

    void measure(Workshop shop, Sheet sheet) throws Exception {
        method.measure(shop, sheet);
    }

    /** Such rows run side by side. Every other has the machine to itself. */
    boolean mostlyWaits() {
        return this == ONE_LANE || this == LANES || this == MEMORY;
    }

    List<String> missingPackages() {
        List<String> path = List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
        return packagesByProgram.entrySet().stream()
                .filter(it -> path.stream().noneMatch(folder -> Files.isExecutable(Path.of(folder, it.getKey()))))
                .map(Map.Entry::getValue)
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
