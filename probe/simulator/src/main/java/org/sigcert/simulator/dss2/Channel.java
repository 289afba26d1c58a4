package org.sigcert.simulator.dss2;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A virtual channel. The terminal has two virtual paths, each with the same range of channels for calls. */
record Channel(int vpci, int vci) {
    static final int SIGNALLING_VPCI = 0;
    static final List<Integer> PATHS = List.of(SIGNALLING_VPCI, 1);
    static final int FIRST_VCI = 32;
    static final int LAST_VCI = 255;

    static Stream<Channel> allIn(int vpci) {
        return IntStream.rangeClosed(FIRST_VCI, LAST_VCI).mapToObj(vci -> new Channel(vpci, vci));
    }

    boolean exists() {
        return PATHS.contains(vpci) && vci >= FIRST_VCI && vci <= LAST_VCI;
    }
}
