package org.sigcert.links.sigtran;

import java.time.Duration;
import java.util.Optional;
import org.sigcert.codecs.sigtran.Kind;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.sigtran.Tag;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/** Asks a quiet peer for a sign of life, and gives up on one that shows none. */
final class Heartbeat {
    private static final int MOST_UNANSWERED = 2;

    private final LayerContext context;
    private final Optional<Duration> interval;
    private final Alarm quiet;
    private int unanswered;

    Heartbeat(LayerContext context, Optional<Duration> interval) {
        this.context = context;
        this.interval = interval;
        this.quiet = new Alarm(context.scheduler(), this::beat);
    }

    boolean isAwaitingAnswer() {
        return unanswered > 0;
    }

    void heard() {
        unanswered = 0;
        interval.ifPresent(quiet::start);
    }

    private void beat() {
        if (unanswered++ == MOST_UNANSWERED) {
            context.restart("the far end does not answer heartbeats; if it never does, set heartbeat=off");
            return;
        }
        context.write(SigtranMessage.of(Kind.BEAT)
                .with(Tag.HEARTBEAT_DATA, unanswered)
                .encode());
        interval.ifPresent(quiet::start);
    }
}
