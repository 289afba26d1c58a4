package org.sigcert.portal.campaigns;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.portal.campaigns.CampaignView.VerdictCounts;

/** What a list shows of a result. It is kept beside the result, which is a thousand times as large. */
record Summary(Outcome outcome, List<String> findings, VerdictCounts counts) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Summary of(Campaign campaign, CampaignResult result) {
        return new Summary(result.outcome(), result.findings(), VerdictCounts.of(campaign, result.cases()));
    }

    /** Empty while the campaign has no result. */
    static Optional<Summary> of(Campaign campaign) {
        if (campaign.summaryJson == null) {
            return campaign.result().map(it -> of(campaign, it));
        }
        try {
            return Optional.of(JSON.readValue(campaign.summaryJson, Summary.class));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    String toJson() {
        return JSON.valueToTree(this).toString();
    }
}
