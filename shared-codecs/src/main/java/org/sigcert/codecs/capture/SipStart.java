package org.sigcert.codecs.capture;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sigcert.codecs.message.Octets;

/** Whether octets begin as a SIP message does. SIP runs on any port. */
enum SipStart {
    YES,
    NO,
    TOO_EARLY_TO_TELL;

    private static final int LONGEST_LINE = 2000;
    private static final Pattern LINE = Pattern.compile("SIP/2\\.0 |[A-Za-z][!-~]{0,31} [ -~]+ SIP/2\\.0\\r?\\n");

    static SipStart at(Octets octets, int from) {
        if (from < octets.length() && !Character.isLetter(octets.at(from))) {
            return NO;
        }
        int to = Math.min(octets.length(), from + LONGEST_LINE);
        Matcher line = LINE.matcher(new String(octets.slice(from, to).toByteArray(), StandardCharsets.ISO_8859_1));
        if (line.lookingAt()) {
            return YES;
        }
        return line.hitEnd() && to - from < LONGEST_LINE ? TOO_EARLY_TO_TELL : NO;
    }
}
