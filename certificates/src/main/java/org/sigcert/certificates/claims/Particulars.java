package org.sigcert.certificates.claims;

import java.time.Instant;
import java.util.List;

/** What a report says on the lab's word alone. */
public record Particulars(Imprint imprint, Product product, Site site, Review review, LogHead logHead) {
    /** The equipment under test, and the organisation that submitted it. */
    public record Product(String client, String name, String version) {}

    /** Where the campaign ran. */
    public record Site(String bench, String probe) {}

    /** @param note may be empty */
    public record Review(String reviewer, String note, Instant at, List<Overruling> overrulings) {
        public Review {
            overrulings = List.copyOf(overrulings);
        }
    }

    /** The last entry of the lab's audit log before the report. Its hash covers all entries before it. */
    public record LogHead(long number, String hash) {}
}
