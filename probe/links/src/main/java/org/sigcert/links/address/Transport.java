package org.sigcert.links.address;

import java.util.Locale;

/** What carries a link layer's PDUs. */
public enum Transport {
    SCTP,
    TCP,
    UDP;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
