package org.sigcert.codecs.sip;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/**
 * One header, unfolded.
 *
 * @param name in lower case, and in full if it came in its compact form
 */
record HeaderLine(String name, String value, int from, int to) {
    private static final Map<String, String> COMPACT = Map.ofEntries(
            entry("b", "referred-by"),
            entry("c", "content-type"),
            entry("e", "content-encoding"),
            entry("f", "from"),
            entry("i", "call-id"),
            entry("k", "supported"),
            entry("l", "content-length"),
            entry("m", "contact"),
            entry("o", "event"),
            entry("r", "refer-to"),
            entry("s", "subject"),
            entry("t", "to"),
            entry("u", "allow-events"),
            entry("v", "via"),
            entry("x", "session-expires"));

    /** The headers between two offsets. Each ends with CRLF, the last one just before {@code to}. */
    static List<HeaderLine> all(Octets octets, int from, int to, Findings findings) {
        String text = Text.latin1(octets.slice(from, to));
        List<HeaderLine> lines = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end + 2) {
            end = endOfHeader(text, start);
            String line = Text.of(octets, from + start, from + end)
                    .replace("\r\n\t", " ")
                    .replace("\r\n ", " ");
            int colon = line.indexOf(':');
            String name = Text.lower(line.substring(0, Math.max(0, colon)).stripTrailing());
            if (!Text.isToken(name)) {
                findings.fault(from + start, "a line is not a header");
            } else if (line.indexOf('\r') >= 0 || line.indexOf('\n') >= 0 || line.indexOf(0) >= 0) {
                findings.fault(from + start, "the header " + name + " holds a stray line end or NUL");
            } else {
                lines.add(new HeaderLine(
                        COMPACT.getOrDefault(name, name),
                        line.substring(colon + 1).trim(),
                        from + start,
                        from + end));
            }
        }
        return lines;
    }

    private static int endOfHeader(String text, int start) {
        int end = text.indexOf(Text.CRLF, start);
        while (end >= 0 && (text.startsWith(" ", end + 2) || text.startsWith("\t", end + 2))) {
            end = text.indexOf(Text.CRLF, end + 2);
        }
        return end < 0 ? text.length() : end;
    }

    String title() {
        return switch (name) {
            case "call-id" -> "Call-ID";
            case "cseq" -> "CSeq";
            case "rseq" -> "RSeq";
            case "rack" -> "RAck";
            default -> OtherHeader.capitalised(name);
        };
    }

    Element asText() {
        return Element.of(new OtherHeader(OtherHeader.capitalised(name))).with(SipFields.TEXT, Value.of(value));
    }
}
