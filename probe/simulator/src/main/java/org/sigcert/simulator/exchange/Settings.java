package org.sigcert.simulator.exchange;

import java.util.Set;

/**
 * How the exchange is set up.
 *
 * @param autoAcm whether ACM is sent as soon as the call is offered
 * @param restarts whether RESTART follows the re-establishment of a data link
 */
record Settings(boolean autoAcm, boolean restarts, Set<Fault> faults) {
    static final int OWN_POINT_CODE = 2;
    static final int ADJACENT_POINT_CODE = 1;
    static final int NATIONAL_NETWORK = 2;
    static final int FIRST_CIC = 1;
    static final int LAST_CIC = 31;

    /** The national number of the access. Every number in the exchange's plan is as long as this one. */
    static final String SUBSCRIBER = "2025550100";

    boolean has(Fault fault) {
        return faults.contains(fault);
    }
}
