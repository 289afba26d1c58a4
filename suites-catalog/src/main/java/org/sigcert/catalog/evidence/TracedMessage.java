package org.sigcert.catalog.evidence;

import java.time.Instant;
import org.sigcert.codecs.message.Octets;

/**
 * One packet of the trace, with what the journal adds to it.
 *
 * @param frame its number in the trace, from 1
 * @param caseId empty between cases
 * @param endpoint with the link, this names the port; {@code Port.BROADCAST} for all of the link's ports
 * @param inbound whether the equipment sent it
 */
public record TracedMessage(
        int frame, Instant time, String caseId, String link, int endpoint, boolean inbound, Octets octets) {}
