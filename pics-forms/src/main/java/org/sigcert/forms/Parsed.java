package org.sigcert.forms;

/** What came of reading the text that someone typed for an item. */
public sealed interface Parsed {
    record Accepted(Answer answer) implements Parsed {}

    /** The message gives the cause without the item's id, to be shown beside the field. */
    record Refused(String message) implements Parsed {}
}
