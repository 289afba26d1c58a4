package org.sigcert.codecs.message;

import java.util.List;
import java.util.Optional;

/**
 * What could be read from some octets.
 *
 * @param message absent if not even the message type could be read
 * @param faults empty if the octets are well formed
 */
public record Decoded(Optional<Message> message, List<Fault> faults) {
    public Decoded {
        faults = faults.isEmpty() ? List.of() : List.copyOf(faults);
    }

    /** The message, if nothing was wrong with its octets. */
    public Optional<Message> wellFormed() {
        return faults.isEmpty() ? message : Optional.empty();
    }

    /** Where the octets broke their coding, and how. */
    public record Fault(int offset, String cause) {
        @Override
        public String toString() {
            return cause + " at offset " + offset;
        }
    }
}
