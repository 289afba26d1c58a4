package org.sigcert.catalog.evidence;

import java.time.Instant;
import java.util.List;
import org.sigcert.catalog.operator.OperatorAnswer;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;

/** All that follows from a campaign's evidence. */
public record Rejudged(
        Plan plan,
        CampaignResult result,
        Instant startedAt,
        Instant endedAt,
        List<OperatorAnswer> operatorAnswers,
        List<TracedMessage> messages) {
    public Rejudged {
        operatorAnswers = List.copyOf(operatorAnswers);
        messages = List.copyOf(messages);
    }
}
