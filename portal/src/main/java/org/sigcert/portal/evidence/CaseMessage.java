package org.sigcert.portal.evidence;

import java.time.Instant;
import org.sigcert.codecs.message.Dissection;

/**
 * One message of the trace.
 *
 * @param phase preamble, body, check or postamble
 * @param port the party that the probe played
 * @param tree its offsets count the octets of {@code hex}
 */
public record CaseMessage(
        int frame,
        String phase,
        Instant at,
        String link,
        String port,
        boolean fromEquipment,
        String protocol,
        String name,
        String hex,
        Dissection tree) {}
