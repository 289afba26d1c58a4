package org.sigcert.catalog.operator;

/** A prompt and its reply, as the evidence holds them. */
public record OperatorAnswer(String caseId, Prompt prompt, Reply reply, boolean byPerson) {}
