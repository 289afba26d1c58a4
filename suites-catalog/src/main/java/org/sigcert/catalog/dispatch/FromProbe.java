package org.sigcert.catalog.dispatch;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.result.Verdict;

/** What a probe says to the portal. Saying any of it twice does no harm. The records' names go on the wire. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
public sealed interface FromProbe {
    /**
     * Opens every connection.
     *
     * @param instance names the probe's data directory, which is what remembers the jobs that it has started
     * @param jobs those that it has started and the portal has not settled
     * @param publicKey that of its {@link ProbeKey}
     */
    record Hello(int protocol, UUID instance, List<UUID> jobs, String publicKey) implements FromProbe {}

    record Alive() implements FromProbe {}

    /** A message about one job. */
    interface AboutJob {
        UUID job();
    }

    /** The job is on the probe's disk. */
    record Accepted(UUID job) implements FromProbe, AboutJob {}

    record CaseStarted(UUID job, String caseId) implements FromProbe, AboutJob {}

    record CaseFinished(UUID job, String caseId, Verdict verdict, String reason) implements FromProbe, AboutJob {}

    record Asked(UUID job, Prompt prompt) implements FromProbe, AboutJob {}

    record Withdrawn(UUID job, int promptId) implements FromProbe, AboutJob {}

    /** The run is at a standstill. It goes on if the portal answers with the order again, and ends on a stop. */
    record Interrupted(UUID job, String cause) implements FromProbe, AboutJob {}

    /** The run is over. Asks which piece of its evidence the portal wants next. */
    record Offer(UUID job) implements FromProbe, AboutJob {}

    /** Pieces are numbered from 0 through all the files. */
    record Piece(UUID job, int number, String file, String base64) implements FromProbe, AboutJob {}

    /**
     * Every piece has been acknowledged.
     *
     * @param sha256 of each file, by its name
     * @param failure why the run has no result, or empty if it has one
     * @param signature that of the job's {@link EvidenceSeal}
     */
    record Complete(UUID job, Map<String, String> sha256, String failure, String signature)
            implements FromProbe, AboutJob {}

    /** @param failure why the check could not be made, or empty if it was */
    record LinksChecked(UUID check, List<CheckedLink> links, String failure) implements FromProbe {}
}
