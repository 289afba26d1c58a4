package org.sigcert.catalog.en300443_3;

/** Values of fields. Causes and call states go by their numbers, as in the purposes. */
final class Codes {
    // VP-associated signalling
    static final int ASSOCIATED = 0;
    static final int EXPLICIT = 1;

    // Preferred/exclusive
    static final int EXCLUSIVE_VCI = 0;
    static final int ANY_VCI = 1;

    // Restart class
    static final int ONE_CHANNEL = 0;
    static final int ONE_PATH = 1;
    static final int ALL_CHANNELS = 2;

    // Global call states
    static final int REST_0_VALUE = 0;
    static final int REST_1_VALUE = 61;
    static final int REST_2_VALUE = 62;

    static final int SIGNALLING_VCI = 5;

    private Codes() {}
}
