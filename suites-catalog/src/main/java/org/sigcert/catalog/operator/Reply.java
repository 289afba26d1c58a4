package org.sigcert.catalog.operator;

/** What the upper tester made of a prompt. */
public enum Reply {
    /** The action was carried out, or the answer is yes. */
    DONE,
    /** The action cannot be carried out, or the answer is no. */
    REFUSED,
    UNANSWERED
}
