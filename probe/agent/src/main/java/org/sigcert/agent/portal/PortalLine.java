package org.sigcert.agent.portal;

import io.vertx.core.Vertx;
import io.vertx.core.http.UpgradeRejectedException;
import io.vertx.core.http.WebSocket;
import io.vertx.core.http.WebSocketClient;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;

/** Keeps one WebSocket to the portal open, dialling again whenever it is lost. Used on the agent's thread alone. */
final class PortalLine {
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 5000;

    private final WebSocketClient client;
    private final PortalAddress portal;
    private final String credential;
    private final ScheduledExecutorService thread;
    private final Consumer<String> log;
    private final CompletableFuture<String> dismissal = new CompletableFuture<>();
    private @Nullable Call call;
    private long pauseMillis = FIRST_PAUSE_MILLIS;
    private String lastTrouble = "";
    private boolean closed;

    PortalLine(
            Vertx vertx,
            PortalAddress portal,
            String credential,
            ScheduledExecutorService thread,
            Consumer<String> log) {
        // Vert.x 4.5 never cancels a handshake's time limit if that is its timer 0, and would hang up on a good line.
        vertx.cancelTimer(vertx.setTimer(1, id -> {}));
        this.client = vertx.createWebSocketClient(portal.clientOptions());
        this.credential = credential;
        this.portal = portal;
        this.thread = thread;
        this.log = log;
    }

    void open(Supplier<FromProbe.Hello> hello, Consumer<FromPortal> listener) {
        if (!closed) {
            call = new Call(hello, listener);
            call.dial();
        }
    }

    CompletableFuture<String> dismissal() {
        return dismissal;
    }

    /** Drops the message if the portal is away: each job says everything again after the next welcome. */
    void say(FromProbe message) {
        if (call != null && call.welcomed) {
            call.write(message);
        }
    }

    void close() {
        closed = true;
        call = null;
        client.close();
    }

    // A scheduled task's future is of no use here: each task handles its own failure.
    @SuppressWarnings("FutureReturnValueIgnored")
    private void after(long millis, Runnable task) {
        thread.schedule(task, millis, TimeUnit.MILLISECONDS);
    }

    /** One attempt to connect, and the connection if it succeeds. */
    private final class Call {
        private final Supplier<FromProbe.Hello> hello;
        private final Consumer<FromPortal> listener;
        private @Nullable WebSocket socket;
        private boolean welcomed;
        private long heardAt = System.nanoTime();

        Call(Supplier<FromProbe.Hello> hello, Consumer<FromPortal> listener) {
            this.hello = hello;
            this.listener = listener;
        }

        void dial() {
            var opened = client.webSocket();
            opened.textMessageHandler(text -> onThread(() -> hear(Wire.read(text, FromPortal.class))));
            opened.exceptionHandler(failure -> onThread(() -> end(Job.cause(failure))));
            opened.closeHandler(nothing -> onThread(() -> end("The connection was closed.")));
            opened.connect(portal.options(credential))
                    .onComplete(it -> onThread(() -> connected(it)), failure -> onThread(() -> failed(failure)));
        }

        private void onThread(Runnable work) {
            thread.execute(() -> {
                try {
                    if (call == this) {
                        work.run();
                    }
                } catch (RuntimeException e) {
                    // Starting over is safe, and a disk that was full may have room by then.
                    pauseMillis = LONGEST_PAUSE_MILLIS;
                    end(Job.cause(e));
                }
            });
        }

        private void connected(WebSocket opened) {
            socket = opened;
            write(hello.get());
            after(Wire.HEARTBEAT.toMillis(), () -> onThread(this::beat));
        }

        private void failed(Throwable failure) {
            if (failure instanceof UpgradeRejectedException rejected && rejected.getStatus() == 401) {
                dismiss(portal.whyUnknown());
            } else {
                end(Job.cause(failure));
            }
        }

        private void hear(FromPortal message) {
            heardAt = System.nanoTime();
            if (message instanceof FromPortal.Dismissed dismissed) {
                if (dismissed.permanent()) {
                    dismiss(dismissed.reason());
                } else {
                    pauseMillis = LONGEST_PAUSE_MILLIS;
                    end(dismissed.reason());
                }
                return;
            }
            if (message instanceof FromPortal.Welcome) {
                welcomed = true;
                lastTrouble = "";
                log.accept("connected");
            } else if (message instanceof FromPortal.Heartbeat) {
                // Only a connection that lasts earns a quick redial, or a fault that follows each welcome would spin.
                pauseMillis = FIRST_PAUSE_MILLIS;
            }
            listener.accept(message);
        }

        private void beat() {
            if (System.nanoTime() - heardAt > Wire.PATIENCE.toNanos()) {
                end("The portal has fallen silent.");
            } else {
                say(new FromProbe.Alive());
                after(Wire.HEARTBEAT.toMillis(), () -> onThread(this::beat));
            }
        }

        void write(FromProbe message) {
            if (socket != null) {
                socket.writeTextMessage(Wire.write(message));
            }
        }

        private void dismiss(String reason) {
            close();
            dismissal.complete(reason);
        }

        private void end(String trouble) {
            call = null;
            if (socket != null) {
                socket.close();
            }
            if (!trouble.equals(lastTrouble)) {
                lastTrouble = trouble;
                log.accept("no connection to the portal, dialling again: " + trouble);
            }
            after(pauseMillis, () -> open(hello, listener));
            pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
        }
    }
}
