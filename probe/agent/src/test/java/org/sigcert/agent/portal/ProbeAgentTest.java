package org.sigcert.agent.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Vertx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.agent.run.Progress;
import org.sigcert.agent.run.UpperTester;
import org.sigcert.catalog.dispatch.CheckedLink;
import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.forms.BadInput;

@Timeout(90)
class ProbeAgentTest {
    private static final UUID BENCH = UUID.randomUUID();
    private static final CampaignResult RESULT =
            new CampaignResult(1, "suite", "digest", Outcome.INCOMPLETE, List.of(), List.of());

    private record Started(
            Path folder,
            UpperTester person,
            Progress progress,
            CompletableFuture<String> stop,
            CompletableFuture<CampaignResult> result) {}

    @TempDir
    Path data;

    private final Vertx vertx = Vertx.vertx();
    private final ScriptedPortal portal = new ScriptedPortal(vertx);
    private final BlockingQueue<Started> runs = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> log = new LinkedBlockingQueue<>();
    private final UUID job = UUID.randomUUID();
    private ProbeAgent agent;

    /** Its runs end when the test says so, or when they are stopped. */
    private final Benches benches = new Benches() {
        @Override
        public CompletableFuture<CampaignResult> run(
                FromPortal.Run order,
                Path folder,
                UpperTester person,
                Progress progress,
                CompletionStage<String> stop) {
            Started run = new Started(folder, person, progress, stop.toCompletableFuture(), new CompletableFuture<>());
            stop.thenRun(() -> run.result().complete(RESULT));
            runs.add(run);
            return run.result();
        }

        @Override
        public void windUp(Path folder, String reason) {
            log.add("wound up: " + reason);
        }

        @Override
        public CompletableFuture<List<CheckedLink>> check(FromPortal.CheckLinks order) {
            return CompletableFuture.completedFuture(List.of(new CheckedLink("trunk", "there", true, List.of())));
        }
    };

    private PortalAddress address(String code) {
        return new PortalAddress(portal.address(), Optional.of(code));
    }

    private ProbeAgent agent(String credential) {
        return new ProbeAgent(vertx, address(credential), data, clock -> benches, log::add);
    }

    private FromProbe.Hello connect() throws InterruptedException {
        agent = agent(ScriptedPortal.CREDENTIAL);
        return portal.welcome();
    }

    private static FromPortal.Run order(UUID id, long millisLeft) {
        return new FromPortal.Run(id, BENCH, "digest", "{}", "{}", List.of(), millisLeft);
    }

    private Started begin() throws InterruptedException {
        portal.say(order(job, 600_000));
        portal.await(FromProbe.Accepted.class);
        return runs.take();
    }

