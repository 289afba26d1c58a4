package org.sigcert.catalog.ts186002_4.rules;

import java.util.Set;
import org.sigcert.catalog.notation.Rule;

/** Where the rules come from. The lab has the texts of some RFCs, and of no ITU-T Recommendation. */
public final class Sources {
    public static final Rule.Source Q1912 = recalled("Q.1912.5");
    public static final Rule.Source Q764 = recalled("Q.764");
    public static final Rule.Source Q1902 = recalled("Q.1902.4");
    public static final Rule.Source TS29163 = recalled("3GPP TS 29.163");

    private static final Set<Integer> AT_HAND =
            Set.of(3204, 3261, 3262, 3264, 3311, 3312, 3323, 3325, 3326, 3398, 3578, 3966, 4040);

    private Sources() {}

    public static Rule.Source rfc(int number, String section) {
        if (!AT_HAND.contains(number)) {
            throw new IllegalArgumentException("The lab does not have the text of RFC " + number);
        }
        return new Rule.Source("RFC " + number + ", " + section, true);
    }

    public static Rule.Source mapping(String section) {
        return rfc(3398, section);
    }

    public static Rule.Source testSystem(String clause) {
        return new Rule.Source("TS 186 002-4, " + clause, true);
    }

    /** Named without a clause, which the lab could not vouch for. */
    public static Rule.Source recalled(String document) {
        return new Rule.Source(document, false);
    }
}
