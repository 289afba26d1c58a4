package org.sigcert.simulator.iwu;

/** What the unit has in some modes and not in others. */
enum Feature {
    BICC,
    BACKWARD_BEARER,

    /** Follows RFC 3398 where that differs from Q.1912.5. */
    RFC_3398,

    /** Profile B: the bearer follows the SDP. */
    BEARER_FROM_SDP,

    ACM_AT_ONCE,
    ASSERTED_IDENTITY,
    CONTINUITY,
    OFFERS_PRECONDITIONS,
    OVERLAP_TO_SIP,
    REDIRECTION
}
