package org.sigcert.catalog.evidence;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.LinkEnd;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.AnswersJson;

/** The lines of {@code journal.jsonl}. */
final class Journal {
    private static final int FORMAT = 1;

    record Header(Plan plan, String suiteDigest, Instant startedAt) {}

    private Journal() {}

    static ObjectNode line(Plan plan, Instant startedAt) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("format", FORMAT);
        json.put("suite", plan.suite().id()).put("suiteDigest", SuiteDigest.of(plan.suite()));
        json.put("startedAt", startedAt.toString());
        json.set("answers", AnswersJson.toJson(plan.answers(), plan.suite().proforma()));
        ArrayNode only = json.putArray("only");
        plan.only().forEach(only::add);
        return json.put("minimumSilenceMillis", plan.minimumSilence().toMillis())
                .put("simulated", plan.simulated())
                .put("lanes", plan.lanes())
                .put("hook", plan.hook());
    }

    static Header header(JsonNode json, Function<String, Optional<Suite>> suites) {
        if (number(json, "format") != FORMAT) {
            throw new BadEvidence("this release reads journals of format " + FORMAT + " alone");
        }
        String id = text(json, "suite");
        Suite suite = suites.apply(id).orElseThrow(() -> new BadEvidence("this release has no suite " + id));
        List<String> only = new ArrayList<>();
        json.path("only").forEach(it -> only.add(it.asText()));
        Plan plan = new Plan(
                suite,
                AnswersJson.readGiven(json.path("answers"), suite.proforma()),
                only,
                Duration.ofMillis(number(json, "minimumSilenceMillis")),
                truth(json, "simulated"),
                Math.toIntExact(number(json, "lanes")),
                truth(json, "hook"));
        try {
            return new Header(plan, text(json, "suiteDigest"), Instant.parse(text(json, "startedAt")));
        } catch (DateTimeParseException e) {
            throw new BadEvidence("startedAt is not a time", e);
        }
    }

    /** @param frame the number of the next packet of the trace */
    static ObjectNode line(Event event, int frame) {
        long at = event.at();
        if (event instanceof Event.Received it) {
            return port(line(at, "received").put("frame", frame), it.link(), it.endpoint());
        } else if (event instanceof Event.Signalled it) {
            return port(line(at, "signal"), it.link(), it.endpoint())
                    .put("signal", it.signal().name());
        } else if (event instanceof Event.LinkUp it) {
            ObjectNode json = line(at, "link-up").put("link", it.link());
            new TreeMap<>(it.ends()).forEach((end, value) -> json.put(end.key(), value));
            return json;
        } else if (event instanceof Event.LinkDown it) {
            return line(at, "link-down").put("link", it.link()).put("cause", it.cause());
        } else if (event instanceof Event.Replied it) {
            ObjectNode json = line(at, "replied").put("prompt", it.prompt());
            return json.put("reply", it.reply().name()).put("byPerson", it.byPerson());
        } else if (event instanceof Event.Cancelled it) {
            return line(at, "cancelled").put("reason", it.reason());
        } else if (event instanceof Event.LabFault it) {
            return line(at, "lab-fault").put("cause", it.cause());
        } else if (event instanceof Event.Restarted) {
            return line(at, "restarted");
        }
        return line(at, "tick");
    }

    /** What the probe did is recorded too, so that re-judging can show that it would have done the same. */
    static Optional<ObjectNode> line(long at, Action action, int frame) {
        if (action instanceof Action.Send it) {
            return Optional.of(port(line(at, "sent").put("frame", frame), it.link(), it.endpoint()));
        } else if (action instanceof Action.Request it) {
            return Optional.of(port(line(at, "requested"), it.link(), it.endpoint())
                    .put("request", it.request().name()));
        } else if (action instanceof Action.Ask it) {
            ObjectNode json = line(at, "asked")
                    .put("prompt", it.prompt().id())
                    .put("action", it.prompt().action());
            ObjectNode parameters = json.putObject("parameters");
            it.prompt().parameters().forEach(parameters::put);
            return Optional.of(json);
        }
        return action instanceof Action.CaseStarted it
                ? Optional.of(line(at, "case").put("id", it.caseId()))
                : Optional.empty();
    }

    /** What {@code toString} gives, without setting up a serialiser for each line. */
    static String text(ObjectNode line) {
        StringBuilder text = new StringBuilder(128).append('{');
        for (Map.Entry<String, JsonNode> member : line.properties()) {
            quote(member.getKey(), text.length() > 1 ? text.append(',') : text).append(':');
            JsonNode value = member.getValue();
            if (value.isTextual()) {
                quote(value.textValue(), text);
            } else {
                text.append(value.isContainerNode() ? value.toString() : value.asText());
            }
        }
        return text.append('}').toString();
    }

    private static StringBuilder quote(String value, StringBuilder text) {
        JsonStringEncoder.getInstance().quoteAsString(value, text.append('"'));
        return text.append('"');
    }

    static boolean isAction(JsonNode line) {
        return List.of("sent", "requested", "asked", "case")
                .contains(line.path("event").asText());
    }

    /** @param packet gives the octets of a frame of the trace */
    static Event event(JsonNode json, Function<Long, Octets> packet) {
        long at = number(json, "at");
        String kind = text(json, "event");
        return switch (kind) {
            case "tick" -> new Event.Tick(at);
            case "received" ->
                new Event.Received(at, text(json, "link"), endpoint(json), packet.apply(number(json, "frame")));
            case "signal" ->
                new Event.Signalled(at, text(json, "link"), endpoint(json), Signal.valueOf(text(json, "signal")));
            case "link-up" -> new Event.LinkUp(at, text(json, "link"), ends(json));
            case "link-down" -> new Event.LinkDown(at, text(json, "link"), text(json, "cause"));
            case "replied" ->
                new Event.Replied(
                        at, (int) number(json, "prompt"), Reply.valueOf(text(json, "reply")), truth(json, "byPerson"));
            case "cancelled" -> new Event.Cancelled(at, text(json, "reason"));
            case "restarted" -> new Event.Restarted(at);
            case "lab-fault" -> new Event.LabFault(at, text(json, "cause"));
            default -> throw new BadEvidence("the suite would not have done this (" + kind + ")");
        };
    }

    private static ObjectNode line(long at, String event) {
        return JsonNodeFactory.instance.objectNode().put("at", at).put("event", event);
    }

    private static ObjectNode port(ObjectNode json, String link, int endpoint) {
        return json.put("link", link).put("endpoint", endpoint);
    }

    private static Map<LinkEnd, String> ends(JsonNode json) {
        return Stream.of(LinkEnd.values())
                .filter(end -> json.has(end.key()))
                .collect(Collectors.toMap(end -> end, end -> text(json, end.key())));
    }

    private static int endpoint(JsonNode json) {
        return (int) number(json, "endpoint");
    }

    private static long number(JsonNode json, String key) {
        return member(json, key, it -> it.isIntegralNumber() && it.canConvertToLong())
                .asLong();
    }

    private static String text(JsonNode json, String key) {
        return member(json, key, JsonNode::isTextual).asText();
    }

    private static boolean truth(JsonNode json, String key) {
        return member(json, key, JsonNode::isBoolean).asBoolean();
    }

    private static JsonNode member(JsonNode json, String key, Predicate<JsonNode> valid) {
        if (!valid.test(json.path(key))) {
            throw new BadEvidence(key + " is missing or of the wrong type");
        }
        return json.path(key);
    }
}
