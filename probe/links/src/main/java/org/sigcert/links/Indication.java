package org.sigcert.links;

/** What happened to one endpoint of a link. */
public enum Indication {
    /** Acknowledged mode began, as {@link Link#establish} asked. */
    ESTABLISH_CONFIRMED,
    /** Acknowledged mode began or was reset without being asked for. Messages may have been lost. */
    ESTABLISHED,
    /** Acknowledged mode ended, as {@link Link#release} asked. */
    RELEASE_CONFIRMED,
    /** Acknowledged mode ended without being asked to, or could not be established. */
    RELEASED,
    /** Everything sent so far was acknowledged. A layer without acknowledgements says so once it has written it. */
    DELIVERED,
    /** A message, in either direction, had to be sent again, so its time of arrival says little. */
    DELAYED
}
