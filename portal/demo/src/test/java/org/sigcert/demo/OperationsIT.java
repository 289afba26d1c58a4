package org.sigcert.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.evidence.Rejudge;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.cli.Main;
import org.sigcert.codecs.message.Octets;

/** Faults, two replicas, and backup and restore, with real processes. The tests share one lab. */
class OperationsIT {
    private static final String SHORT_SUITE = "en300899-4";
    private static final String LONG_SUITE = "en300443-3";
    private static final Path FIXTURES = Run.ROOT.resolve("portal/demo/src/test/fixtures/0.1");
    private static final Deque<AutoCloseable> OPEN = new ArrayDeque<>();

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path folder;

    private static RealLab lab;

    @BeforeAll
    static void start() throws Exception {
        lab = new RealLab(folder, OPEN::push);
    }

    @AfterAll
    static void stop() throws Exception {
        while (!OPEN.isEmpty()) {
            OPEN.pop().close();
        }
    }

    @AfterEach
    void noSecretIsInAnyLog() throws IOException {
        try (Stream<Path> logs = Files.list(folder.resolve("logs"))) {
            for (Path log : logs.toList()) {
                assertThat(lab.secrets())
                        .as("secrets in %s", log)
                        .hasSizeGreaterThan(5)
                        .noneMatch(Files.readString(log, StandardCharsets.ISO_8859_1)::contains);
            }
        }
    }

    @Test
    void aCampaignOutlivesEachFault() throws Exception {
        Watched last = underFaults(
                LONG_SUITE,
                List.of(
                        Fault.PROBE_KILLED,
                        Fault.DISK_FULL,
                        Fault.CLOCK_STEPPED,
                        Fault.LINE_CUT,
                        Fault.DATABASE_KILLED),
                new Random(1));

        lab.postgres.execute(RealLab.DATABASE, "update campaign set slot_end = now() where id = '" + last.id + "'");

        CampaignResult result = last.finish();
        assertThat(last.journal("restarted")).hasSizeGreaterThanOrEqualTo(2);
        assertThat(result.count(Verdict.PASS)).isPositive();
        assertThat(result.cases()).extracting(CaseResult::reason).contains("The slot ended.");
    }

    /** Short campaigns, so that faults also meet their ends and their uploads. */
    @Test
    @EnabledIfSystemProperty(named = "sigcert.long", matches = "true")
    void fiftyKillsLoseAndDoubleNothing() throws Exception {
        List<Fault> faults = new ArrayList<>(List.of(Fault.LINE_CUT_FOR_A_MINUTE, Fault.CLOCK_STEPPED));
        new TreeMap<>(Map.of(
                        Fault.PROBE_KILLED,
                        28,
                        Fault.DATABASE_KILLED,
                        12,
                        Fault.REPLICA_KILLED,
                        8,
                        Fault.BOTH_REPLICAS_KILLED,
                        2,
                        Fault.DISK_FULL,
                        3,
                        Fault.LINE_CUT,
                        3))
                .forEach((fault, times) -> faults.addAll(Collections.nCopies(times, fault)));
        Random random = new Random(Long.getLong("sigcert.seed", 1));
        Collections.shuffle(faults, random);

        assertWhole(underFaults(SHORT_SUITE, faults, random).finish());
    }

    /** Strikes each fault while cases remain to be run, in as many campaigns as that takes, and returns the last. */
    private static Watched underFaults(String suite, List<Fault> faults, Random random)
            throws IOException, InterruptedException {
        Watched campaign = book(suite);
        campaign.awaitNewVerdict(lab.as("vendor"));
        for (Fault fault : faults) {
            campaign.awaitMoreCasesOnDisk(random.nextInt(2));
            while (campaign.hasRunOut()) {
                assertWhole(campaign.finish());
                campaign = book(suite);
                campaign.awaitNewVerdict(lab.as("vendor"));
            }
            System.out.println(fault + " in case " + campaign.journal("case").size());
            fault.strike(lab, campaign);
            campaign.awaitNewVerdict(lab.as("vendor"));
        }
        return campaign;
    }

