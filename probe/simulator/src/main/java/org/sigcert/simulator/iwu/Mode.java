package org.sigcert.simulator.iwu;

import static org.sigcert.simulator.iwu.Feature.*;

import java.util.Set;

/** The conforming ways to set the unit up. */
enum Mode {
    PLAIN("isup", BEARER_FROM_SDP, ASSERTED_IDENTITY, CONTINUITY, OFFERS_PRECONDITIONS),
    FORWARD("bicc", BICC, BEARER_FROM_SDP, ASSERTED_IDENTITY, CONTINUITY, ACM_AT_ONCE, REDIRECTION),
    IETF("rfc3398", RFC_3398, CONTINUITY, OVERLAP_TO_SIP, REDIRECTION),
    BACKWARD("bicc-backward", BICC, BACKWARD_BEARER, ASSERTED_IDENTITY, OVERLAP_TO_SIP);

    final String id;
    final Set<Feature> features;

    Mode(String id, Feature... features) {
        this.id = id;
        this.features = Set.of(features);
    }
}
