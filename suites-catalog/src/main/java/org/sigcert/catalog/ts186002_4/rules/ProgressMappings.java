package org.sigcert.catalog.ts186002_4.rules;

import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.codecs.isup.IsupFields.INTERWORKING;
import static org.sigcert.codecs.isup.IsupFields.ISUP_INDICATOR;

import java.util.List;
import org.sigcert.catalog.notation.Check;

/** The tables of RFC 3398 for call progress. Profiles A and B of Q.1912.5 map alerting alone. */
public final class ProgressMappings {
    /** 7.2.9. */
    public static final List<Mapping> RFC_EVENT_TO_STATUS =
            List.of(map(2, 183), map(3, 183), map(4, 181), map(5, 181), map(6, 181));

    /** 8.2.3, once an ACM has been sent. A 183 may also be reported as in-band information. */
    public static final List<Mapping> RFC_STATUS_TO_EVENT = List.of(map(181, 6), map(182, 2), map(183, 2, 3));

    /** 7.2.1.1 and 8.2.3: ISUP all the way with no interworking or, as the operator's option, the opposite. */
    public static final Check EITHER_WAY = anyOf(
            Check.allOf(is(INTERWORKING, 0), is(ISUP_INDICATOR, 1)),
            Check.allOf(is(INTERWORKING, 1), is(ISUP_INDICATOR, 0)));

    private ProgressMappings() {}

    private static Mapping map(int from, Integer... to) {
        return new Mapping(from, List.of(to));
    }
}
