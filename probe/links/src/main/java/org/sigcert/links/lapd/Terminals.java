package org.sigcert.links.lapd;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.lapd.TeiMessage;
import org.sigcert.codecs.lapd.TeiMessage.Action;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/**
 * A fixed number of data links: the terminals that we play on the user side, or either end of a point-to-point access.
 * Each gets its TEI and establishes by itself, because only an answer shows that the far end is there.
 */
final class Terminals extends DChannel {
    private static final int REFERENCES = 1 << 16;

    private final List<Terminal> terminals = new ArrayList<>();
    private final Random random;
    private boolean denied;
    private int strangeTei = -1;

    Terminals(LapdSettings settings, LayerContext context) {
        super(settings, context);
        random = new Random(context.scheduler().nanos());
        for (int endpoint = 0; endpoint < settings.access().endpoints(); endpoint++) {
            terminals.add(new Terminal(endpoint));
        }
    }

    private boolean automatic() {
        return settings.access().fixedTeis().isEmpty();
    }

    @Override
    public void start() {
        for (Terminal terminal : terminals) {
            if (settings.listening() && !automatic()) {
                // The far end has just written, most likely its own SABME. Ours would only collide with it.
                terminal.takeFixedTei();
                terminal.retry.start(settings.t200());
            } else {
                terminal.attach();
            }
        }
    }

    @Override
    public void stop() {
        terminals.forEach(terminal -> terminal.dataLink().ifPresent(DataLink::stop));
    }

    @Override
    Optional<DataLink> dataLink(int endpoint) {
        return endpoint >= 0 && endpoint < terminals.size()
                ? terminals.get(endpoint).dataLink()
                : Optional.empty();
    }

    @Override
    void route(LapdFrame frame) {
        for (Terminal terminal : terminals) {
            DataLink link = terminal.link;
            if (link != null && link.tei() == frame.tei()) {
                link.receive(frame);
                return;
            }
        }
        strangeTei = frame.tei();
    }

    @Override
    void manage(TeiMessage message) {
        if (!settings.access().network()) {
            terminals.forEach(terminal -> terminal.manage(message));
        }
    }

    @Override
    public List<Step> steps() {
        String stranger = "the far end uses TEI " + strangeTei + ", so check the options access, mode and tei";
        if (terminals.stream().anyMatch(terminal -> terminal.link == null)) {
            String cause = denied
                    ? "the network denied the request, so it has none free"
                    : suspicion(strangeTei >= 0 ? stranger : "the access may be point-to-point (option mode)");
            return List.of(new Step("tei", false, "no TEI was assigned: " + cause));
        }
        String teis = terminals.stream()
                .flatMap(terminal -> terminal.dataLink().stream())
                .map(link -> String.valueOf(link.tei()))
                .collect(Collectors.joining(", "));
        Step lapd = terminals.stream()
                .filter(terminal -> !terminal.answered)
                .findFirst()
                .map(terminal -> terminal.refused
                        ? "the far end refuses to establish (DM); check that the access is in service"
                        : "no answer to SABME: " + suspicion(strangeTei >= 0 ? stranger : "check the option tei"))
                .map(cause -> new Step("lapd", false, cause))
                .orElse(new Step("lapd", true, "the far end accepted multiple-frame operation"));
        return List.of(new Step("tei", true, (automatic() ? "assigned " : "fixed at ") + teis), lapd);
    }

    private final class Terminal implements DataLink.Owner {
        private final int endpoint;
        private final Alarm retry = new Alarm(context.scheduler(), this::attach);
        private @Nullable DataLink link;
        private int reference = -1;
        private boolean answered;
        private boolean refused;

        Terminal(int endpoint) {
            this.endpoint = endpoint;
        }

        Optional<DataLink> dataLink() {
            return Optional.ofNullable(link);
        }

        void takeFixedTei() {
            link = new DataLink(Terminals.this, settings.access().fixedTeis().get(endpoint), endpoint, this);
        }

        void attach() {
            if (link == null && !automatic()) {
                takeFixedTei();
            }
            if (link != null) {
                link.probe();
                return;
            }
            reference = freshReference();
            write(Action.REQUEST, reference, LapdFrame.GROUP_TEI);
            retry.start(settings.t202());
        }

        private int freshReference() {
            return random.ints(0, REFERENCES)
                    .filter(candidate -> terminals.stream().noneMatch(other -> other.reference == candidate))
                    .findFirst()
                    .orElseThrow();
        }

        void manage(TeiMessage message) {
            if (link == null) {
                if (message.reference() == reference) {
                    onAnswer(message);
                }
            } else if (message.tei() == link.tei() || message.tei() == LapdFrame.GROUP_TEI) {
                if (message.type() == Action.CHECK_REQUEST) {
                    write(Action.CHECK_RESPONSE, freshReference(), link.tei());
                } else if (message.type() == Action.REMOVE) {
                    lose("the network removed TEI " + link.tei());
                } else if (message.type() == Action.ASSIGNED
                        && message.tei() == link.tei()
                        && message.reference() != reference) {
                    lose("the network gave TEI " + link.tei() + " to another terminal");
                }
            }
        }

        private void onAnswer(TeiMessage message) {
            if (message.type() == Action.DENIED) {
                denied = true;
            } else if (message.type() == Action.ASSIGNED && message.tei() != LapdFrame.GROUP_TEI) {
                denied = false;
                retry.stop();
                link = new DataLink(Terminals.this, message.tei(), endpoint, this);
                link.probe();
            }
        }

        private void lose(String cause) {
            dataLink().ifPresent(DataLink::abandon);
            if (automatic()) {
                link = null;
                reference = -1;
            }
            answered = false;
            context.down(cause);
            retry.start(settings.t200());
        }

        @Override
        public void established() {
            retry.stop();
            answered = true;
            refused = false;
            if (terminals.stream().allMatch(terminal -> terminal.answered)) {
                context.up();
            }
        }

        @Override
        public void refused() {
            refused = true;
            if (!answered) {
                retry.start(settings.t200());
            }
        }

        @Override
        public void unanswered() {
            refused = false;
            lose("the far end has stopped answering at layer 2");
        }
    }
}
