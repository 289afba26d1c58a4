package org.sigcert.agent.run;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.json.JsonObject;
import java.util.function.Consumer;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;

/** The upper tester that a vendor has automated, as docs/upper-tester.md describes it. */
final class HttpHook implements UpperTester, AutoCloseable {
    private static final int LONGEST_REPLY = 64 * 1024;

    private final HttpClient client;
    private final String url;

    HttpHook(Vertx vertx, String url) {
        // A kept connection that the hook has just closed would lose an action, and an action must not be repeated.
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false).setMaxPoolSize(64));
        this.url = url;
    }

    @Override
    public boolean isPerson() {
        return false;
    }

    @Override
    public void ask(Prompt prompt, Consumer<Reply> reply) {
        JsonObject parameters = new JsonObject();
        prompt.parameters().forEach(parameters::put);
        JsonObject body = JsonObject.of("action", prompt.action(), "parameters", parameters, "text", prompt.text());
        Future.succeededFuture(url)
                .map(it -> new RequestOptions()
                        .setMethod(HttpMethod.POST)
                        .setAbsoluteURI(it)
                        .putHeader("Content-Type", "application/json"))
                .compose(client::request)
                .compose(request -> request.send(body.toBuffer()).compose(HttpHook::read))
                .onComplete(reply::accept, failure -> reply.accept(Reply.UNANSWERED));
    }

    private static Future<Reply> read(HttpClientResponse response) {
        Buffer body = Buffer.buffer();
        response.handler(chunk -> {
            if (body.appendBuffer(chunk).length() > LONGEST_REPLY) {
                response.request().reset();
            }
        });
        return response.end().map(ended -> {
            String result = response.statusCode() == 200 ? body.toJsonObject().getString("result", "") : "";
            return "done".equals(result) ? Reply.DONE : "refused".equals(result) ? Reply.REFUSED : Reply.UNANSWERED;
        });
    }

    @Override
    public void close() {
        client.close();
    }
}
