package org.sigcert.catalog.spoil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.Port;

/** Stands between the links and a campaign, and spoils what the equipment does in one way. */
public final class Saboteur implements Function<Event, List<Action>> {
    private final Campaign campaign;
    private final Spoil spoil;
    private int inbound;
    private boolean struck;
    private Optional<Event.Received> dropped = Optional.empty();

    public Saboteur(Campaign campaign, Spoil spoil) {
        this.campaign = campaign;
        this.spoil = spoil;
    }

    /** Whether the run got as far as the spoilt behaviour. */
    public boolean struck() {
        return struck;
    }

    @Override
    public List<Action> apply(Event event) {
        List<Action> actions = new ArrayList<>();
        if (spoil instanceof Spoil.Inject inject && !struck && event.at() >= inject.at()) {
            struck = true;
            int endpoint = inject.broadcast() ? Port.BROADCAST : inject.port().endpoint();
            actions.addAll(
                    campaign.on(new Event.Received(inject.at(), inject.port().link(), endpoint, inject.octets())));
        }
        if (actions.stream().noneMatch(Action.Finished.class::isInstance)) {
            spoilt(event).ifPresent(it -> actions.addAll(campaign.on(it)));
        }
        return actions;
    }

    private Optional<Event> spoilt(Event event) {
        if (!(event instanceof Event.Received received)) {
            return Optional.of(event);
        }
        inbound++;
        if (spoil instanceof Spoil.Replace replace && replace.inbound() == inbound) {
            struck = true;
            return Optional.of(
                    new Event.Received(received.at(), received.link(), received.endpoint(), replace.octets()));
        } else if (spoil instanceof Spoil.Drop drop && drop.inbound() == inbound) {
            struck = true;
            dropped = Optional.of(received);
        }
        if (dropped.filter(it -> isRepeat(received, it)).isPresent()) {
            return Optional.empty();
        }
        return spoil instanceof Spoil.Inject inject && inject.instead() == inbound
                ? Optional.empty()
                : Optional.of(event);
    }

    private static boolean isRepeat(Event.Received later, Event.Received first) {
        return later.link().equals(first.link())
                && later.endpoint() == first.endpoint()
                && later.octets().equals(first.octets());
    }
}
