package org.sigcert.simulator.iwu;

import java.time.Duration;
import java.util.Set;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.simulator.Defect;

/** How the unit is provisioned. */
record Settings(Mode mode, Set<Defect> faults) {
    static final int OWN_POINT_CODE = 2;
    static final int ADJACENT_POINT_CODE = 1;
    static final int NATIONAL_NETWORK = 2;
    static final int CIRCUITS = 128;

    /** Max-Forwards for each unit of the hop counter. */
    static final int HOP_FACTOR = 2;

    boolean has(Feature feature) {
        return mode.features.contains(feature);
    }

    boolean has(Fault fault) {
        return faults.contains(fault);
    }

    boolean followsRfc() {
        return has(Feature.RFC_3398);
    }

    /** A call instance code starts beyond what ISUP's twelve bits could hold. */
    long firstCircuit() {
        return has(Feature.BICC) ? 0x10001 : 1;
    }

    int serviceIndicator() {
        return has(Feature.BICC) ? Isup.BICC : Isup.ISUP;
    }

    Duration actual(Timeout timeout) {
        return has(Fault.FAST_TIMERS)
                ? timeout.declared.dividedBy(2)
                : timeout.declared.multipliedBy(has(Fault.SLOW_TIMERS) ? 3 : 1);
    }
}
