package org.sigcert.portal.live;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A hint that something has changed. It carries no data, so one that is lost costs only a later refetch. */
public record LiveEvent(
        LiveEventType type,
        @Nullable UUID campaignId,
        @Nullable String caseId) {
    public enum LiveEventType {
        /** Events may have been missed before this one. */
        READY,
        SUBMISSION,
        CAMPAIGN,
        CASE,
        PROMPT,
        PING
    }

    public static LiveEvent of(LiveEventType type) {
        return new LiveEvent(type, null, null);
    }
}
