package org.sigcert.portal.products;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.sigcert.portal.access.Organisation;

/** The organisation that owns a product, as its members' tokens last described it. */
@Entity
@Table(name = "organisation")
public class Owner extends PanacheEntityBase {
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
}
