package org.sigcert.simulator.exchange;

import java.util.Optional;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.rose.RoseError;

/** Why a service that a SETUP asks for stops the call, and the error component that says so. */
record Refusal(Cause cause, Element error) {
    static Optional<Refusal> of(Cause cause, Element invoke, RoseError error) {
        return Optional.of(new Refusal(cause, Facility.error(invoke, error)));
    }
}
