package org.sigcert.agent.portal;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.WebSocketBase;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;

/** A portal that says just what a test tells it to. */
final class ScriptedPortal {
    static final String CREDENTIAL = "probe-test";
    static final Instant NOW = Instant.parse("2031-05-06T07:08:09Z");

    private final BlockingQueue<FromProbe> heard = new LinkedBlockingQueue<>();
    private final HttpServer server;
    private volatile WebSocketBase socket;

    ScriptedPortal(Vertx vertx) {
        server = vertx.createHttpServer(new HttpServerOptions()
                        .setMaxWebSocketFrameSize(Wire.LONGEST_MESSAGE)
                        .setMaxWebSocketMessageSize(Wire.LONGEST_MESSAGE))
                .requestHandler(request -> {
                    if (request.path().equals(Wire.PATH)
                            && CREDENTIAL.equals(request.getHeader(Wire.ENROLMENT_HEADER))) {
                        request.toWebSocket()
                                .onSuccess(it -> socket =
                                        it.textMessageHandler(text -> heard.add(Wire.read(text, FromProbe.class))));
                    } else {
                        request.response().setStatusCode(401).end();
                    }
                })
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + server.actualPort());
    }

    FromProbe.Hello welcome() throws InterruptedException {
        FromProbe.Hello hello = await(FromProbe.Hello.class);
        say(new FromPortal.Welcome(NOW.toEpochMilli()));
        return hello;
    }

    void say(FromPortal message) {
        socket.writeTextMessage(Wire.write(message));
    }

    /** Skips whatever comes before it. */
    <T> T await(Class<T> type) throws InterruptedException {
        Instant deadline = Instant.now().plusSeconds(60);
        while (true) {
            FromProbe next =
                    heard.poll(Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS);
            assertThat(next)
                    .as("a message of the type %s", type.getSimpleName())
                    .isNotNull();
            if (type.isInstance(next)) {
                return type.cast(next);
            }
        }
    }

    /** Asks for the pieces from a number on, adds them to the files, and returns the probe's closing word. */
    FromProbe.Complete fetch(UUID job, int first, Map<String, ByteArrayOutputStream> files)
            throws InterruptedException {
        for (int next = first; ; next++) {
            say(new FromPortal.NextPiece(job, next));
            FromProbe.AboutJob message = await(FromProbe.AboutJob.class);
            if (message instanceof FromProbe.Complete complete) {
                return complete;
            }
            FromProbe.Piece piece = (FromProbe.Piece) message;
            assertThat(piece.number()).isEqualTo(next);
            files.computeIfAbsent(piece.file(), it -> new ByteArrayOutputStream())
                    .writeBytes(Base64.getDecoder().decode(piece.base64()));
        }
    }

    void hangUp() {
        socket.close();
    }
}
