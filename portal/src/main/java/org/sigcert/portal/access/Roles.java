package org.sigcert.portal.access;

/** The realm roles that the portal knows. */
public final class Roles {
    public static final String VENDOR = "vendor";
    public static final String STAFF = "staff";
    public static final String AUDITOR = "auditor";

    private Roles() {}
}
