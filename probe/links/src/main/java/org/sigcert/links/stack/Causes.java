package org.sigcert.links.stack;

import org.sigcert.links.address.HostPort;

/** What every transport says of the same trouble. */
public final class Causes {
    public static final String CLOSED = "the far end closed the connection";
    public static final String NOT_READING = "the far end has stopped reading";

    private Causes() {}

    public static String refused(HostPort far) {
        return "connection refused by " + far + "; nothing listens there, so check the port and that the equipment is"
                + " set to accept";
    }

    public static String cannotBind(HostPort ours, String why) {
        return "cannot bind to " + ours + " (" + why + "); it must be a free port at an address of this machine";
    }
}
