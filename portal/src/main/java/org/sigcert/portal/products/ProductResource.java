package org.sigcert.portal.products;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.api.Where;
import org.sigcert.portal.history.History;

/** A vendor's products and their versions. */
@Path("/products")
@Transactional
public class ProductResource {
    private final Caller caller;
    private final History history;

    ProductResource(Caller caller, History history) {
        this.caller = caller;
        this.history = history;
    }

    /** @param organisation an alias, needed only by a member of several */
    public record ProductInput(
            @NotBlank @Size(max = 200) String name,
            @Size(max = 2000) @Nullable String description,
            @NotBlank @Size(max = 100) String version,
            @Nullable String organisation) {}

    public record VersionInput(@NotBlank @Size(max = 100) String name) {}

    public record Version(UUID id, String name, Instant createdAt) {}

    @Schema(name = "Product")
    public record ProductView(
            UUID id,
            String name,
            String description,
            Organisation organisation,
            Instant createdAt,
            List<Version> versions) {
        static ProductView of(Product product) {
            List<Version> versions = product.versions.stream()
                    .map(it -> new Version(it.id, it.name, it.createdAt))
                    .toList();
            return new ProductView(
                    product.id, product.name, product.description, product.owner(), product.createdAt, versions);
        }
    }

    @GET
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public Page<ProductView> listProducts(@BeanParam @Valid Paging paging) {
        Where where = caller.seen("organisation.alias");
        PanacheQuery<Product> products = Product.find(where.text(), Sort.by("name", "id"), where.values());
        return paging.of(products, ProductView::of);
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed(Roles.VENDOR)
    public ProductView createProduct(@NotNull @Valid ProductInput input) {
        Product product = new Product();
        product.organisation = Owner.remember(chosenOrganisation(input.organisation()));
        product.name = input.name().strip();
        product.description =
                Objects.requireNonNullElse(input.description(), "").strip();
        product.persist();
        history.byCaller(product.id, "registered", product.name);
        return addVersion(product, input.version());
    }

    @GET
    @Path("/{id}")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public ProductView getProduct(UUID id) {
        return ProductView.of(find(id, caller::sees));
    }

    @POST
    @Path("/{id}/versions")
    @ResponseStatus(201)
    @RolesAllowed(Roles.VENDOR)
    public ProductView createVersion(UUID id, @NotNull @Valid VersionInput input) {
        return addVersion(find(id, caller::belongsTo), input.name());
    }

    private ProductView addVersion(Product product, String name) {
        ProductVersion version = new ProductVersion();
        version.product = product;
        version.name = name.strip();
        product.versions.add(version);
        version.persistAndFlush();
        history.byCaller(product.id, "added a version", version.name);
        return ProductView.of(product);
    }

    private static Product find(UUID id, Predicate<Organisation> allowed) {
        return Product.<Product>findByIdOptional(id)
                .filter(it -> allowed.test(it.owner()))
                .orElseThrow(() -> Refusal.notFound("product"));
    }

    private Organisation chosenOrganisation(@Nullable String alias) {
        List<Organisation> own = caller.organisations();
        if (own.isEmpty()) {
            throw Refusal.forbidden(
                    "Your account belongs to no organisation. Create one, or ask a colleague to invite you.");
        }
        List<Organisation> chosen = own.stream()
                .filter(it -> alias == null || it.alias().equals(alias))
                .toList();
        if (chosen.size() != 1) {
            throw Refusal.badField(
                    "organisation", "Name one of your organisations: " + String.join(", ", caller.aliases()) + ".");
        }
        return chosen.get(0);
    }
}
