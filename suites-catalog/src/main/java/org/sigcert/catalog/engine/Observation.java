package org.sigcert.catalog.engine;

import java.util.List;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Port;
import org.sigcert.codecs.message.Octets;

/** A piece of the equipment's behaviour that a verdict rests on. The self-test spoils each in turn. */
public sealed interface Observation {

    /**
     * @param inbound which of the campaign's received messages this was, from 1
     * @param alternatives the other patterns that would have been accepted in its place
     * @param required whether the run needed it
     */
    record Accepted(
            int inbound,
            long at,
            Phase phase,
            Port port,
            Octets octets,
            Pattern pattern,
            List<Pattern> alternatives,
            Bindings bindings,
            boolean required)
            implements Observation {}

    /** A received message fell inside its timer window. */
    record InWindow(int inbound, long marked, long earliest, long latest) implements Observation {}

    record Silent(Port port, long from, long to) implements Observation {}
}
