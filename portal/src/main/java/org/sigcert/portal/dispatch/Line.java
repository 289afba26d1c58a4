package org.sigcert.portal.dispatch;

import java.util.UUID;

/**
 * One connection of one probe.
 *
 * @param instance the probe's data directory
 */
record Line(UUID probe, UUID instance, UUID connection) {}
