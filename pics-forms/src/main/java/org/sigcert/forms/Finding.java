package org.sigcert.forms;

/** Something that the static review holds against the answer to an item. */
public record Finding(String item, String message) {}
