package org.sigcert.catalog.q788;

/** The cause values and locations of Q.850 that the charts name. */
final class Causes {
    static final int UNALLOCATED_NUMBER = 1;
    static final int NO_ROUTE = 3;
    static final int PREEMPTION = 8;
    static final int PREEMPTION_FOR_REUSE = 9;
    static final int NORMAL_CLEARING = 16;
    static final int USER_BUSY = 17;
    static final int NO_USER_RESPONDING = 18;
    static final int NO_ANSWER = 19;
    static final int CALL_REJECTED = 21;
    static final int ADDRESS_INCOMPLETE = 28;
    static final int FACILITY_REJECTED = 29;
    static final int NO_CIRCUIT = 34;
    static final int ACCESS_INFORMATION_DISCARDED = 43;
    static final int PRECEDENCE_CALL_BLOCKED = 46;
    static final int BARRED_WITHIN_CUG = 55;
    static final int BEARER_NOT_IMPLEMENTED = 65;
    static final int FACILITY_NOT_IMPLEMENTED = 69;
    static final int NOT_MEMBER_OF_CUG = 87;
    static final int INCOMPATIBLE_DESTINATION = 88;
    static final int TIMER_EXPIRY = 102;

    static final int USER = 0;
    static final int TRANSIT = 3;
    static final int REMOTE_PUBLIC = 4;
    static final int REMOTE_PRIVATE = 5;
    static final int INTERNATIONAL = 7;
    static final int BEYOND_INTERWORKING = 10;

    private Causes() {}
}
