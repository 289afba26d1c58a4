package org.sigcert.codecs.sip;

import java.text.ParseException;

/** Some text breaks its grammar. */
final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    final String reason;

    Malformed(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** A call into the library's parser. */
    interface Parsing<T> {
        T run() throws ParseException, javax.sdp.SdpException, Malformed;
    }

    /** The library also rejects text with unchecked exceptions, and words its complaints for its own authors. */
    static <T> T unless(String expected, Parsing<T> parsing) throws Malformed {
        try {
            return parsing.run();
        } catch (ParseException | javax.sdp.SdpException | RuntimeException e) {
            throw new Malformed("it is not " + expected);
        }
    }
}
