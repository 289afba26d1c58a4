package org.sigcert.portal.products;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.sigcert.portal.access.Organisation;

@Entity
public class Product extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    @ManyToOne(fetch = FetchType.LAZY)
    public Owner organisation;

    public String name;
    public String description;
    public Instant createdAt = Instant.now();

    @OneToMany(mappedBy = "product")
    @OrderBy("createdAt")
    public List<ProductVersion> versions = new ArrayList<>();

    public Organisation owner() {
        return new Organisation(organisation.alias, organisation.name);
    }
}
