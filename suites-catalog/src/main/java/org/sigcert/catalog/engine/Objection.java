package org.sigcert.catalog.engine;

import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Sanction;

/** Why a run was broken off. */
record Objection(Sanction sanction, Ground ground, Phase phase, String reason) {
    enum Ground {
        /** Something came that should not have. */
        SURPRISE,
        /** Something did not come in time. */
        ABSENCE,
        /** The links or the upper tester let the run down. */
        CIRCUMSTANCE
    }

    String sentence() {
        return "In the " + phase.words() + ", " + reason + ".";
    }
}
