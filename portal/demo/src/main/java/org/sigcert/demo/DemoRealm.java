package org.sigcert.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** The production realm template, with the demo's accounts and a client that lets a script sign in as them. */
final class DemoRealm {
    static final String NAME = "sigcert";
    static final String SCRIPT_CLIENT = "sigcert-demo";

    private DemoRealm() {}

    static String json(Secrets secrets) throws IOException {
        ObjectNode realm;
        try (InputStream template = DemoRealm.class.getResourceAsStream("sigcert-realm.json")) {
            realm = (ObjectNode) Json.MAPPER.readTree(template);
        }
        realm.put("displayName", "Sigcert demo");
        addScriptClient(realm.withArray("clients").addObject());
        for (Account account : Account.values()) {
            addUser(realm.withArray("users").addObject(), account, secrets.of(account));
            account.organisation()
                    .ifPresent(name ->
                            addOrganisation(realm.withArray("organizations").addObject(), name, account));
        }
        return realm.toPrettyString();
    }

    private static void addScriptClient(ObjectNode client) {
        client.put("clientId", SCRIPT_CLIENT)
                .put("publicClient", true)
                .put("standardFlowEnabled", false)
                .put("directAccessGrantsEnabled", true);
        client.putArray("defaultClientScopes")
                .add("basic")
                .add("profile")
                .add("roles")
                .add("sigcert-api");
        client.putArray("optionalClientScopes").add("organization");
    }

    private static void addUser(ObjectNode user, Account account, String password) {
        user.put("username", account.username())
                .put("enabled", true)
                .put("firstName", account.firstName())
                .put("lastName", account.role())
                .put("email", account.username() + "@demo.invalid")
                .put("emailVerified", true);
        user.putArray("realmRoles").add(account.role());
        user.putArray("credentials").addObject().put("type", "password").put("value", password);
    }

    private static void addOrganisation(ObjectNode organisation, String name, Account member) {
        organisation
                .put("name", name)
                .put("alias", name.toLowerCase(Locale.ROOT).replace(' ', '-'))
                .put("enabled", true);
        organisation.putObject("attributes").putArray("displayName").add(name);
        organisation
                .putArray("members")
                .addObject()
                .put("username", member.username())
                .put("membershipType", "UNMANAGED");
    }
}
