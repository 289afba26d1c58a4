package org.sigcert.portal.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.evidence.Recorder;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;

/** Real evidence, from the real engine, of equipment that brings its links up and then says nothing. */
public final class Evidence {
    private Evidence() {}

    public static Plan planOf(FromPortal.Run order) {
        Suite suite = Catalog.require(Scene.SUITE);
        Bench bench = BenchJson.read(order.benchJson().getBytes(StandardCharsets.UTF_8));
        Answers answers = AnswersJson.read(order.answersJson().getBytes(StandardCharsets.UTF_8), suite.proforma());
        return new Plan(suite, answers, order.only(), bench.minimumSilence(), bench.simulated());
    }

    public static Map<String, byte[]> of(FromPortal.Run order) {
        return of(planOf(order));
    }

    public static Map<String, byte[]> of(Plan plan) {
        ByteArrayOutputStream journal = new ByteArrayOutputStream();
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        try {
            CampaignResult result = run(plan, new Recorder(plan, Instant.now(), journal, trace));
            Map<String, byte[]> files = new LinkedHashMap<>();
            files.put("result.json", ResultJson.write(result).getBytes(StandardCharsets.UTF_8));
            files.put("journal.jsonl", journal.toByteArray());
            files.put("trace.pcapng", trace.toByteArray());
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CampaignResult run(Plan plan, Recorder engine) {
        Deque<Event> events = new ArrayDeque<>(List.of(new Event.Tick(0)));
        plan.suite().links().forEach(it -> events.add(new Event.LinkUp(0, it.name())));
        long wake = 0;
        while (true) {
            Event event = events.isEmpty() ? new Event.Tick(wake) : events.remove();
            for (Action action : engine.apply(event)) {
                if (action instanceof Action.WakeAt at) {
                    wake = Math.max(at.at(), event.at());
                } else if (action instanceof Action.Send sent) {
                    events.add(new Event.Signalled(event.at(), sent.link(), sent.endpoint(), Signal.DELIVERED));
                } else if (action instanceof Action.Finished finished) {
                    return finished.result();
                }
            }
        }
    }
}
