package org.sigcert.links.lapd;

import java.time.Duration;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.address.LinkOptions;
import org.sigcert.links.layer.Access;

/** The system parameters of Q.921, as the address sets them. */
record LapdSettings(Access access, boolean listening, Duration t200, Duration t203, int n200, int window) {
    static LapdSettings of(LinkAddress address, LinkProfile profile) {
        LinkOptions options = address.options();
        Access access = Access.of(options, profile);
        return new LapdSettings(
                access,
                address.listen(),
                options.seconds("t200", Duration.ofSeconds(1)),
                // The user side polls an idle link first, so that a poll from the network means that a frame was lost.
                options.seconds("t203", Duration.ofSeconds(access.network() ? 10 : 5)),
                options.whole("n200", 1, 100, 3),
                options.whole("window", 1, 127, access.primary() ? 7 : 1));
    }

    /** How long to wait for a TEI. */
    Duration t202() {
        return t200.multipliedBy(2);
    }
}
