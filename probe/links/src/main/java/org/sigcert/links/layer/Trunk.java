package org.sigcert.links.layer;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp3.Mtp3Message;
import org.sigcert.links.Indication;

/**
 * A layer that carries MTP3's users. It has the one endpoint 0, which is in acknowledged mode for as long as the link
 * is up.
 */
public abstract class Trunk implements Layer {
    public static final List<String> PAYLOADS = List.of("isup", "bicc");
    /** The cause in UPU and DUPU for a user part that does not exist. */
    protected static final int UNEQUIPPED = 1;

    private static final Set<Integer> OUR_USER_PARTS = Set.of(5, 13);
    /** Nothing announces that a user part is back, so it is tried again after this long. */
    private static final Duration USER_PART_PAUSE = Duration.ofSeconds(5);

    protected final LayerContext context;
    private final Alarm userPartPause;
    private boolean inService;
    private @Nullable String prohibited;
    private @Nullable String userPartMissing;

    protected Trunk(LayerContext context) {
        this.context = context;
        this.userPartPause = new Alarm(context.scheduler(), () -> {
            userPartMissing = null;
            report();
        });
    }

    protected abstract void transfer(Mtp3Message message);

    /** Tells the sender, where the layer's role allows, that we lack the user part which its message is for. */
    protected abstract void refuseUserPart(Mtp3Message message);

    /** A link may be shared with SCCP or another user part, whose messages must not count against the equipment. */
    protected final void distribute(Mtp3Message message) {
        if (OUR_USER_PARTS.contains(message.si())) {
            context.received(0, message.encode());
        } else {
            refuseUserPart(message);
        }
    }

    @Override
    public final void send(int endpoint, Octets message) {
        Mtp3Message.decode(message)
                .value()
                .filter(whole -> endpoint == 0 && isUp())
                .ifPresentOrElse(this::transfer, () -> context.indicate(endpoint, Indication.RELEASED));
    }

    @Override
    public final void establish(int endpoint) {
        context.indicate(endpoint, endpoint == 0 && isUp() ? Indication.ESTABLISH_CONFIRMED : Indication.RELEASED);
    }

    @Override
    public final void release(int endpoint) {
        context.indicate(endpoint, Indication.RELEASE_CONFIRMED);
    }

    private boolean isUp() {
        return inService && obstacle().isEmpty();
    }

    /** Why the far point code cannot be reached, though the link itself works. */
    protected final Optional<String> obstacle() {
        return Optional.ofNullable(prohibited != null ? prohibited : userPartMissing);
    }

    protected final void enterService() {
        inService = true;
        report();
    }

    /** Forgets what the far end said of its routes. The caller reports the link down. */
    protected final void leaveService() {
        inService = false;
        prohibited = null;
        userPartMissing = null;
        userPartPause.stop();
    }

    protected final void prohibit(long pointCode, String message) {
        prohibited = "point code " + pointCode + " cannot be reached (" + message + "); check the option dpc, and the"
                + " gateway's route and link to the equipment";
        report();
    }

    protected final void allow() {
        prohibited = null;
        report();
    }

    protected final void userPartUnavailable(long pointCode, int userPart, String message) {
        if (OUR_USER_PARTS.contains(userPart)) {
            userPartMissing = "point code " + pointCode + " has no user part " + userPart + " in service (" + message
                    + "); check that it is the equipment's, and that its call control runs";
            userPartPause.start(USER_PART_PAUSE);
            report();
        }
    }

    private void report() {
        if (isUp()) {
            context.up();
        } else {
            obstacle().ifPresent(context::down);
        }
    }
}
