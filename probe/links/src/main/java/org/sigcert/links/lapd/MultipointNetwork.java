package org.sigcert.links.lapd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.lapd.TeiMessage;
import org.sigcert.codecs.lapd.TeiMessage.Action;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Access;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/** The network side of a multipoint access: TEI management (Q.921 5.3), and a data link for each terminal. */
final class MultipointNetwork extends DChannel {
    private static final int CHECKS = 2;
    private static final int REMOVALS = 2;

    /** The TEIs in use, the one that was last heard from at the end. */
    private final Map<Integer, Holder> holders = new LinkedHashMap<>();

    private final Alarm audit;
    private boolean alive;

    MultipointNetwork(LapdSettings settings, LayerContext context) {
        super(settings, context);
        audit = new Alarm(context.scheduler(), this::audit);
    }

    @Override
    public void start() {
        if (!settings.listening()) {
            audit();
        }
    }

    /** Asks all terminals for their TEIs until one speaks. */
    private void audit() {
        write(Action.CHECK_REQUEST, 0, LapdFrame.GROUP_TEI);
        audit.start(settings.t202());
    }

    @Override
    public void stop() {
        holders.values().forEach(holder -> holder.link.stop());
    }

    @Override
    Optional<DataLink> dataLink(int endpoint) {
        return Optional.ofNullable(holders.get(endpoint)).map(holder -> holder.link);
    }

    @Override
    void route(LapdFrame frame) {
        if (holders.containsKey(frame.tei()) || frame.tei() < Access.FIRST_AUTOMATIC_TEI) {
            heardFrom(frame.tei()).link.receive(frame);
        } else {
            remove(frame.tei());
        }
    }

    @Override
    void manage(TeiMessage message) {
        if (message.type() == Action.REQUEST && message.tei() == LapdFrame.GROUP_TEI) {
            int tei = freeTei();
            write(Action.ASSIGNED, message.reference(), tei);
            heardFrom(tei);
        } else if (message.type() == Action.REQUEST && message.tei() >= Access.FIRST_AUTOMATIC_TEI) {
            write(Action.DENIED, message.reference(), message.tei());
        } else if (message.type() == Action.CHECK_RESPONSE) {
            message.teis().stream()
                    .filter(tei -> tei != LapdFrame.GROUP_TEI)
                    .forEach(tei -> heardFrom(tei).responses++);
        } else if (message.type() == Action.VERIFY && message.tei() != LapdFrame.GROUP_TEI) {
            heardFrom(message.tei()).check();
        }
    }

    /** When all are taken, the one that has been silent longest is removed and given again. */
    private int freeTei() {
        for (int tei = Access.FIRST_AUTOMATIC_TEI; tei < LapdFrame.GROUP_TEI; tei++) {
            if (!holders.containsKey(tei)) {
                return tei;
            }
        }
        int stalest = holders.keySet().stream()
                .filter(tei -> tei >= Access.FIRST_AUTOMATIC_TEI)
                .findFirst()
                .orElseThrow();
        remove(stalest);
        return stalest;
    }

    private Holder heardFrom(int tei) {
        Holder holder = Objects.requireNonNullElseGet(holders.remove(tei), () -> new Holder(tei));
        holders.put(tei, holder);
        alive = true;
        audit.stop();
        context.up();
        return holder;
    }

    private void remove(int tei) {
        for (int i = 0; i < REMOVALS; i++) {
            write(Action.REMOVE, 0, tei);
        }
        free(tei);
    }

    private void free(int tei) {
        Holder holder = holders.remove(tei);
        if (holder != null) {
            holder.t201.stop();
            holder.link.abandon();
        }
    }

    @Override
    public List<Step> steps() {
        return List.of(new Step(
                "lapd",
                alive,
                alive
                        ? "terminals hold the TEIs " + new TreeSet<>(holders.keySet())
                        : "no terminal has asked for a TEI or answered the check (some do so only for a call): "
                                + suspicion("the terminals may have gone")));
    }

    private final class Holder implements DataLink.Owner {
        private final DataLink link;
        private final Alarm t201 = new Alarm(context.scheduler(), this::countResponses);
        private int checksLeft;
        private int responses;

        Holder(int tei) {
            link = new DataLink(MultipointNetwork.this, tei, tei, this);
        }

        void check() {
            if (!t201.running()) {
                checksLeft = CHECKS;
                ask();
            }
        }

        private void ask() {
            checksLeft--;
            responses = 0;
            write(Action.CHECK_REQUEST, 0, link.tei());
            t201.start(settings.t200());
        }

        private void countResponses() {
            if (responses > 1) {
                remove(link.tei());
            } else if (responses == 0 && checksLeft > 0) {
                ask();
            } else if (responses == 0) {
                free(link.tei());
            }
        }

        @Override
        public void unanswered() {
            check();
            if (holders.values().stream().noneMatch(holder -> holder.link.isEstablished())) {
                alive = false;
                context.down("no terminal answers at layer 2");
                audit.start(settings.t202().multipliedBy(2));
            }
        }
    }
}
