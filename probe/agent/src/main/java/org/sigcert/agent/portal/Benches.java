package org.sigcert.agent.portal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.sigcert.agent.run.Progress;
import org.sigcert.agent.run.UpperTester;
import org.sigcert.catalog.dispatch.CheckedLink;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.result.CampaignResult;

/** Carries out the portal's orders on the equipment. */
interface Benches {
    /**
     * Begins a campaign, or goes on with the one that the folder holds.
     *
     * @param stop gives the reason, if the run is to end early
     * @return done when the evidence is in the folder
     */
    CompletableFuture<CampaignResult> run(
            FromPortal.Run order, Path folder, UpperTester person, Progress progress, CompletionStage<String> stop);

    /** Gives the campaign in the folder its result, and opens no link. */
    void windUp(Path folder, String reason);

    CompletableFuture<List<CheckedLink>> check(FromPortal.CheckLinks order);
}
