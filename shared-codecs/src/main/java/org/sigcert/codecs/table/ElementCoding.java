package org.sigcert.codecs.table;

import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;

/** How a protocol strings its elements together, with their identifiers and lengths. */
public interface ElementCoding {
    /** Reads elements until no octet remains. What is wrong becomes a fault. */
    List<Element> read(Reading in);

    Octets write(List<Element> elements);
}
