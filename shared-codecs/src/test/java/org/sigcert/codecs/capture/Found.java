package org.sigcert.codecs.capture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.sigcert.codecs.message.Octets;

/** All that the reader gave for a file. */
record Found(List<CapturedMessage> messages, List<String> warnings) {
    static Found in(Octets file) {
        Found found = new Found(new ArrayList<>(), new ArrayList<>());
        try {
            CaptureReader.read(
                    new ByteArrayInputStream(file.toByteArray()),
                    found.messages::add,
                    warning -> found.warnings.add(warning.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        return found;
    }

    /** Such as {@code 3 IAM 17}: the frame, the type, and the circuit or call reference. Faults follow. */
    List<String> lines() {
        return messages.stream()
                .map(message -> {
                    Summary summary = Summary.of(message);
                    Long call = summary.cic() == null ? summary.callReference() : summary.cic();
                    return message.frame() + " " + summary.message() + (call == null ? "" : " " + call)
                            + (summary.faults().isEmpty() ? "" : " " + summary.faults());
                })
                .toList();
    }
}
