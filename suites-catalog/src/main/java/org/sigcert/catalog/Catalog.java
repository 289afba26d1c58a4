package org.sigcert.catalog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sigcert.catalog.en300443_3.Dss2UserSuite;
import org.sigcert.catalog.en300899_4.InterworkingSuite;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.ts186002_4.SipInterworkingSuite;
import org.sigcert.forms.BadInput;

/** The suites of this release. */
public final class Catalog {
    private static final List<Suite> SUITES =
            List.of(InterworkingSuite.SUITE, Dss2UserSuite.SUITE, SipInterworkingSuite.SUITE);

    private Catalog() {}

    public static List<Suite> suites() {
        return SUITES;
    }

    public static Optional<Suite> find(String id) {
        return SUITES.stream().filter(it -> it.id().equals(id)).findFirst();
    }

    /** @throws BadInput naming the suites that there are */
    public static Suite require(String id) {
        return find(id).orElseThrow(() -> new BadInput("There is no suite " + id + ". The suites are "
                + SUITES.stream().map(Suite::id).collect(Collectors.joining(", ")) + "."));
    }
}
