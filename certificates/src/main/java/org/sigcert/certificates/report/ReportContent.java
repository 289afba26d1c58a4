package org.sigcert.certificates.report;

import java.time.Instant;
import java.util.List;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.codecs.message.Octets;

/**
 * What a report is made from. The campaign's verdicts are not part of it: everything judged is derived from the journal and the trace, so a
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
        Octets trace,
        List<EarlierCampaign> earlier) {

    public ReportContent {
        earlier = List.copyOf(earlier);
    }

    public ReportContent(
            String number,
            String lab,
            Product product,
            Site site,
            Review review,
            Instant issuedAt,
            Octets journal,
            Octets trace) {
        this(number, lab, product, site, review, issuedAt, journal, trace, List.of());
    }

    /** Adds the other campaigns that the same version went through before the report, oldest first. */
    public ReportContent after(List<EarlierCampaign> campaigns) {
        return new ReportContent(number, lab, product, site, review, issuedAt, journal, trace, campaigns);
    }

    /** The lab's record of an earlier campaign. It is listed, and has no bearing on the outcome. */
    public record EarlierCampaign(Instant startedAt, CampaignResult result) {}

    /** The equipment under test, and the organisation that submitted it. */
    public record Product(String client, String name, String version) {}

    /** Where the campaign ran. */
    public record Site(String bench, String probe) {}

    /** The lab's approval of the verdicts. The note may be empty. */
    public record Review(String reviewer, String note, Instant at) {}
}
