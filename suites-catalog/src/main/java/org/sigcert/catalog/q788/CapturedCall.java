package org.sigcert.catalog.q788;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.capture.CapturedMessage;
import org.sigcert.codecs.message.MessageType;

/**
 * The messages of one call in a capture.
 *
 * @param opc the sender of the first message, which is the calling network if that is an IAM
 * @param doubt why the capture may not hold the whole call
 */
record CapturedCall(long opc, long dpc, long cic, List<Heard> messages, Optional<String> doubt) {
    record Heard(CapturedMessage captured, MessageType type, long opc) {}

    long firstFrame() {
        return messages.get(0).captured().frame();
    }

    long lastFrame() {
        return Flows.last(messages).captured().frame();
    }
}
