package org.sigcert.links.sip;

import java.time.Duration;
import java.util.Optional;
import org.sigcert.links.address.LinkOptions;

/**
 * @param t1 the first wait before a message is sent again
 * @param heartbeat the quiet time before a ping; empty if the peer is never pinged
 * @param noResponse how long the peer may stay silent after a ping
 */
record SipTimers(Duration t1, Optional<Duration> heartbeat, Duration noResponse) {
    static SipTimers of(LinkOptions options) {
        boolean off = options.text("heartbeat").equals(Optional.of("off"));
        return new SipTimers(
                options.seconds("t1", Duration.ofMillis(500)),
                off ? Optional.empty() : Optional.of(options.seconds("heartbeat", Duration.ofSeconds(10))),
                options.seconds("noresponse", Duration.ofSeconds(7)));
    }

    Duration t2() {
        return t1.multipliedBy(8);
    }

    /** After this long a transaction is given up. */
    Duration lifetime() {
        return t1.multipliedBy(64);
    }
}
