package org.sigcert.certificates.report;

import java.time.Instant;
import org.sigcert.codecs.message.Octets;

/**
 * What a report is made from. It holds no verdict: everything judged is derived from the journal and the trace, so a
 * report cannot disagree with its evidence.
 */
public record ReportContent(
        String number,
        String lab,
        Product product,
        Site site,
        Review review,
        Instant issuedAt,
        Octets journal,
        Octets trace) {

    /** The equipment under test, and the organisation that submitted it. */
    public record Product(String client, String name, String version) {}

    /** Where the campaign ran. */
    public record Site(String bench, String probe) {}

    /** The lab's approval of the verdicts. The note may be empty. */
    public record Review(String reviewer, String note, Instant at) {}
}
