package org.sigcert.portal.organisations;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.access.Secret;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.history.History;
import org.sigcert.portal.mail.Letter;
import org.sigcert.portal.mail.Outbox;
import org.sigcert.portal.products.Owner;
import org.sigcert.portal.startup.Settings;

/** Invites colleagues. The portal keeps the invitations, so that their mail goes through its outbox. */
@Path("/organisations/{alias}/invitations")
@Transactional
public class InvitationResource {
    private static final Duration VALIDITY = Duration.ofDays(14);

    /** Anyone can sign up, and must not be able to send the lab's mail to the world. */
    private static final int MOST_A_DAY = 50;

    private final Caller caller;
    private final Directory directory;
    private final History history;
    private final Outbox outbox;
    private final Settings settings;

    InvitationResource(Caller caller, Directory directory, History history, Outbox outbox, Settings settings) {
        this.caller = caller;
        this.directory = directory;
        this.history = history;
        this.outbox = outbox;
        this.settings = settings;
    }

    public record InvitationInput(
            @NotBlank @Email @Size(max = 254) String email) {}

    @Schema(name = "Invitation")
    public record InvitationView(UUID id, String organisationName, String email, String invitedBy, Instant expiresAt) {
        static InvitationView of(Invitation it) {
            return new InvitationView(it.id, it.organisation.name, it.email, it.invitedBy, it.expiresAt);
        }
    }

    /** @param link shown this once, for passing on by hand */
    public record SentInvitation(InvitationView invitation, String link) {}

    @GET
    @RolesAllowed(Roles.VENDOR)
    public Page<InvitationView> listInvitations(String alias, @BeanParam @Valid Paging paging) {
        PanacheQuery<Invitation> open = Invitation.find(
                "organisation.alias = ?1 and not closed and expiresAt > ?2",
                Sort.by("createdAt", "id"),
                caller.own(alias).alias(),
                Instant.now());
        return paging.of(open, InvitationView::of);
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed(Roles.VENDOR)
    public SentInvitation invite(String alias, @NotNull @Valid InvitationInput input) {
        Owner owner = Owner.remember(caller.own(alias));
        if (directory.membersFor(caller, alias).stream()
                .anyMatch(it -> it.email().equalsIgnoreCase(input.email()))) {
            throw Refusal.badField("email", input.email() + " is already a member.");
        }
        Instant yesterday = Instant.now().minus(Duration.ofDays(1));
        if (Invitation.count("inviterId = ?1 and createdAt > ?2", caller.id(), yesterday) >= MOST_A_DAY) {
            throw Refusal.conflict("You have sent " + MOST_A_DAY + " invitations in a day. Go on tomorrow.");
        }
        String secret = Secret.startingWith("");
        Invitation invitation = new Invitation();
        invitation.organisation = owner;
        invitation.email = input.email();
        invitation.secretHash = Secret.hash(secret);
        invitation.invitedBy = caller.name();
        invitation.inviterId = caller.id();
        invitation.expiresAt = invitation.createdAt.plus(VALIDITY);
        invitation.persist();

        // A browser sends no server what follows the #, so the secret stays out of access logs.
        String link = settings.publicUrl() + "/join#" + secret;
        outbox.add(new Letter(input.email(), "Join " + owner.name + " at " + settings.labName(), """
                %s invites you to work on the products of %s in the lab's certification portal.

                %s

                The link works once, within %d days. If you did not expect it, ignore it.
                """.formatted(
                        caller.name(), owner.name, link, VALIDITY.toDays())));
        history.byCaller(owner.subject(), "invited", input.email());
        return new SentInvitation(InvitationView.of(invitation), link);
    }

    @DELETE
    @Path("/{id}")
    @RolesAllowed(Roles.VENDOR)
    public void withdrawInvitation(String alias, UUID id) {
        Invitation invitation = Invitation.<Invitation>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .filter(it ->
                        it.organisation.alias.equals(alias) && caller.aliases().contains(alias))
                .orElseThrow(() -> Refusal.notFound("invitation"));
        invitation.closed = true;
        history.byCaller(invitation.organisation.subject(), "withdrew an invitation", invitation.email);
    }
}
