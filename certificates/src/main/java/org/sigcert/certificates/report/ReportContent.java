package org.sigcert.certificates.report;

import java.time.Instant;
import java.util.List;
import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.codecs.message.Octets;

/**
 * What a report is made from. The verdicts are not part of it: they are derived from the journal and the trace, so a
 * report cannot disagree with its evidence.
 *
 * @param earlier the other campaigns that the same version went through, oldest first
 */
public record ReportContent(
        Particulars particulars, Octets journal, Octets trace, EvidenceSeal seal, List<EarlierCampaign> earlier) {
    public ReportContent {
        earlier = List.copyOf(earlier);
    }

    /** The lab's record of an earlier campaign. It is listed, and has no bearing on the outcome. */
    public record EarlierCampaign(Instant startedAt, CampaignResult result, List<Overruling> overrulings) {}
}
