package org.sigcert.codecs.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.sigcert.codecs.pcap.BadCapture;
import org.sigcert.codecs.pcap.Frame;
import org.sigcert.codecs.pcap.Frames;

/** Finds the signalling messages in a capture file of any size, in bounded memory. */
public final class CaptureReader {
    private CaptureReader() {}

    /**
     * Gives the messages in the file's order. A file that is cut off or damaged gives what it holds, and a warning.
     *
     * @throws BadCapture if the file is no capture, or holds only link types that are not supported
     */
    public static void read(InputStream in, Consumer<CapturedMessage> messages, Consumer<CaptureWarning> warnings)
            throws IOException {
        Frames frames = Frames.of(in);
        Delivery delivery = new Delivery(messages, warnings);
        LinkTypes links = new LinkTypes(delivery);
        long last = 0;
        try {
            for (Optional<Frame> frame = frames.next(); frame.isPresent(); frame = frames.next()) {
                last = frame.get().number();
                links.read(frame.get());
            }
        } catch (BadCapture e) {
            delivery.warn(last + 1, e.getMessage() + ", so reading ends here");
        }
        links.finish();
    }
}
