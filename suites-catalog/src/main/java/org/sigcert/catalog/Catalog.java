package org.sigcert.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sigcert.catalog.en300443_3.Dss2UserSuite;
import org.sigcert.catalog.en300899_4.InterworkingSuite;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.q788.UniToUniSuite;
import org.sigcert.catalog.ts186002_4.SipInterworkingSuite;
import org.sigcert.forms.BadInput;

/** The suites of this release. */
public final class Catalog {
    /** A suite is built when it is first asked for, since a large one takes a second. */
    private record Entry(String id, Supplier<Suite> suite) {}

    private static final List<Entry> SUITES = List.of(
            new Entry("en300899-4", () -> InterworkingSuite.SUITE),
            new Entry("en300443-3", () -> Dss2UserSuite.SUITE),
            new Entry("q788", () -> UniToUniSuite.SUITE),
            new Entry("ts186002-4", () -> SipInterworkingSuite.SUITE));

    private Catalog() {}

    public static List<Suite> suites() {
        return SUITES.stream().map(it -> it.suite().get()).toList();
    }

    public static Optional<Suite> find(String id) {
        return SUITES.stream()
                .filter(it -> it.id().equals(id))
                .findFirst()
                .map(it -> it.suite().get());
    }

    /** @throws BadInput naming the suites that there are */
    public static Suite require(String id) {
        return find(id).orElseThrow(() -> new BadInput("There is no suite " + id + ". The suites are "
                + SUITES.stream().map(Entry::id).collect(Collectors.joining(", ")) + "."));
    }
}
