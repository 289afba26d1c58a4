package org.sigcert.portal.organisations;

import io.quarkus.panache.common.Sort;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.history.History;
import org.sigcert.portal.products.Owner;
import org.sigcert.portal.tokens.ApiToken;

/** Founds organisations and keeps their members. All members have the same rights. */
@Path("/organisations")
@Transactional
public class OrganisationResource {
    private static final int MOST_MEMBERSHIPS = 5;
    private static final int LONGEST_STEM = 30;

    private final Caller caller;
    private final Directory directory;
    private final History history;

    OrganisationResource(Caller caller, Directory directory, History history) {
        this.caller = caller;
        this.directory = directory;
        this.history = history;
    }

    /** @param name as reports are to print it */
    public record OrganisationInput(
            @NotBlank @Size(max = 200) String name) {}

    public record Colleague(String id, String name, String email, boolean you) {}

    /** Those that have ever been founded here, or have registered a product. */
    @GET
    @RolesAllowed(Roles.STAFF)
    public Page<Organisation> listOrganisations(@BeanParam @Valid Paging paging) {
        return paging.of(Owner.<Owner>findAll(Sort.by("name", "alias")), it -> new Organisation(it.alias, it.name));
    }

    /** The caller's access token shows the new membership only once it has been renewed. */
    @POST
    @ResponseStatus(201)
    @Authenticated
    public Organisation createOrganisation(@NotNull @Valid OrganisationInput input) {
        caller.requireMayBecomeVendor();
        if (caller.organisations().size() >= MOST_MEMBERSHIPS) {
            throw Refusal.conflict("You already belong to " + MOST_MEMBERSHIPS + " organisations.");
        }
        String name = input.name().replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]+", " ").strip();
        if (name.isEmpty()) {
            throw Refusal.badField("name", "The name has no visible character.");
        }
        if (Owner.count("lower(name) = lower(?1)", name) > 0) {
            throw Refusal.conflict(Owner.NAME_TAKEN);
        }
        Organisation organisation = new Organisation(newAlias(name), name);
        history.byCaller(Owner.remember(organisation).subject(), "founded the organisation", name);
        directory.create(organisation, caller.id());
        return organisation;
    }

    /** Partly random, so that nobody can found an organisation that inherits a deleted one's products. */
    private static String newAlias(String name) {
        String stem = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
        return stem.substring(0, Math.min(stem.length(), LONGEST_STEM))
                + UUID.randomUUID().toString().substring(23).replace("-", stem.isEmpty() ? "org-" : "-");
    }

    @GET
    @Path("/{alias}/members")
    @RolesAllowed(Roles.VENDOR)
    public List<Colleague> listMembers(String alias) {
        return directory.membersFor(caller, alias).stream()
                .map(it -> new Colleague(it.id(), it.name(), it.email(), it.id().equals(caller.id())))
                .toList();
    }

    /** The member's API tokens and invitations end too, or they would be a way back in. */
    @DELETE
    @Path("/{alias}/members/{member}")
    @RolesAllowed(Roles.VENDOR)
    public void removeMember(String alias, String member) {
        Owner owner = Owner.remember(caller.own(alias));
        List<Directory.Member> members = directory.membersFor(caller, alias);
        Directory.Member leaving = members.stream()
                .filter(it -> it.id().equals(member))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("member"));
        if (members.size() == 1) {
            throw Refusal.conflict("An organisation cannot lose its last member. Invite a colleague first.");
        }
        ApiToken.revokeThoseOf(owner, member);
        Invitation.update("closed = true where organisation = ?1 and inviterId = ?2", owner, member);
        history.byCaller(owner.subject(), "removed a member", leaving.name());
        directory.remove(alias, member);
    }
}