    private static Watched book(String suite) throws IOException, InterruptedException {
        return new Watched(lab, lab.submit(suite), lab.bench(suite).id());
    }

    private static void assertWhole(CampaignResult result) {
        System.out.println(Stream.of(Verdict.values())
                .map(it -> result.count(it) + " " + it)
                .toList());
        assertThat(result.count(Verdict.NOT_RUN)).isZero();
        assertThat(result.count(Verdict.PASS)).isPositive();
    }

    /** The probe has a heap of 192 MiB, and exits if that runs out. */
    @Test
    @EnabledIfSystemProperty(named = "sigcert.long", matches = "true")
    void aFloodEndsTheCampaignWithWholeEvidenceThatSaysWhy() throws Exception {
        try (Flooder flooder = new Flooder()) {
            Watched campaign = new Watched(
                    lab,
                    lab.submit(SHORT_SUITE),
                    lab.benchWithoutHook(SHORT_SUITE, Map.of("trunk", flooder.address())));

            CampaignResult result = campaign.finish();

            assertThat(result.count(Verdict.PASS)).isZero();
            assertThat(result.cases())
                    .anyMatch(
                            it -> it.verdict() == Verdict.NOT_RUN && it.reason().contains("reached its limit"));
        }
    }

    @Test
    void aPromptAndLiveEventsReachEitherReplicaAndOutliveOneThatComesBackWithoutKeycloak() throws Exception {
        String submission = lab.submit(LONG_SUITE);
        List<CompletableFuture<Boolean>> events = new ArrayList<>();
        for (Replica replica : lab.replicas) {
            events.add(replica.firstEvent(submission, "PROMPT", lab.token("vendor")));
        }
        Watched campaign = new Watched(lab, submission, lab.benchWithoutHook(LONG_SUITE, Map.of()));
        assertThat(events)
                .allSatisfy(
                        it -> assertThat(it).succeedsWithin(RealLab.PATIENCE).isEqualTo(true));
        Replica lost = lab.near();
        Rest vendor = lab.otherThan(lost).api(lab.token("vendor"));
        JsonNode prompt = campaign.view(vendor).required("prompts").required(0);

        lost.kill();
        Patience.until("the prompt to be answered", RealLab.PATIENCE, () -> replied(vendor, campaign, prompt));
        Patience.until(
                "the probe to have the reply",
                RealLab.PATIENCE,
                () -> campaign.journal("replied").stream().anyMatch(it -> it.contains("REFUSED")));

        lab.issuer.setDown(true);
        try {
            lost.start(lab.postgres.url(RealLab.DATABASE)).awaitReady();
            HttpResponse<String> refusal = lost.get("/api/v1" + campaign.path, lab.token("vendor"));
            assertThat(refusal.statusCode()).as(refusal.body()).isEqualTo(503);
            assertThat(refusal.body()).contains("sign-in service");
            assertThat(lost.get("/api/v1/suites", "").statusCode()).isEqualTo(200);
            assertThat(campaign.view(vendor).get("state").asText()).isEqualTo("RUNNING");
        } finally {
            lab.issuer.setDown(false);
        }
        assertThat(campaign.cancel().count(Verdict.NOT_RUN)).isPositive();
    }

