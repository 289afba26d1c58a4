package org.sigcert.portal.tokens;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.jwt.auth.principal.DefaultJWTCallerPrincipal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jose4j.jwt.JwtClaims;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.access.Secret;

/** Lets an API token in as a vendor of its one organisation, with the claims that Keycloak would have given. */
@ApplicationScoped
class TokenSignIn implements HttpAuthenticationMechanism {
    static final String SCOPES = "scopes";

    private static final String BEARER = "Bearer ";
    private static final Duration LAST_USE_PRECISION = Duration.ofMinutes(1);

    private final BlockingSecurityExecutor worker;

    private final Creators creators;

    TokenSignIn(BlockingSecurityExecutor worker, Creators creators) {
        this.creators = creators;
        this.worker = worker;
    }

    static Optional<String> secretIn(@Nullable String authorization) {
        return Optional.ofNullable(authorization)
                .filter(it -> it.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(it -> it.substring(BEARER.length()).strip())
                .filter(it -> it.startsWith(ApiToken.PREFIX));
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        return secretIn(request.request().getHeader("Authorization"))
                .map(secret -> worker.executeBlocking(() -> signIn(secret)))
                .orElseGet(() -> Uni.createFrom().nullItem());
    }

    private record Use(String alias, String creatorId, SecurityIdentity identity) {}

    /** Keycloak is asked outside the transaction, so that it cannot tie up the database's connections. */
    private SecurityIdentity signIn(String secret) {
        Use use = QuarkusTransaction.requiringNew().call(() -> use(secret));
        if (!creators.mayStillAct(use.alias(), use.creatorId())) {
            throw new AuthenticationFailedException();
        }
        return use.identity();
    }

    private static Use use(String secret) {
        ApiToken token = ApiToken.<ApiToken>find("secretHash", Secret.hash(secret))
                .firstResultOptional()
                .filter(ApiToken::works)
                .orElseThrow(AuthenticationFailedException::new);
        Instant now = Instant.now();
        if (token.lastUsedAt == null
                || token.lastUsedAt.plus(LAST_USE_PRECISION).isBefore(now)) {
            token.lastUsedAt = now;
        }
        JwtClaims claims = new JwtClaims();
        claims.setSubject(token.creatorId);
        claims.setClaim("preferred_username", token.creator + "'s token \"" + token.name + "\"");
        claims.setClaim("email", token.creatorEmail);
        claims.setClaim(
                "organization", Map.of(token.organisation.alias, Map.of("displayName", token.organisation.name)));
        JsonWebToken principal = new DefaultJWTCallerPrincipal(claims);
        SecurityIdentity identity = QuarkusSecurityIdentity.builder()
                .setPrincipal(principal)
                .addRole(Roles.VENDOR)
                .addAttribute(Caller.CLAIMS, principal)
                .addAttribute(SCOPES, List.copyOf(token.scopes))
                .build();
        return new Use(token.organisation.alias, token.creatorId, identity);
    }

    /** Leaves the answer to the OpenID mechanism. */
    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().nullItem();
    }

    /** Before the OpenID mechanism, which would refuse the token as no JWT. */
    @Override
    public int getPriority() {
        return Integer.MAX_VALUE;
    }
}
