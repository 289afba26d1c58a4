package org.sigcert.codecs.pcap;

import java.io.IOException;

/** A capture file that cannot be read. The message names the cause. */
public final class BadCapture extends IOException {
    private static final long serialVersionUID = 1;

    public BadCapture(String cause) {
        super(cause);
    }
}
