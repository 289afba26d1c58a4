package org.sigcert.catalog.notation;

/** What the link layer under a port can report. */
public enum Signal implements Awaited {
    ESTABLISH_CONFIRMED("confirmation that the data link is established"),
    ESTABLISHED("a reset or new establishment of the data link"),
    RELEASE_CONFIRMED("confirmation that the data link is released"),
    RELEASED("the loss of the data link"),
    /** Read by the engine itself: a case cannot wait for it. */
    DELIVERED("acknowledgement of all that was sent"),
    /** Read by the engine itself: a case cannot wait for it. */
    DELAYED("a retransmission");

    private final String words;

    Signal(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
