package org.sigcert.simulator.exchange;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.sigcert.simulator.Defect;

/**
 * How an exchange is built. What an operator can change is in its {@link Arrangement}.
 *
 * @param restarts whether RESTART follows the re-establishment of a data link
 * @param timers those that differ from their usual values
 */
record Settings(
        Office office,
        AddressComplete addressComplete,
        boolean restarts,
        Map<Timeout, Duration> timers,
        Set<Defect> faults) {
    /** When the destination exchange sends ACM. */
    enum AddressComplete {
        /** As it offers the call. A gateway set up so also sends every optional COT and CPG. */
        EARLY,
        ON_ANY_RESPONSE,
        /** When there is alerting or progress to report. */
        LATE
    }

    boolean has(Defect fault) {
        return faults.contains(fault);
    }

    boolean isEarly() {
        return addressComplete == AddressComplete.EARLY;
    }
}
