package org.sigcert.codecs.isup;

import static org.sigcert.codecs.message.Field.number;
import static org.sigcert.codecs.message.Field.octets;

import org.sigcert.codecs.message.Field;

/** The fields of circuit supervision. */
public final class IsupCircuitFields {
    /** One less than the number of circuits. */
    public static final Field RANGE = number("range", 8);
    /** A bit for each circuit, from bit 1 of the first octet. GRS and CQM have none. */
    public static final Field STATUS = octets("status");

    public static final Field SUPERVISION_TYPE =
            number("circuit group supervision type", 2).naming("maintenance oriented", "hardware failure oriented");
    public static final Field SUPERVISION_SPARE = number("spare", 6);

    private IsupCircuitFields() {}
}
