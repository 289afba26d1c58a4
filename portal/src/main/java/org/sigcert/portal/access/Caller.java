package org.sigcert.portal.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.api.Where;

/** Who made this request, as their access token says, and whose data they may touch. */
@RequestScoped
public class Caller {
    /** The attribute of an identity whose claims come from elsewhere than Keycloak. */
    public static final String CLAIMS = "claims";

    private final SecurityIdentity identity;
    private final JsonWebToken accessToken;

    Caller(SecurityIdentity identity, JsonWebToken accessToken) {
        this.identity = identity;
        this.accessToken = accessToken;
    }

    private JsonWebToken token() {
        return Objects.requireNonNullElse(identity.getAttribute(CLAIMS), accessToken);
    }

    public String id() {
        return token().getSubject();
    }

    public String username() {
        return token().<String>claim("preferred_username").orElse(id());
    }

    public String name() {
        return token().<String>claim("name").orElse(username());
    }

    public Optional<String> email() {
        return token().claim("email");
    }

    public boolean has(String role) {
        return identity.hasRole(role);
    }

    /** The lab's own people stay apart from vendors, unless the lab itself has made them one. */
    public void requireMayBecomeVendor() {
        if (!has(Roles.VENDOR) && (has(Roles.STAFF) || has(Roles.AUDITOR))) {
            throw Refusal.forbidden(
                    "An account of staff or of an auditor cannot become a vendor's. Sign up separately.");
        }
    }

    /** Keycloak writes the claim as a list of aliases, or as an object with each alias's attributes. */
    public List<Organisation> organisations() {
        Object claim = token().getClaim("organization");
        if (claim instanceof JsonObject byAlias) {
            return byAlias.entrySet().stream()
                    .map(it -> new Organisation(
                            it.getKey(), displayName(it.getValue()).orElse(it.getKey())))
                    .toList();
        }
        return texts(claim).stream().map(it -> new Organisation(it, it)).toList();
    }

    private static Optional<String> displayName(JsonValue attributes) {
        return attributes instanceof JsonObject object
                ? texts(object.get("displayName")).stream()
                        .filter(it -> !it.isBlank())
                        .findFirst()
                : Optional.empty();
    }

    private static List<String> texts(@Nullable Object value) {
        if (value instanceof JsonArray array) {
            return array.stream().flatMap(it -> texts(it).stream()).toList();
        }
        if (value instanceof JsonString text) {
            return List.of(text.getString());
        }
        return value instanceof String text ? List.of(text) : List.of();
    }

    public List<String> aliases() {
        return organisations().stream().map(Organisation::alias).toList();
    }

    public boolean belongsTo(Organisation organisation) {
        return aliases().contains(organisation.alias());
    }

    public Organisation own(String alias) {
        return organisations().stream()
                .filter(it -> it.alias().equals(alias))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("organisation"));
    }

    /** Staff see every organisation's work, and a vendor its own. */
    public boolean sees(Organisation owner) {
        return has(Roles.STAFF) || belongsTo(owner);
    }

    /** Narrows a query to what {@link #sees} allows. */
    public Where seen(String aliasPath) {
        return new Where().and(aliasPath + " in ?", has(Roles.STAFF) ? null : aliases());
    }

    public void requireOutsiderTo(Organisation organisation) {
        if (belongsTo(organisation)) {
            throw Refusal.forbidden("Nobody reviews their own organisation. Ask a colleague.");
        }
    }
}
