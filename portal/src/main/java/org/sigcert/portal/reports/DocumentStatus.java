package org.sigcert.portal.reports;

/** Whether the lab still stands by a document. The later ones outweigh the earlier. */
public enum DocumentStatus {
    VALID,
    SUPERSEDED,
    WITHDRAWN
}
