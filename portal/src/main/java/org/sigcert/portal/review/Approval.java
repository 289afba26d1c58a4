package org.sigcert.portal.review;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.campaigns.Campaign;

/** A reviewer's word that a campaign is ready for a colleague to sign. */
@Entity
class Approval extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    public UUID campaignId;
    public String reviewerId;
    public String reviewer;
    public String comment;
    public Instant at = Instant.now();

    static Optional<Approval> of(@Nullable UUID campaign) {
        return campaign == null
                ? Optional.empty()
                : find("campaignId", campaign).firstResultOptional();
    }

    /** By their campaigns' ids. */
    static Map<UUID, Approval> ofAll(List<UUID> campaigns) {
        return Approval.<Approval>list("campaignId in ?1", campaigns).stream()
                .collect(Collectors.toMap(it -> it.campaignId, it -> it));
    }

    static void takeBack(Campaign campaign) {
        delete("campaignId", campaign.id);
    }
}