    /** A prompt is closed for the moment between the probe's greeting and its asking again. */
    private static boolean replied(Rest vendor, Watched campaign, JsonNode prompt)
            throws IOException, InterruptedException {
        try {
            return vendor.post(
                            campaign.path + "/prompts/" + Json.id(prompt) + "/reply",
                            Json.object().put("reply", "REFUSED"))
                    .has("id");
        } catch (DemoFailure refusal) {
            assertThat(refusal).hasMessageContaining("no longer waiting");
            return false;
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "sigcert.long", matches = "true")
    void aRestoredBackupServesTheSameReportAndItsChainChecks() throws Exception {
        Watched campaign = book(SHORT_SUITE);
        campaign.finish();
        JsonNode review = lab.as("staff")
                .post(
                        campaign.submission + "/approve",
                        Json.object().put("campaignId", campaign.id).put("comment", "Reviewed."));
        // The review is on record, whatever becomes of the database and whichever replica is asked.
        Fault.DATABASE_KILLED.strike(lab, campaign);
        JsonNode report = lab.near()
                .api(lab.token("signer"))
                .post(campaign.submission + "/sign", Json.object().put("approvalId", Json.id(review.path("approval"))));
        String pdf = "/reports/" + Json.id(report) + "/report.pdf";
        byte[] issued = lab.as("auditor").download(pdf);
        byte[] log = lab.as("staff").download("/audit-log/audit-log.jsonl");
        Path dump = lab.postgres.backUp(RealLab.DATABASE);

        onRestored(dump, "restored", staff -> {
            assertThat(staff.download(pdf)).isEqualTo(issued);
            assertThat(staff.download("/audit-log/audit-log.jsonl")).isEqualTo(log);
        });

        if (Boolean.getBoolean("sigcert.fixtures")) {
            Files.createDirectories(FIXTURES.resolve("evidence"));
            Files.copy(dump, FIXTURES.resolve("database.dump"), StandardCopyOption.REPLACE_EXISTING);
            for (String name : Wire.EVIDENCE_FILES) {
                Files.copy(
                        lab.probe.folderOf(campaign.id).resolve(name),
                        FIXTURES.resolve("evidence").resolve(name),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    @Test
    void theKeptDatabaseIsMigratedAndServesItsReportAndEvidence() throws Exception {
        onRestored(FIXTURES.resolve("database.dump"), "kept", staff -> {
            String submission =
                    "/submissions/" + Json.id(staff.all("/submissions").get(0));
            String campaign = "/campaigns/"
                    + staff.get(submission).required("latestCampaignId").asText();
            for (String name : Wire.EVIDENCE_FILES) {
                assertThat(FIXTURES.resolve("evidence").resolve(name))
                        .hasBinaryContent(staff.download(campaign + "/evidence/" + name));
            }
        });
    }

    @Test
    void theKeptEvidenceGivesItsVerdictsAgain() throws IOException {
        Path kept = FIXTURES.resolve("evidence");

        Rejudged rejudged = Rejudge.of(
                Octets.copyOf(Files.readAllBytes(kept.resolve("journal.jsonl"))),
                Octets.copyOf(Files.readAllBytes(kept.resolve("trace.pcapng"))));

        assertThat(rejudged.result().cases())
                .isEqualTo(ResultJson.read(Files.readAllBytes(kept.resolve("result.json")))
                        .cases())
                .anyMatch(it -> it.verdict() == Verdict.PASS);
    }

    private interface Inspection {
        void by(Rest staff) throws IOException, InterruptedException;
    }

    /** Starts a portal on a restored dump. Its chain must go on from the old entries, and agree with its report. */
    private static void onRestored(Path dump, String database, Inspection inspection) throws Exception {
        lab.postgres.restore(dump, database);
        Replica portal = lab.near().another(new Ports().any()).start(lab.postgres.url(database));
        try {
            portal.awaitReady();
            Rest staff = portal.api(lab.token("staff"));
            inspection.by(staff);
            long before = staff.get("/audit-log").required("entries").asLong();
            staff.post("/probes", Json.object().put("name", "Enrolled after the restore"));
            JsonNode chain = staff.get("/audit-log");
            assertThat(chain.hasNonNull("fault")).as("%s", chain).isFalse();
            assertThat(chain.required("entries").asLong()).isEqualTo(before + 1);

            Path report = lab.data.write(
                    database + ".pdf",
                    staff.download("/reports/" + Json.id(staff.all("/reports").get(0)) + "/report.pdf"));
            Path log = lab.data.write(database + ".jsonl", staff.download("/audit-log/audit-log.jsonl"));
            StringWriter said = new StringWriter();
            assertThat(Main.execute(
                            new PrintWriter(said),
                            new PrintWriter(said),
                            "audit",
                            log.toString(),
                            "--report",
                            report.toString()))
                    .as("%s", said)
                    .isZero();
        } finally {
            portal.kill();
        }
    }
}
