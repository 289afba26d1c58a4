package org.sigcert.agent.portal;

import java.time.Instant;
import java.time.InstantSource;

/** The portal's time, carried on by this machine's monotonic clock. So no evidence depends on the probe's calendar. */
final class PortalClock implements InstantSource {
    private Instant told = Instant.EPOCH;
    private long toldAt = System.nanoTime();

    synchronized void set(Instant now) {
        told = now;
        toldAt = System.nanoTime();
    }

    @Override
    public synchronized Instant instant() {
        return told.plusNanos(System.nanoTime() - toldAt);
    }
}
