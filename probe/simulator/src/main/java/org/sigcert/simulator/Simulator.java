package org.sigcert.simulator;

import java.util.List;
import java.util.SortedMap;
import org.sigcert.links.Network;

/** Reference equipment for one suite. It follows the protocol and knows nothing of the suite's cases. */
public interface Simulator {
    /** The id of the suite that this equipment can be tested with. */
    String suite();

    /** The defects that can be switched on: each name with its description. */
    SortedMap<String, String> faults();

    /** The conforming ways in which the equipment can be set up. The first is the default. */
    List<String> modes();

    /**
     * Starts one piece of equipment. May be called from any thread.
     *
     * @throws IllegalArgumentException if the options name an unknown mode, fault or link; it lists the known ones
     */
    Equipment start(Network network, Options options);
}
