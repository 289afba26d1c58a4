package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.everyNumber;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.q788.CaptureJudge;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;
import org.sigcert.codecs.testing.Tshark;

/** One trace of the first variant of every Q.788 test, as tshark reads it and as {@code judge} does. */
class UniToUniTraceTest {
    private static final String ETSI = "q932.facility_encoding:Dissect facility as ETSI";

    private static final Map<String, Field> FIELDS = Map.ofEntries(
            Map.entry("isup.cic", IsupFields.CIC),
            Map.entry("isup.cause_indicator q931.cause_value", CauseFields.CAUSE_VALUE),
            Map.entry("isup.event_ind", IsupFields.EVENT),
            Map.entry("isup.called_partys_status_indicator", IsupFields.CALLED_STATUS),
            Map.entry("isup.notification_indicator q932.nd", Dss1Fields.NOTIFICATION),
            Map.entry("isup.clg_call_ind", IsupFields.CUG_CALL),
            Map.entry("isup.redirecting_ind", IsupServiceFields.REDIRECTING),
            Map.entry("isup.redirection_counter", IsupServiceFields.REDIRECTION_COUNTER),
            Map.entry("isup.presentation_indicator", IsupServiceFields.REDIRECTION_RESTRICTED),
            Map.entry("isup.call_diversion_may_occur_ind", IsupFields.DIVERSION_MAY_OCCUR),
            Map.entry("isup.suspend_resume_indicator", IsupFields.NETWORK_INITIATED),
            Map.entry("isup.UUI_req_service1 isup.UUI_res_service1", IsupServiceFields.SERVICE_1),
            Map.entry("isup.UUI_req_service2 isup.UUI_res_service2", IsupServiceFields.SERVICE_2),
            Map.entry("isup.UUI_req_service3 isup.UUI_res_service3", IsupServiceFields.SERVICE_3),
            Map.entry("isup.precedence_level", IsupServiceFields.PRECEDENCE_LEVEL),
            Map.entry("isup.mlpp_service_domain", IsupServiceFields.SERVICE_DOMAIN),
            Map.entry("isup.mlpp_user", IsupFields.MLPP_USER),
            Map.entry("q931.progress_indicator.description", Dss1Fields.PROGRESS_DESCRIPTION),
            Map.entry("q931.high_layer_characteristics", BearerFields.HIGH_LAYER_CHARACTERISTICS),
            Map.entry("isdn-sup.cUGIndex", RoseFields.CUG_INDEX),
            Map.entry("isdn-sup.service", RoseFields.UUS_SERVICE));

    /** How many calls of a test just set the scene, or follow on a circuit that the chart has used before. */
    private static final Map<String, Integer> BESIDE_THE_POINT =
            Map.of("2.10.1", 1, "2.10.2", 1, "2.10.3", 1, "2.18.3", 1, "2.18.4", 2);

    @TempDir
    static Path folder;

    private static Path trace;
    private static final List<Traced> MESSAGES = new ArrayList<>();

    private record Traced(String caseId, Message message) {}

    @BeforeAll
    static void run() throws IOException {
        Campaigns campaigns = Campaigns.of("q788");
        Suite suite = campaigns
                .suite()
                .withCases(campaigns.suite().cases().stream()
                        .map(it -> it.withVariants(it.variants().subList(0, 1)))
                        .toList());
        VirtualBench bench = campaigns.bench(campaigns.options());
        Plan plan = bench.plan(suite);
        try (EvidenceFolder evidence = new EvidenceFolder(folder, plan, Instant.EPOCH)) {
            CampaignResult result = bench.run(plan, evidence.recorder(), evidence);
            evidence.finish(result);
            assertThat(Campaigns.trouble(result)).isEmpty();
        }
        trace = folder.resolve(EvidenceFolder.TRACE);
        List<Map<String, String>> comments = Tshark.fields(trace, "frame.comment");
        Captures.read(
                trace,
                it -> MESSAGES.add(new Traced(
                        comments.get((int) it.frame() - 1).getOrDefault("frame.comment", ""),
                        it.decode().wellFormed().orElseThrow())),
                warning -> assertThat(warning).isNull());
    }

    @Test
    void tsharkFindsNothingMalformedAndReadsTheSameValues() {
        assertThat(Tshark.run(trace, "-o", ETSI, "-Y", "_ws.malformed || _ws.expert.severity == error"))
                .isEmpty();
        List<String> columns = List.copyOf(FIELDS.keySet());
        List<String> lines = fields(columns.stream().flatMap(it -> Stream.of(it.split(" ", -1))));
        assertThat(lines.size()).isEqualTo(MESSAGES.size()).isGreaterThan(3000);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            Iterator<String> cells = List.of(lines.get(i).split("\t", -1)).iterator();
            for (String column : columns) {
                List<Long> theirs = Stream.of(column.split(" ", -1))
                        .flatMap(name -> Stream.of(cells.next().split(",", -1)))
                        .filter(it -> !it.isEmpty())
                        .map(Long::decode)
                        .toList();
                assertThat(theirs)
                        .as("%s in frame %d", column, i + 1)
                        .isEqualTo(everyNumber(MESSAGES.get(i).message(), FIELDS.get(column)));
                theirs.forEach(it -> seen.add(column));
            }
        }
        assertThat(seen).containsExactlyInAnyOrderElementsOf(columns);
    }

    /** tshark has no name for three of them. */
    @Test
    void tsharkNamesTheSameOperations() {
        String details = String.join("\n", Tshark.run(trace, "-o", ETSI, "-Y", "q932.ros.local", "-O", "q931"));
        Set<Long> used = MESSAGES.stream()
                .flatMap(it -> everyNumber(it.message(), RoseFields.OPERATION).stream())
                .collect(Collectors.toSet());
        assertThat(Stream.of(Operation.values())
                        .filter(it -> used.contains((long) it.code()))
                        .filter(it -> !details.toLowerCase(Locale.ROOT)
                                .contains(it.title().toLowerCase(Locale.ROOT) + " (" + it.code() + ")")))
                .containsExactly(Operation.BEGIN_3PTY, Operation.END_3PTY, Operation.FLOAT_CONF);
        assertThat(used).hasSizeGreaterThan(12);
    }

    @Test
    void eachTestsOwnCallsPassItsChartAsACapture() throws IOException {
        for (String id : Campaigns.inventory("q788.cases.txt")) {
            ByteArrayOutputStream own = new ByteArrayOutputStream();
            try (PcapngWriter writer = new PcapngWriter(own)) {
                for (Traced traced :
                        MESSAGES.stream().filter(it -> it.caseId().equals(id)).toList()) {
                    writer.write(new Packet(
                            traced.message().type().protocol().dissector(),
                            Instant.EPOCH,
                            Direction.INBOUND,
                            traced.message().encode(),
                            ""));
                }
            }
            assertThat(CaptureJudge.of(id).judge(new ByteArrayInputStream(own.toByteArray()), warning -> {}))
                    .as(id)
                    .filteredOn(it -> it.verdict() != Verdict.PASS)
                    .hasSize(BESIDE_THE_POINT.getOrDefault(id, 0));
        }
    }

    private static List<String> fields(Stream<String> names) {
        return Tshark.run(
                trace,
                Stream.concat(Stream.of("-o", ETSI, "-T", "fields"), names.flatMap(it -> Stream.of("-e", it)))
                        .toArray(String[]::new));
    }
}
