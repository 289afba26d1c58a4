package org.sigcert.portal.access;

/** A Keycloak organisation. The alias never changes; the name is what reports print. */
public record Organisation(String alias, String name) {}
