package org.sigcert.portal.products;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.sigcert.portal.access.Organisation;

/** The organisation that owns a product, as its members' tokens last described it. */
@Entity
@Table(name = "organisation")
public class Owner extends PanacheEntityBase {
    public static final String NAME_TAKEN =
            "An organisation of that name exists. If it is yours, ask a colleague there to invite you.";

    @Id
    public String alias;

    public String name;

    public static Owner remember(Organisation organisation) {
        getEntityManager()
                .createNativeQuery("insert into organisation (alias, name) values (?1, ?2)"
                        + " on conflict (alias) do update set name = excluded.name")
                .setParameter(1, organisation.alias())
                .setParameter(2, organisation.name())
                .executeUpdate();
        return findById(organisation.alias());
    }

    /** What its history is kept under. */
    public UUID subject() {
        return UUID.nameUUIDFromBytes(alias.getBytes(StandardCharsets.UTF_8));
    }
}
