package org.sigcert.portal.campaigns;

/** Where a campaign stands. Only a booked or a running one holds its bench. */
public enum CampaignState {
    BOOKED,
    /** Handed to the probe, whose evidence has not all come back. */
    RUNNING,
    /** The portal has recomputed every verdict from the evidence. */
    FINISHED,
    /** Cancelled before it started. */
    CANCELLED,
    /** The slot passed with no probe to take it. */
    MISSED,
    /** The probe could not run it to an end, or was not heard from again. */
    LOST,
    /** The evidence does not bear out the probe's result, or is not of what was ordered. */
    REFUSED
}
