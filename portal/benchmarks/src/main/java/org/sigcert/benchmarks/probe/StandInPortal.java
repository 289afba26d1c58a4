package org.sigcert.benchmarks.probe;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.ServerWebSocket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.benchmarks.campaigns.SimulatorProcess;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.ResultJson;

/** Orders campaigns of one real probe over the real socket, takes their evidence, and keeps only their results. */
final class StandInPortal implements AutoCloseable {
    private static final Duration SLOT = Duration.ofMinutes(30);

    private final Vertx vertx = Vertx.vertx();
    private final UUID bench = UUID.randomUUID();
    private final ByteArrayOutputStream resultFile = new ByteArrayOutputStream();
    private final HttpServer server;
    private volatile CompletableFuture<ServerWebSocket> probe = new CompletableFuture<>();
    private volatile CompletableFuture<byte[]> result = new CompletableFuture<>();

    StandInPortal() {
        HttpServerOptions options = new HttpServerOptions()
                .setMaxWebSocketFrameSize(Wire.LONGEST_MESSAGE)
                .setMaxWebSocketMessageSize(Wire.LONGEST_MESSAGE);
        server = vertx.createHttpServer(options)
                .webSocketHandler(socket ->
                        socket.textMessageHandler(text -> hear(socket, Wire.read(text, FromProbe.class))))
                .listen(0, Workshop.LOOPBACK)
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    String address() {
        return "http://" + Workshop.LOOPBACK + ":" + server.actualPort();
    }

    CampaignResult run(Suite suite, SimulatorProcess simulator, List<String> only) throws IOException {
        result = new CompletableFuture<>();
        say(
                probe.orTimeout(1, TimeUnit.MINUTES).join(),
                new FromPortal.Run(
                        UUID.randomUUID(),
                        bench,
                        SuiteDigest.of(suite),
                        Files.readString(simulator.answers()),
                        Files.readString(simulator.bench()),
                        only,
                        SLOT.toMillis()));
        return ResultJson.read(
                result.orTimeout(SLOT.toSeconds(), TimeUnit.SECONDS).join());
    }

    private void hear(ServerWebSocket socket, FromProbe message) {
        if (message instanceof FromProbe.Hello) {
            say(socket, new FromPortal.Welcome(System.currentTimeMillis()));
            vertx.setPeriodic(Wire.HEARTBEAT.toMillis(), id -> say(socket, new FromPortal.Heartbeat()));
            probe.complete(socket);
            probe = CompletableFuture.completedFuture(socket);
        } else if (message instanceof FromProbe.Offer offer) {
            resultFile.reset();
            say(socket, new FromPortal.NextPiece(offer.job(), 0));
        } else if (message instanceof FromProbe.Piece piece) {
            if (piece.file().equals(EvidenceFolder.RESULT)) {
                resultFile.writeBytes(Base64.getDecoder().decode(piece.base64()));
            }
            say(socket, new FromPortal.NextPiece(piece.job(), piece.number() + 1));
        } else if (message instanceof FromProbe.Complete complete) {
            say(socket, new FromPortal.Settled(complete.job(), complete.failure()));
            result.complete(resultFile.toByteArray());
        }
    }

    private static void say(ServerWebSocket socket, FromPortal message) {
        socket.writeTextMessage(Wire.write(message));
    }

    @Override
    public void close() {
        vertx.close();
    }
}
