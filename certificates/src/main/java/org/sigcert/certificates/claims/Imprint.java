package org.sigcert.certificates.claims;

import java.time.Instant;

/**
 * Who issued a document, and where its present status can be asked for.
 *
 * @param signatory the person who had it signed
 * @param checkUrl its public page, or empty if the lab has none
 */
public record Imprint(String number, String lab, String signatory, Instant issuedAt, String checkUrl) {}
