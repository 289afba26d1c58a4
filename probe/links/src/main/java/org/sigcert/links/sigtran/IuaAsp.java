package org.sigcert.links.sigtran;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sigtran.Kind;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.sigtran.Tag;
import org.sigcert.links.Indication;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Access;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/** IUA's ASP. The link is up once the gateway has established each of our data links, which proves the D channel. */
final class IuaAsp extends Iua {
    /** Longer than a gateway's LAPD takes to give up. */
    private static final Duration ANSWER_WAIT = Duration.ofSeconds(8);

    private static final int MOST_WAITING = 256;

    private enum State {
        RELEASED,
        ESTABLISHING,
        ESTABLISHED,
        RELEASING
    }

    private final Map<Integer, RemoteLink> links = new TreeMap<>();
    private final Set<Integer> proven = new HashSet<>();
    private final Alarm retry;
    private @Nullable String trouble;

    IuaAsp(AspSettings settings, Access access, LayerContext context) {
        super(settings, access, context);
        retry = new Alarm(context.scheduler(), this::prove);
    }

    @Override
    Set<Kind> inbound() {
        return EnumSet.of(
                Kind.DATA_INDICATION,
                Kind.UNIT_DATA_INDICATION,
                Kind.ESTABLISH_CONFIRM,
                Kind.ESTABLISH_INDICATION,
                Kind.RELEASE_CONFIRM,
                Kind.RELEASE_INDICATION,
                Kind.TEI_STATUS_CONFIRM,
                Kind.TEI_STATUS_INDICATION);
    }

    @Override
    Kind unitData() {
        return Kind.UNIT_DATA_REQUEST;
    }

    @Override
    void activated() {
        prove();
    }

    private void prove() {
        if (isProven()) {
            context.up();
            return;
        }
        teis.stream()
                .filter(tei -> !proven.contains(tei) && link(tei).state == State.RELEASED)
                .forEach(tei -> link(tei).request(State.ESTABLISHING));
        retry.start(Asp.T_ACK);
    }

    private boolean isProven() {
        return asp.isActive() && proven.containsAll(teis);
    }

    private void lose(int tei, String cause) {
        trouble = cause;
        proven.remove(tei);
        context.down(cause);
        retry.start(Asp.T_ACK);
    }

    @Override
    void deactivated() {
        links.values().forEach(RemoteLink::released);
        proven.clear();
        retry.stop();
    }

    private RemoteLink link(int tei) {
        return links.computeIfAbsent(tei, RemoteLink::new);
    }

    @Override
    void handle(Kind kind, int tei, SigtranMessage message) {
        RemoteLink link = link(tei);
        switch (kind) {
            case DATA_INDICATION -> deliver(tei, message);
            case ESTABLISH_INDICATION -> link.established();
            case ESTABLISH_CONFIRM -> {
                if (link.state == State.ESTABLISHING) {
                    link.established();
                }
            }
            case RELEASE_CONFIRM -> {
                if (link.state == State.RELEASING) {
                    link.released();
                }
            }
            case RELEASE_INDICATION -> {
                link.released();
                if (message.number(Tag.RELEASE_REASON).equals(Optional.of(RELEASE_BY_PHYSICAL_LAYER))) {
                    lose(tei, "the gateway reports that the line is down; check the cable and the equipment");
                }
            }
            default -> {
                if (message.number(Tag.TEI_STATUS).equals(Optional.of(TEI_UNASSIGNED))) {
                    link.released();
                    if (teis.contains(tei)) {
                        lose(tei, "the gateway has no TEI " + tei + "; check the option tei");
                    }
                }
            }
        }
    }

    @Override
    void sendOn(int tei, Octets message) {
        RemoteLink link = link(tei);
        if (link.waiting.size() >= MOST_WAITING) {
            link.released();
            return;
        }
        link.waiting.add(message);
        if (link.state == State.ESTABLISHED) {
            link.flush();
        } else {
            establishOn(tei);
        }
    }

    @Override
    void establishOn(int tei) {
        RemoteLink link = link(tei);
        if (link.state == State.RELEASING) {
            indicate(tei, Indication.RELEASE_CONFIRMED);
        }
        link.asked = true;
        if (link.state != State.ESTABLISHING) {
            link.request(State.ESTABLISHING);
        }
    }

    @Override
    void releaseOn(int tei) {
        RemoteLink link = link(tei);
        link.waiting.clear();
        link.asked = false;
        if (link.state == State.RELEASED) {
            indicate(tei, Indication.RELEASE_CONFIRMED);
        } else if (link.state != State.RELEASING) {
            link.request(State.RELEASING);
        }
    }

    @Override
    public List<Step> steps() {
        if (teis.isEmpty()) {
            return List.of(asp.step());
        }
        String guess = "check the gateway's line, which side it plays, and the options mode and tei";
        return List.of(
                asp.step(),
                isProven()
                        ? new Step("lapd", true, "the gateway established the TEIs " + teis)
                        : new Step(
                                "lapd",
                                false,
                                "the gateway has not established the TEIs " + teis + ": "
                                        + Objects.requireNonNullElse(trouble, guess)));
    }

    /** What we know of one of the gateway's data links. */
    private final class RemoteLink {
        private final int tei;
        private final List<Octets> waiting = new ArrayList<>();
        private final Alarm answer = new Alarm(context.scheduler(), this::unanswered);
        private State state = State.RELEASED;
        private boolean asked;

        RemoteLink(int tei) {
            this.tei = tei;
        }

        void request(State pending) {
            state = pending;
            write(
                    pending == State.ESTABLISHING
                            ? about(Kind.ESTABLISH_REQUEST, tei)
                            : about(Kind.RELEASE_REQUEST, tei).with(Tag.RELEASE_REASON, RELEASE_BY_MANAGEMENT));
            answer.start(ANSWER_WAIT);
        }

        void established() {
            if (state == State.RELEASING) {
                return;
            }
            answer.stop();
            state = State.ESTABLISHED;
            indicate(tei, asked ? Indication.ESTABLISH_CONFIRMED : Indication.ESTABLISHED);
            asked = false;
            proven.add(tei);
            if (isProven()) {
                trouble = null;
                context.up();
            }
            flush();
        }

        void flush() {
            if (!waiting.isEmpty()) {
                waiting.forEach(message -> writeData(Kind.DATA_REQUEST, tei, message));
                waiting.clear();
                indicate(tei, Indication.DELIVERED);
            }
        }

        void released() {
            if (state == State.RELEASING) {
                indicate(tei, Indication.RELEASE_CONFIRMED);
            } else if (state == State.ESTABLISHED || asked) {
                indicate(tei, Indication.RELEASED);
            }
            answer.stop();
            waiting.clear();
            asked = false;
            state = State.RELEASED;
        }

        private void unanswered() {
            released();
            lose(tei, "the gateway does not answer for TEI " + tei + "; check the options interface and tei");
        }
    }
}
