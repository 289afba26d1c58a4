package org.sigcert.benchmarks.portal;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import io.vertx.core.parsetools.RecordParser;

/** A browser on the page of a running campaign. It fetches again on every event, as the front end does. */
final class Watcher {
    private static final long PAUSE_MILLIS = 300;
    private static final String DATA = "data:";

    private final Vertx vertx;
    private final Visitor visitor;
    private final StreamingProbe probe;
    private final Traffic traffic;
    private boolean wanted;
    private boolean busy;

    Watcher(Vertx vertx, Visitor visitor, StreamingProbe probe, Traffic traffic) {
        this.vertx = vertx;
        this.visitor = visitor;
        this.probe = probe;
        this.traffic = traffic;
    }

    void open() {
        Visitor.await(visitor.request(HttpMethod.GET, probe.submission() + "/events")
                .compose(request -> request.send()
                        .onSuccess(response ->
                                response.handler(RecordParser.newDelimited("\n", line -> hear(line.toString()))))));
    }

    private synchronized void hear(String line) {
        JsonObject event = line.startsWith(DATA) ? new JsonObject(line.substring(DATA.length())) : JsonObject.of();
        String type = event.getString("type", "PING");
        if (type.equals("CASE")) {
            traffic.verdictHeard(event.getString("campaignId"), event.getString("caseId"));
        }
        wanted |= !type.equals("PING");
        refreshIfWanted();
    }

    private synchronized void refreshIfWanted() {
        if (wanted && !busy) {
            wanted = false;
            busy = true;
            Future.join(
                            traffic.fetch(visitor, probe.submission()),
                            traffic.fetch(visitor, probe.submission() + "/campaigns?size=200"),
                            traffic.fetch(visitor, "/campaigns/" + probe.campaign() + "/cases"))
                    .onComplete(done -> vertx.setTimer(PAUSE_MILLIS, id -> rested()));
        }
    }

    private synchronized void rested() {
        busy = false;
        refreshIfWanted();
    }
}
