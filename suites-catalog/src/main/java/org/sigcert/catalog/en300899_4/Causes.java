package org.sigcert.catalog.en300899_4;

/** The cause values that the suite uses. */
final class Causes {
    static final int NORMAL_CLEARING = 16;
    static final int USER_BUSY = 17;
    static final int CALL_REJECTED = 21;

    private Causes() {}
}
