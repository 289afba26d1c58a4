package org.sigcert.catalog.isup;

/** The values of ISUP's indicators that several suites name. */
public final class Indicators {
    // Event
    public static final int EVENT_ALERTING = 1;
    public static final int EVENT_PROGRESS = 2;
    public static final int EVENT_IN_BAND = 3;
    public static final int EVENT_FORWARDED = 6;

    // Presentation, which DSS1 codes alike
    public static final int ALLOWED = 0;
    public static final int RESTRICTED = 1;
    public static final int NOT_AVAILABLE = 2;

    // Screening, which DSS1 codes alike
    public static final int NOT_VERIFIED = 0;
    public static final int VERIFIED = 1;
    public static final int NETWORK_PROVIDED = 3;

    private Indicators() {}
}
