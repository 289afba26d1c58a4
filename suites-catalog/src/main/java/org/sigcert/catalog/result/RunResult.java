package org.sigcert.catalog.result;

/** One attempt at one variant of a case. */
public record RunResult(String variant, Verdict verdict, String reason, Frames frames) {}
