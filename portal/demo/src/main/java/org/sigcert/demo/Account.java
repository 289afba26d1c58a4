package org.sigcert.demo;

import java.util.Optional;

/** Who can sign in to the demo. */
enum Account {
    VENDOR("vendor", "vendor", "vendor", "Demo"),
    OTHER_VENDOR("otherVendor", "other-vendor", "vendor", "Other demo"),
    STAFF("staff", "staff", "staff", "Demo"),
    SIGNER("signer", "signer", "staff", "Second demo"),
    AUDITOR("auditor", "auditor", "auditor", "Demo");

    private final String key;
    private final String username;
    private final String role;
    private final String firstName;

    Account(String key, String username, String role, String firstName) {
        this.key = key;
        this.username = username;
        this.role = role;
        this.firstName = firstName;
    }

    /** Its name in demo.json. */
    String key() {
        return key;
    }

    String username() {
        return username;
    }

    /** The realm role, which is also the account's last name. */
    String role() {
        return role;
    }

    String firstName() {
        return firstName;
    }

    /** Each vendor is alone in an organisation of the same name. */
    Optional<String> organisation() {
        return role.equals("vendor") ? Optional.of(firstName + " " + role) : Optional.empty();
    }
}
