package org.sigcert.links.vertx;

import com.sun.nio.sctp.SctpChannel;
import java.io.IOException;
import java.util.Optional;

/** Whether this machine can do SCTP, and if not, which part is missing. */
final class SctpSupport {
    private SctpSupport() {}

    static Optional<String> lack() {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            return Optional.of("SCTP needs Linux; run the probe there, or use the tcp transport");
        }
        try {
            SctpChannel.open().close();
            return Optional.empty();
        } catch (IOException | UnsupportedOperationException | LinkageError e) {
            return Optional.of(explain(e));
        }
    }

    static String explain(Throwable failure) {
        String why = String.valueOf(failure.getMessage());
        if (why.contains("libsctp")) {
            return "the library libsctp1 is not installed; install it (apt-get install libsctp1, or lksctp-tools on Red"
                    + " Hat) and start the probe again";
        }
        if (why.contains("not supported")) {
            return "this kernel has no SCTP; load it with 'modprobe sctp' (for a container, on its host), or use the"
                    + " tcp transport";
        }
        return "cannot open an SCTP socket (" + why + ")";
    }
}
