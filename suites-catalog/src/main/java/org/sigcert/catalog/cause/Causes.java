package org.sigcert.catalog.cause;

/** The cause values and locations of Q.850 that the suites name. */
public final class Causes {
    public static final int UNALLOCATED_NUMBER = 1;
    public static final int NO_ROUTE = 3;
    public static final int PREEMPTION = 8;
    public static final int PREEMPTION_FOR_REUSE = 9;
    public static final int NORMAL_CLEARING = 16;
    public static final int USER_BUSY = 17;
    public static final int NO_USER_RESPONDING = 18;
    public static final int NO_ANSWER = 19;
    public static final int CALL_REJECTED = 21;
    public static final int ADDRESS_INCOMPLETE = 28;
    public static final int FACILITY_REJECTED = 29;
    public static final int NO_CIRCUIT = 34;
    public static final int ACCESS_INFORMATION_DISCARDED = 43;
    public static final int PRECEDENCE_CALL_BLOCKED = 46;
    public static final int BARRED_WITHIN_CUG = 55;
    public static final int BEARER_NOT_IMPLEMENTED = 65;
    public static final int FACILITY_NOT_IMPLEMENTED = 69;
    public static final int NOT_MEMBER_OF_CUG = 87;
    public static final int INCOMPATIBLE_DESTINATION = 88;
    public static final int TIMER_EXPIRY = 102;

    public static final int USER = 0;
    public static final int LOCAL_PUBLIC = 2;
    public static final int TRANSIT = 3;
    public static final int REMOTE_PUBLIC = 4;
    public static final int REMOTE_PRIVATE = 5;
    public static final int INTERNATIONAL = 7;
    public static final int BEYOND_INTERWORKING = 10;

    private Causes() {}
}
