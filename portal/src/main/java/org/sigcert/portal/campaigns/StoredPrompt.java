package org.sigcert.portal.campaigns;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.panache.common.Sort;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.operator.Reply;

/** Something that the probe asks a person to do or to check. */
@Entity
@Table(name = "operator_prompt")
public class StoredPrompt extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public UUID campaignId;
    public int number;
    public String action;
    public String text;

    @JdbcTypeCode(SqlTypes.JSON)
    public Map<String, String> parameters;

    public boolean question;
    public Instant askedAt = Instant.now();

    @Enumerated(EnumType.STRING)
    public @Nullable Reply reply;

    /** The probe is not waiting: it has the reply, or has given up. */
    public boolean withdrawn;

    public static Optional<StoredPrompt> of(UUID campaign, int number) {
        return find("campaignId = ?1 and number = ?2", campaign, number).firstResultOptional();
    }

    public static List<StoredPrompt> awaited(UUID campaign) {
        return list("campaignId = ?1 and not withdrawn", Sort.by("number"), campaign);
    }
}
