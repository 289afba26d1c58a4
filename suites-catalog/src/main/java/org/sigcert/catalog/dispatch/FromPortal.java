package org.sigcert.catalog.dispatch;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.UUID;
import org.sigcert.catalog.operator.Reply;

/** What the portal says to a probe. Saying any of it twice does no harm. The records' names go on the wire. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
public sealed interface FromPortal {
    /** @param epochMillis the portal's time, by which the probe dates its evidence */
    record Welcome(long epochMillis) implements FromPortal {}

    /**
     * The portal is about to close the connection.
     *
     * @param permanent whether dialling again is useless
     */
    record Dismissed(String reason, boolean permanent) implements FromPortal {}

    record Heartbeat() implements FromPortal {}

    /**
     * @param answersJson the text of {@code answers.json}
     * @param benchJson the text of {@code bench.json}
     * @param only the ids of the cases to run; empty for all that are selected
     * @param millisLeft until the slot ends: a duration, so that the two clocks need not agree
     */
    record Run(
            UUID job,
            UUID bench,
            String suiteDigest,
            String answersJson,
            String benchJson,
            List<String> only,
            long millisLeft)
            implements FromPortal {}

    record Stop(UUID job, String reason) implements FromPortal {}

    record Answered(UUID job, int promptId, Reply reply) implements FromPortal {}

    /** Every piece before this number is stored. */
    record NextPiece(UUID job, int number) implements FromPortal {}

    /** The portal needs nothing more about the job. */
    record Settled(UUID job, String note) implements FromPortal {}

    record CheckLinks(UUID check, UUID bench, String suite, String answersJson, String benchJson)
            implements FromPortal {}
}
