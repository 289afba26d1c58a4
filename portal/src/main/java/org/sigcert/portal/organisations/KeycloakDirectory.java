package org.sigcert.portal.organisations;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.keycloak.OAuth2Constants;
import org.keycloak.admin.client.CreatedResponseUtil;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.KeycloakBuilder;
import org.keycloak.admin.client.resource.OrganizationResource;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.admin.client.resource.RoleScopeResource;
import org.keycloak.representations.idm.MemberRepresentation;
import org.keycloak.representations.idm.OrganizationRepresentation;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.products.Owner;
import org.sigcert.portal.startup.Settings;

/** Keycloak's Organizations, changed through the service account of the portal's own client. */
@ApplicationScoped
class KeycloakDirectory implements Directory {
    private static final Logger LOG = Logger.getLogger(KeycloakDirectory.class);
    private static final String REALMS = "/realms/";
    private static final int CONFLICT = 409;
    private static final int MOST = 1000;

    private final Keycloak keycloak;
    private final RealmResource realm;

    KeycloakDirectory(Settings settings) {
        Settings.OidcClient client = settings.oidcClient();
        int split = client.realmUrl().lastIndexOf(REALMS);
        String name = client.realmUrl().substring(split + REALMS.length()).replace("/", "");
        keycloak = KeycloakBuilder.builder()
                .serverUrl(client.realmUrl().substring(0, split))
                .realm(name)
                .grantType(OAuth2Constants.CLIENT_CREDENTIALS)
                .clientId(client.id())
                .clientSecret(client.secret())
                .build();
        realm = keycloak.realm(name);
    }

    @PreDestroy
    void close() {
        keycloak.close();
    }

    @Override
    public void create(Organisation organisation, String founderId) {
        OrganizationRepresentation wanted = new OrganizationRepresentation();
        wanted.setName(organisation.name());
        wanted.setAlias(organisation.alias());
        wanted.setEnabled(true);
        wanted.singleAttribute("displayName", organisation.name());
        change(() -> {
            OrganizationResource made = make(wanted);
            try {
                join(made, founderId);
            } catch (RuntimeException e) {
                // Without a member, it would only block its name.
                made.delete().close();
                throw e;
            }
        });
    }

    private OrganizationResource make(OrganizationRepresentation wanted) {
        try (Response response = realm.organizations().create(wanted)) {
            if (response.getStatus() == CONFLICT) {
                throw Refusal.conflict(Owner.NAME_TAKEN);
            }
            return realm.organizations().get(CreatedResponseUtil.getCreatedId(response));
        }
    }

    @Override
    public List<Member> members(String alias) {
        return ask(() -> find(alias).members().list(0, MOST).stream()
                .map(it -> new Member(it.getId(), nameOf(it), Objects.requireNonNullElse(it.getEmail(), "")))
                .toList());
    }

    @Override
    public boolean isEnabledMember(String alias, String userId) {
        return ask(() -> described(alias).filter(OrganizationRepresentation::isEnabled).stream()
                .flatMap(it -> realm.organizations().get(it.getId()).members().list(0, MOST).stream())
                .anyMatch(it -> it.getId().equals(userId) && Boolean.TRUE.equals(it.isEnabled())));
    }

    private static String nameOf(MemberRepresentation member) {
        String name = Stream.of(member.getFirstName(), member.getLastName())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return name.isBlank() ? member.getUsername() : name;
    }

    @Override
    public void add(String alias, String userId) {
        change(() -> join(find(alias), userId));
    }

    private void join(OrganizationResource organisation, String userId) {
        RoleScopeResource roles = realm.users().get(userId).roles().realmLevel();
        roles.add(roles.listAvailable().stream()
                .filter(it -> it.getName().equals(Roles.VENDOR))
                .toList());
        try (Response response = organisation.members().addMember(userId)) {
            if (response.getStatus() != CONFLICT) {
                requireSuccess(response);
            }
        }
    }

    @Override
    public void remove(String alias, String userId) {
        change(() -> {
            try (Response response = find(alias).members().removeMember(userId)) {
                requireSuccess(response);
            }
        });
    }

    private OrganizationResource find(String alias) {
        return described(alias)
                .map(it -> realm.organizations().get(it.getId()))
                .orElseThrow(() -> Refusal.notFound("organisation"));
    }

    private Optional<OrganizationRepresentation> described(String alias) {
        return realm.organizations().searchByAttribute("alias:" + alias).stream()
                .filter(it -> it.getAlias().equals(alias))
                .findFirst();
    }

    private static void requireSuccess(Response response) {
        if (response.getStatusInfo().getFamily() != Response.Status.Family.SUCCESSFUL) {
            throw new WebApplicationException(response.getStatus());
        }
    }

    private static void change(Runnable request) {
        var unused = ask(() -> {
            request.run();
            return true;
        });
    }

    private static <T> T ask(Supplier<T> request) {
        try {
            return request.get();
        } catch (ProcessingException | WebApplicationException e) {
            LOG.error("Keycloak's admin API failed", e);
            throw Refusal.unavailable("The sign-in service did not do it. Try again in a moment.");
        }
    }
}
