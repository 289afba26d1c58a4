package org.sigcert.links.sscop;

import java.time.Duration;
import java.util.stream.Stream;
import org.sigcert.links.address.LinkOptions;

/**
 * The defaults repeat and poll sooner than Q.2130's, so that a lost datagram disturbs a case as little as it can.
 *
 * @param control between repeats of BGN, END, RS and ER
 * @param poll between polls while a message awaits acknowledgement or credit, or a poll awaits its answer
 * @param keepAlive between polls otherwise
 * @param noResponse how long the far end may leave polls or repeats unanswered
 */
record Timers(Duration control, Duration poll, Duration keepAlive, Duration noResponse) {
    static Timers of(LinkOptions options) {
        Timers timers = new Timers(
                options.seconds("cc", Duration.ofMillis(250)),
                options.seconds("poll", Duration.ofMillis(100)),
                options.seconds("keepalive", Duration.ofSeconds(2)),
                options.seconds("noresponse", Duration.ofSeconds(7)));
        if (Stream.of(timers.control, timers.poll, timers.keepAlive)
                .anyMatch(it -> it.compareTo(timers.noResponse) >= 0)) {
            throw new IllegalArgumentException("option noresponse must be longer than cc, poll and keepalive");
        }
        return timers;
    }
}
