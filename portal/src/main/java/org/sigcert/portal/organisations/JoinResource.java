package org.sigcert.portal.organisations;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.PermitAll;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.access.Secret;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.history.History;
import org.sigcert.portal.organisations.InvitationResource.InvitationView;
import org.sigcert.portal.products.Owner;

/** The invited person's side of an invitation. */
@Path("/invitations")
@Transactional
public class JoinResource {
    private final Caller caller;
    private final Directory directory;
    private final History history;

    JoinResource(Caller caller, Directory directory, History history) {
        this.caller = caller;
        this.directory = directory;
        this.history = history;
    }

    /** @param secret what follows the # in the invitation's link */
    public record SecretInput(@NotBlank @Size(max = 100) String secret) {}

    @POST
    @Path("/look-up")
    @PermitAll
    public InvitationView lookUpInvitation(@NotNull @Valid SecretInput input) {
        return InvitationView.of(open(input.secret()));
    }

    /** The caller's access token shows the new membership only once it has been renewed. */
    @POST
    @Path("/accept")
    @Authenticated
    public Organisation acceptInvitation(@NotNull @Valid SecretInput input) {
        caller.requireMayBecomeVendor();
        Invitation invitation = open(input.secret());
        Owner owner = invitation.organisation;
        invitation.closed = true;
        history.byCaller(owner.subject(), "joined the organisation", "invited as " + invitation.email);
        directory.add(owner.alias, caller.id());
        return new Organisation(owner.alias, owner.name);
    }

    private static Invitation open(String secret) {
        return Invitation.<Invitation>find("secretHash", Secret.hash(secret))
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResultOptional()
                .filter(it -> !it.closed && it.expiresAt.isAfter(Instant.now()))
                .orElseThrow(() -> Refusal.conflict(
                        "This invitation was used, was withdrawn or has expired. Ask your colleague for a new one."));
    }
}