    @AfterEach
    void stop() {
        agent.close();
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void evidenceGoesUpInPiecesAndResumesWhereThePortalSays() throws Exception {
        connect();
        Started run = begin();
        byte[] trace = new byte[2 * Wire.PIECE_SIZE + 5];
        new Random(1).nextBytes(trace);
        Files.write(run.folder().resolve("trace.pcapng"), trace);
        Files.writeString(run.folder().resolve("result.json"), "{}");
        run.result().complete(RESULT);
        portal.await(FromProbe.Offer.class);
        portal.say(new FromPortal.NextPiece(job, 0));
        assertThat(portal.await(FromProbe.Piece.class).file()).isEqualTo("result.json");

        portal.hangUp();
        assertThat(portal.welcome().jobs()).containsExactly(job);
        portal.await(FromProbe.Offer.class);
        Map<String, ByteArrayOutputStream> files = new HashMap<>();
        FromProbe.Complete complete = portal.fetch(job, 1, files);
        String publicKey =
                ProbeKey.fromPem(Files.readString(data.resolve("probe.key"))).publicKey();
        assertThat(new EvidenceSeal(job, complete.sha256(), publicKey, complete.signature()).isGenuine())
                .isTrue();
        assertThat(log).anyMatch(it -> it.endsWith(ProbeKey.fingerprint(publicKey)));

        assertThat(files).containsOnlyKeys("trace.pcapng");
        assertThat(files.get("trace.pcapng").toByteArray()).isEqualTo(trace);
        assertThat(complete.sha256()).hasSize(2).containsEntry("trace.pcapng", Wire.sha256(trace));
        assertThat(complete.failure()).isEmpty();
    }

    @Test
    void whatHappenedWhileThePortalWasAwayIsToldAgain() throws Exception {
        connect();
        Started run = begin();
        portal.hangUp();
        portal.await(FromProbe.Hello.class);
        Prompt prompt = new Prompt(3, "answer", Map.of(), "Answer the call.", false);
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        run.progress().caseFinished(new CaseResult("A", Verdict.FAIL, "No ACM came.", List.of()));
        run.person().ask(prompt, reply::complete);

        portal.say(new FromPortal.Welcome(0));

        assertThat(portal.await(FromProbe.CaseFinished.class).reason()).isEqualTo("No ACM came.");
        assertThat(portal.await(FromProbe.Asked.class).prompt()).isEqualTo(prompt);
        portal.say(new FromPortal.Answered(job, 3, Reply.REFUSED));
        assertThat(reply.get()).isEqualTo(Reply.REFUSED);
    }

    @Test
    void aJobIsNeverRunTwiceEvenByTheNextProcess() throws Exception {
        FromProbe.Hello first = connect();
        begin().result().complete(RESULT);
        portal.say(order(job, 600_000));
        portal.await(FromProbe.Accepted.class);
        portal.say(new FromPortal.Settled(job, "Done."));
        portal.say(order(job, 600_000));
        portal.await(FromProbe.Accepted.class);
        agent.close();

        assertThat(connect()).isEqualTo(first);
        portal.say(order(job, 600_000));
        portal.await(FromProbe.Accepted.class);
        agent.close();
        assertThat(runs).isEmpty();
    }

    @Test
    void anUnfinishedRunGoesOnOnlyWhenThePortalSaysSo() throws Exception {
        Path folder = Files.createDirectories(data.resolve("jobs").resolve(job.toString()));

        assertThat(connect().jobs()).containsExactly(job);
        assertThat(portal.await(FromProbe.Interrupted.class).cause()).contains("restarted");
        assertThat(runs).isEmpty();

        assertThat(begin().folder()).isEqualTo(folder);
    }

    @Test
    void anUnfinishedRunWhoseSlotIsOverLeavesTheBenchAlone() throws Exception {
        Files.createDirectories(data.resolve("jobs").resolve(job.toString()));
        connect();
        portal.await(FromProbe.Interrupted.class);

        portal.say(new FromPortal.Stop(job, "The slot ended."));

        portal.await(FromProbe.Offer.class);
        assertThat(log).contains("wound up: The slot ended.");
        assertThat(runs).isEmpty();
    }

    @Test
    void aFullDiskIsReportedAndTheRunGoesOnLater() throws Exception {
        connect();
        Started run = begin();
        run.person().ask(new Prompt(3, "answer", Map.of(), "Answer the call.", false), reply -> {});

        run.result().completeExceptionally(new UncheckedIOException(new IOException("No space left on device")));

        assertThat(portal.await(FromProbe.Withdrawn.class).promptId()).isEqualTo(3);
        assertThat(portal.await(FromProbe.Interrupted.class).cause()).contains("No space left on device");
        begin().result().complete(RESULT);
        portal.await(FromProbe.Offer.class);
        assertThat(portal.fetch(job, 0, new HashMap<>()).failure()).isEmpty();
    }

    @Test
    void theProbeKeepsThePortalsTime() throws Exception {
        CompletableFuture<InstantSource> clock = new CompletableFuture<>();
        agent = new ProbeAgent(
                vertx,
                address(ScriptedPortal.CREDENTIAL),
                data,
                it -> {
                    clock.complete(it);
                    return benches;
                },
                log::add);
        portal.welcome();
        begin();

        assertThat(clock.get().instant()).isBetween(ScriptedPortal.NOW, ScriptedPortal.NOW.plusSeconds(90));
    }

    @Test
    void aCancelStopsTheRunAndTheNextJobWaitsForTheBench() throws Exception {
        connect();
        Started first = begin();
        portal.say(order(UUID.randomUUID(), 600_000));
        portal.await(FromProbe.Accepted.class);
        portal.say(new FromPortal.CheckLinks(UUID.randomUUID(), BENCH, "suite", "{}", "{}"));
        assertThat(portal.await(FromProbe.LinksChecked.class).failure()).contains("busy");
        assertThat(runs).isEmpty();

        portal.say(new FromPortal.Stop(job, "Cancelled."));

        assertThat(first.stop().get()).isEqualTo("Cancelled.");
        assertThat(runs.take().folder()).isNotEqualTo(first.folder());
    }

    @Test
    void theProbeEndsASlotByItself() throws Exception {
        connect();
        portal.say(order(job, 1));

        assertThat(runs.take().stop().get()).isEqualTo("The slot ended.");
    }

    @Test
    void aFreeBenchsLinksAreChecked() throws Exception {
        connect();
        portal.say(new FromPortal.CheckLinks(job, BENCH, "suite", "{}", "{}"));

        assertThat(portal.await(FromProbe.LinksChecked.class).links())
                .extracting(CheckedLink::name)
                .containsExactly("trunk");
        assertThat(log.stream().skip(1)).containsExactly("connected");
    }

    @Test
    void anotherVersionOfTheSuiteIsNotRun() throws Exception {
        agent = ProbeAgent.start(vertx, address(ScriptedPortal.CREDENTIAL), data, log::add);
        portal.welcome();
        portal.say(new FromPortal.Run(
                job, BENCH, "sha256:00", "{\"format\": 1, \"suite\": \"en300899-4\"}", "{}", List.of(), 600_000));
        portal.await(FromProbe.Offer.class);

        assertThat(portal.fetch(job, 0, new HashMap<>()).failure()).contains("another version of en300899-4");
    }

    @Test
    void anUnknownCredentialEndsTheDialling() throws Exception {
        agent = agent("probe-other");

        assertThat(agent.dismissal().get()).contains("enrolment code");
    }

    @Test
    void twoProbesCannotShareADataDirectory() throws Exception {
        connect();

        assertThatThrownBy(() -> agent(ScriptedPortal.CREDENTIAL))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("Another probe");
    }
}
