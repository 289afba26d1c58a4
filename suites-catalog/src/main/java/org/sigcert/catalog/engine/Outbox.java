package org.sigcert.catalog.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;

/** Gathers the actions for the event in hand, and numbers frames and prompts across the campaign. */
final class Outbox {
    private final List<Action> actions = new ArrayList<>();
    private int frames;
    private int inbound;
    private int prompts;

    void add(Action action) {
        actions.add(action);
    }

    List<Action> drain() {
        List<Action> drained = List.copyOf(actions);
        actions.clear();
        return drained;
    }

    /** Gives the message's frame number. */
    int send(String caseId, Port port, Octets octets) {
        actions.add(new Action.Send(caseId, port.link(), port.endpoint(), octets));
        return ++frames;
    }

    Arrival.OfMessage arrival(Event.Received event, Protocol protocol) {
        boolean broadcast = event.endpoint() == Port.BROADCAST;
        return new Arrival.OfMessage(
                event.at(), ++frames, ++inbound, broadcast, event.octets(), protocol.decode(event.octets()));
    }

    Prompt ask(String caseId, Errand errand, Bindings bindings, boolean check) {
        Map<String, String> parameters = new LinkedHashMap<>();
        errand.parameters()
                .forEach(it ->
                        parameters.put(it.name(), bindings.value(it.value()).toString()));
        Prompt prompt = new Prompt(
                ++prompts, errand.action(), parameters, Words.given(bindings).errand(errand), check);
        actions.add(new Action.Ask(caseId, prompt));
        return prompt;
    }
}
