package org.sigcert.links.sigtran;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sigtran.CommonHeader;
import org.sigcert.codecs.sigtran.Kind;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.sigtran.Tag;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/**
 * ASP state and traffic maintenance, which M3UA and IUA share. Whenever a message of the user's may have been lost, in
 * either direction, the link goes down: otherwise the loss would pass for the equipment's silence.
 */
final class Asp {
    static final Duration T_ACK = Duration.ofSeconds(2);
    private static final long AS_INACTIVE = 0x00010002;
    private static final long AS_ACTIVE = 0x00010003;
    private static final long ALTERNATE_ASP_ACTIVE = 0x00020002;

    /** The protocol above the shared procedures. */
    interface Traffic {
        void activated();

        void deactivated();

        /** False if the kind is not one of this protocol's, in our role. */
        boolean handle(Kind kind, SigtranMessage message);

        /** Whether an ERR answers a question of the protocol's own, rather than a message of the user's. */
        default boolean absorbs(SigtranMessage error) {
            return false;
        }
    }

    private enum State {
        DOWN,
        INACTIVE,
        ACTIVE
    }

    private final AspSettings settings;
    private final LayerContext context;
    private final Traffic traffic;
    private final Heartbeat heartbeat;
    private final Alarm request;
    private State ours = State.DOWN;
    private State theirs = State.DOWN;
    private Optional<Long> theirKey = Optional.empty();
    private boolean active;
    private @Nullable String trouble;

    Asp(AspSettings settings, LayerContext context, Traffic traffic) {
        this.settings = settings;
        this.context = context;
        this.traffic = traffic;
        this.heartbeat = new Heartbeat(context, settings.heartbeat());
        this.request = new Alarm(context.scheduler(), this::request);
    }

    void start() {
        request();
    }

    void stop() {
        if (ours != State.DOWN) {
            write(SigtranMessage.of(Kind.ASPDN));
        }
    }

    boolean isActive() {
        return active;
    }

    /** The routing context or interface identifier of what we send. */
    Optional<Long> key() {
        return settings.twoWay() ? theirKey : settings.key().or(() -> theirKey);
    }

    void write(SigtranMessage message) {
        context.write(message.encode());
    }

    /** Whether a message of traffic may be taken. If not, it has been refused. */
    boolean admits(SigtranMessage message) {
        // Traffic has streams of its own, so it can overtake the acknowledgement of our ASPAC.
        if (!active && ours == State.DOWN && theirs != State.ACTIVE) {
            write(ErrorCode.UNEXPECTED_MESSAGE.message());
            return false;
        }
        return keyFits(message);
    }

    /** Tells the far end that its message was discarded. */
    void refuse(SigtranMessage error, String cause) {
        write(error);
        complain(cause);
    }

    private void complain(String cause) {
        trouble = cause;
        if (active) {
            context.restart(cause);
        }
    }

    void read(Octets pdu) {
        SigtranMessage.decode(pdu).match(this::dispatch, fault -> {
            boolean version = pdu.length() > 0 && pdu.at(0) != CommonHeader.VERSION;
            ErrorCode code = version ? ErrorCode.INVALID_VERSION : ErrorCode.PARAMETER_FIELD_ERROR;
            refuse(code.message(), "the far end sent something that is not " + settings.dialect() + ": " + fault);
        });
        heartbeat.heard();
    }

    private void dispatch(SigtranMessage message) {
        Kind kind = message.kind().orElse(null);
        if (kind == null) {
            unsupported(message);
            return;
        }
        switch (kind) {
            case ERR -> onError(message);
            case NTFY -> onNotify(message);
            case BEAT -> write(new SigtranMessage(kind.messageClass(), Kind.BEAT_ACK.type(), message.parameters()));
            case BEAT_ACK -> {}
            case ASPUP, ASPDN, ASPAC, ASPIA -> onRequest(kind, message);
            case ASPUP_ACK, ASPDN_ACK, ASPAC_ACK, ASPIA_ACK -> onAcknowledgement(kind);
            default -> {
                if (!traffic.handle(kind, message)) {
                    unsupported(message);
                }
            }
        }
    }

    private void unsupported(SigtranMessage message) {
        int messageClass = message.messageClass();
        boolean knownClass = settings.dialect() == AspSettings.Dialect.M3UA
                ? messageClass <= Kind.ASPAC.messageClass()
                : messageClass == 0 || (messageClass >= 3 && messageClass <= Kind.DATA_REQUEST.messageClass());
        write((knownClass ? ErrorCode.UNSUPPORTED_MESSAGE_TYPE : ErrorCode.UNSUPPORTED_MESSAGE_CLASS).message());
        if (!active) {
            trouble = "the far end sent message class " + messageClass + ", type " + message.type()
                    + "; check that it speaks " + settings.dialect() + " and the option role";
        }
    }

    private void onError(SigtranMessage error) {
        boolean lacksHeartbeat = heartbeat.isAwaitingAnswer() && ErrorCode.UNSUPPORTED_MESSAGE_TYPE.isIn(error);
        if (!lacksHeartbeat && !traffic.absorbs(error)) {
            complain(ErrorCode.describe(error));
        }
    }

    private void onNotify(SigtranMessage message) {
        if (ours == State.ACTIVE && message.number(Tag.STATUS).equals(Optional.of(ALTERNATE_ASP_ACTIVE))) {
            fallBack(State.INACTIVE, "another ASP has taken over our traffic");
        }
    }

