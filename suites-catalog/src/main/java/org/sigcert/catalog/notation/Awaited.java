package org.sigcert.catalog.notation;

/** What a case can wait for at a port. */
public sealed interface Awaited permits Pattern, Signal {}
