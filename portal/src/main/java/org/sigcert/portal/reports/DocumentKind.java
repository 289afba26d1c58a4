package org.sigcert.portal.reports;

/** What the lab signs. */
public enum DocumentKind {
    REPORT,
    CERTIFICATE,
    SYSTEM_REPORT
}