    private void request() {
        if (!settings.initiates() || ours == State.ACTIVE) {
            return;
        }
        write(
                ours == State.DOWN
                        ? SigtranMessage.of(Kind.ASPUP).with(Tag.ASP_IDENTIFIER, settings.aspId())
                        : SigtranMessage.of(Kind.ASPAC)
                                .with(Tag.TRAFFIC_MODE, settings.trafficMode())
                                .with(settings.dialect().keyTag, settings.key()));
        request.start(T_ACK);
    }

    private void onAcknowledgement(Kind kind) {
        if (!settings.initiates()) {
            return;
        }
        if (kind == Kind.ASPUP_ACK && ours == State.DOWN) {
            ours = State.INACTIVE;
            trouble = null;
            request();
        } else if (kind == Kind.ASPAC_ACK && ours == State.INACTIVE) {
            ours = State.ACTIVE;
            request.stop();
            update("");
        } else if (kind == Kind.ASPDN_ACK && ours != State.DOWN) {
            fallBack(State.DOWN, "the far end took our ASP down");
        } else if (kind == Kind.ASPIA_ACK && ours == State.ACTIVE) {
            fallBack(State.INACTIVE, "the far end made our ASP inactive");
        }
    }

    private void fallBack(State state, String cause) {
        ours = state;
        trouble = cause;
        request.start(T_ACK);
        update(cause);
    }

    private void onRequest(Kind kind, SigtranMessage message) {
        if (!settings.accepts()) {
            write(ErrorCode.UNEXPECTED_MESSAGE.message());
            trouble = "the far end sent " + kind + ", so it is no gateway; check the option role";
        } else if (kind == Kind.ASPUP) {
            write(SigtranMessage.of(Kind.ASPUP_ACK));
            if (theirs == State.DOWN) {
                announce(AS_INACTIVE);
            }
            theirs = State.INACTIVE;
            update("the far end's ASP has started again");
        } else if (kind == Kind.ASPDN) {
            write(SigtranMessage.of(Kind.ASPDN_ACK));
            withdraw(State.DOWN, "the far end's ASP went down");
        } else if (theirs == State.DOWN && (settings.twoWay() || ours == State.DOWN)) {
            write(ErrorCode.UNEXPECTED_MESSAGE.message());
        } else if (kind == Kind.ASPIA) {
            write(echo(Kind.ASPIA_ACK, message));
            withdraw(State.INACTIVE, "the far end's ASP became inactive");
        } else if (settings.twoWay() || keyFits(message)) {
            theirKey = message.number(settings.dialect().keyTag);
            write(echo(Kind.ASPAC_ACK, message));
            announce(AS_ACTIVE);
            theirs = State.ACTIVE;
            update("");
        }
    }

    /** In the single exchange there is one state for both ends, so the far end's withdrawal is ours too. */
    private void withdraw(State state, String cause) {
        theirs = state;
        if (settings.initiates() && !settings.twoWay()) {
            fallBack(state, cause);
        } else {
            trouble = cause;
            update(cause);
        }
    }

    private SigtranMessage echo(Kind acknowledgement, SigtranMessage message) {
        return new SigtranMessage(
                acknowledgement.messageClass(),
                acknowledgement.type(),
                message.parameters().stream()
                        .filter(sent -> sent.tag() == Tag.TRAFFIC_MODE || sent.tag() == settings.dialect().keyTag)
                        .toList());
    }

    private void announce(long status) {
        if (settings.gateway()) {
            write(SigtranMessage.of(Kind.NTFY).with(Tag.STATUS, status).with(settings.dialect().keyTag, key()));
        }
    }

    private boolean keyFits(SigtranMessage message) {
        AspSettings.Dialect dialect = settings.dialect();
        List<Long> keys = message.numbers(dialect.keyTag);
        Optional<Long> wanted = settings.key();
        if (keys.isEmpty()
                || wanted.isEmpty()
                || keys.contains(wanted.get())
                || (settings.twoWay() && theirKey.filter(keys::contains).isPresent())) {
            return true;
        }
        refuse(
                dialect.wrongKey.message().with(dialect.keyTag, keys.get(0)),
                "the far end uses " + dialect.keyName + " " + keys.get(0) + ", but the option " + dialect.keyOption
                        + " is " + wanted.get());
        return false;
    }

    private void update(String causeIfDown) {
        boolean was = active;
        active = settings.twoWay()
                ? ours == State.ACTIVE && theirs == State.ACTIVE
                : ours == State.ACTIVE || theirs == State.ACTIVE;
        if (active && !was) {
            trouble = null;
            traffic.activated();
        } else if (was && !active) {
            traffic.deactivated();
            context.down(causeIfDown);
        }
    }

    Step step() {
        AspSettings.Dialect dialect = settings.dialect();
        if (active) {
            String key =
                    key().map(value -> ", " + dialect.keyName + " " + value).orElse("");
            return new Step(dialect.layer, true, "the ASP is active" + key);
        }
        boolean ourTurn = settings.initiates() && ours != State.ACTIVE;
        State reached = ourTurn ? ours : theirs;
        String stage = (ourTurn ? "no acknowledgement of our " : "the far end has sent no acceptable ")
                + (reached == State.DOWN ? "ASPUP" : "ASPAC");
        String guess = reached == State.DOWN
                ? "check that it speaks " + dialect + " at this port, and the option role"
                : "check the option " + dialect.keyOption;
        return new Step(dialect.layer, false, stage + ": " + Objects.requireNonNullElse(trouble, guess));
    }
}
