package org.sigcert.catalog.engine;

import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.codecs.message.Octets;

/** Something that the engine asks its driver to do, or tells it. */
public sealed interface Action {

    /** @param caseId empty between cases */
    record Send(String caseId, String link, int endpoint, Octets octets) implements Action {}

    record Request(String link, int endpoint, Step.LinkRequest request) implements Action {}

    record Ask(String caseId, Prompt prompt) implements Action {}

    /** The reply to a prompt is no longer wanted. */
    record Withdraw(int prompt) implements Action {}

    /** A tick is due at this time, in place of any that was asked for earlier. */
    record WakeAt(long at) implements Action {}

    record CaseStarted(String caseId) implements Action {}

    record CaseFinished(CaseResult result) implements Action {}

    record Observed(Observation observation) implements Action {}

    record Finished(CampaignResult result) implements Action {}
}
