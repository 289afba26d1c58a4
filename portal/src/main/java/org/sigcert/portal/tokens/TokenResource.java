package org.sigcert.portal.tokens;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.access.Secret;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.history.History;
import org.sigcert.portal.organisations.Directory;
import org.sigcert.portal.products.Owner;

/** An organisation's API tokens. Any member can see and revoke them all. */
@Path("/organisations/{alias}/tokens")
@RolesAllowed(Roles.VENDOR)
@Transactional
public class TokenResource {
    private final Caller caller;
    private final Directory directory;
    private final History history;

    TokenResource(Caller caller, Directory directory, History history) {
        this.caller = caller;
        this.directory = directory;
        this.history = history;
    }

    /** @param days until it expires */
    public record TokenInput(
            @NotBlank @Size(max = 100) String name,
            @NotEmpty List<@NotNull Scope> scopes,
            @NotNull @Min(1) @Max(366) Integer days) {}

    @Schema(name = "Token")
    public record TokenView(
            UUID id,
            String name,
            List<Scope> scopes,
            String creator,
            Instant expiresAt,
            @Nullable Instant lastUsedAt,
            boolean revoked) {
        static TokenView of(ApiToken it) {
            List<Scope> scopes = it.scopes.stream().map(Scope::valueOf).toList();
            return new TokenView(it.id, it.name, scopes, it.creator, it.expiresAt, it.lastUsedAt, it.revoked);
        }
    }

    /** @param secret shown this once */
    public record IssuedToken(TokenView token, String secret) {}

    @GET
    public Page<TokenView> listTokens(String alias, @BeanParam @Valid Paging paging) {
        PanacheQuery<ApiToken> tokens = ApiToken.find(
                "organisation.alias",
                Sort.by("revoked", "name", "id"),
                caller.own(alias).alias());
        return paging.of(tokens, TokenView::of);
    }

    @POST
    @ResponseStatus(201)
    public IssuedToken createToken(String alias, @NotNull @Valid TokenInput input) {
        String secret = Secret.startingWith(ApiToken.PREFIX);
        ApiToken token = new ApiToken();
        token.organisation = Owner.remember(caller.own(alias));
        var unused = directory.membersFor(caller, alias);
        token.name = input.name().strip();
        token.secretHash = Secret.hash(secret);
        token.scopes = EnumSet.copyOf(input.scopes()).stream().map(Scope::name).toList();
        token.creatorId = caller.id();
        token.creator = caller.username();
        token.creatorEmail = caller.email().orElse(null);
        token.expiresAt = token.createdAt.plus(Duration.ofDays(input.days()));
        token.persist();
        history.byCaller(token.organisation.subject(), "made an API token", token.name + " " + token.scopes);
        return new IssuedToken(TokenView.of(token), secret);
    }

    @POST
    @Path("/{id}/revoke")
    public TokenView revokeToken(String alias, UUID id) {
        ApiToken token = ApiToken.<ApiToken>findByIdOptional(id)
                .filter(it ->
                        it.organisation.alias.equals(alias) && caller.aliases().contains(alias))
                .orElseThrow(() -> Refusal.notFound("token"));
        if (!token.revoked) {
            token.revoked = true;
            history.byCaller(token.organisation.subject(), "revoked an API token", token.name);
        }
        return TokenView.of(token);
    }
}
