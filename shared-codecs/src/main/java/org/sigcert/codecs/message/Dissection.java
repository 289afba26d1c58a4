package org.sigcert.codecs.message;

import java.util.List;

/** One line of a decoded tree, tied to the octets that it was read from. */
public record Dissection(String label, String value, int offset, int length, List<Dissection> children) {
    public Dissection {
        children = List.copyOf(children);
    }
}
