package org.sigcert.codecs.sip;

import java.util.OptionalInt;
import org.sigcert.codecs.message.Octets;

/** Finds where a message ends in a stream (RFC 3261 18.3). */
public final class SipFraming {
    public static final int LONGEST = 65535;

    private SipFraming() {}

    /**
     * The length of what the stream begins with: a message, or the line ends that keep a connection alive. Empty if
     * more octets must come first.
     *
     * @throws IllegalArgumentException if the stream cannot be SIP
     */
    public static OptionalInt length(Octets stream) {
        String text = Text.latin1(stream);
        int start = startOf(text);
        if (start > 0) {
            return OptionalInt.of(start);
        }
        int blank = text.indexOf(Text.CRLF + Text.CRLF);
        long length = blank < 0
                ? text.length() + 1L
                : blank + 4 + contentLength(stream, text.indexOf(Text.CRLF) + 2, blank + 2);
        if (length > LONGEST) {
            throw new IllegalArgumentException("a SIP message is longer than " + LONGEST + " octets");
        }
        return length <= text.length() ? OptionalInt.of((int) length) : OptionalInt.empty();
    }

    /** Whether the octets are only line ends. */
    public static boolean isKeepAlive(Octets octets) {
        return startOf(Text.latin1(octets)) == octets.length();
    }

    static int startOf(String text) {
        int start = 0;
        while (text.startsWith(Text.CRLF, start)) {
            start += 2;
        }
        return start;
    }

    private static long contentLength(Octets stream, int from, int to) {
        return HeaderLine.all(stream, from, to, new Findings(false)).stream()
                .filter(it -> it.name().equals("content-length"))
                .findFirst()
                .filter(it -> it.value().matches("\\d{1,18}"))
                .map(it -> Long.parseLong(it.value()))
                .orElseThrow(() -> new IllegalArgumentException(
                        "a SIP message has no valid Content-Length, which a stream needs"));
    }
}
