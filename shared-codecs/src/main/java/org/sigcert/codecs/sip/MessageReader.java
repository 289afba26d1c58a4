package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SipFields.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.FieldValues;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/** Reads one message. A header that cannot be read is a fault, and is kept as it came. */
final class MessageReader {
    private static final Alphabet PRINTABLE = new Alphabet("[!-~ \t]");
    private static final Pattern BLANKS = Pattern.compile("[ \t]+");
    private static final Pattern REQUEST_LINE = Pattern.compile("(" + Text.TOKEN + ") (\\S+) (?i:SIP)/2\\.0");
    private static final Pattern STATUS_LINE = Pattern.compile("(?i:SIP)/2\\.0 ([1-6]\\d\\d) ([^\\r\\n]*)");
    private static final Field CONTENT_LENGTH = Field.number("length", 31);

    /** The headers whose words are fields of the message itself. */
    private static final Map<String, List<Field>> WORDS = Map.of(
            "call-id", List.of(CALL_ID),
            "cseq", List.of(CSEQ, CSEQ_METHOD),
            "max-forwards", List.of(MAX_FORWARDS),
            "rseq", List.of(RSEQ),
            "rack", List.of(RACK_RSEQ, RACK_CSEQ, RACK_METHOD),
            "content-length", List.of(CONTENT_LENGTH));

    private static final Set<String> ONLY_ONCE = Set.of("from", "to", "content-type");

    /** Their lines are read as one, so that a case can send back all their values at once. */
    private static final Set<String> JOINED = Set.of("via", "route", "record-route");

    private static final List<String> MANDATORY = List.of("Via", "From", "To", "Call-ID", "CSeq");

    private final Octets octets;
    private final Findings findings;
    private final Map<Field, Value> values = new FieldValues(8);
    private final List<Element> elements = new ArrayList<>();

    MessageReader(Octets octets, Findings findings) {
        this.octets = octets;
        this.findings = findings;
    }

    Optional<Message> read() {
        String text = Text.latin1(octets);
        int start = SipFraming.startOf(text);
        int lineEnd = text.indexOf(Text.CRLF, start);
        Optional<MessageType> type = lineEnd < 0 ? Optional.empty() : startLine(start, lineEnd);
        if (type.isEmpty()) {
            findings.fault(start, "the first line is neither a request line nor a status line of SIP/2.0");
            return Optional.empty();
        }
        int blank = text.indexOf(Text.CRLF + Text.CRLF, lineEnd);
        if (blank < 0) {
            findings.fault(text.length(), "no empty line ends the headers");
        }
        int bodyStart = blank < 0 ? text.length() : blank + 4;
        List<HeaderLine> headers = HeaderLine.all(octets, lineEnd + 2, blank < 0 ? text.length() : blank + 2, findings);
        readHeaders(headers, bodyStart);
        if (!(type.get() instanceof SipStatus)
                && values.containsKey(CSEQ_METHOD)
                && !Value.of(type.get().title()).equals(values.get(CSEQ_METHOD))) {
            findings.fault(start, "the method in CSeq is not that of the request");
        }
        elements.addAll(Bodies.read(octets, bodyStart, bodyEnd(bodyStart), headers, findings));
        return Optional.of(new Message(type.get(), values, elements));
    }

    private Optional<MessageType> startLine(int from, int to) {
        String line = Text.of(octets.slice(from, to));
        Matcher status = STATUS_LINE.matcher(line);
        if (status.matches()) {
            int code = Integer.parseInt(status.group(1));
            values.put(STATUS_CODE, Value.of(code));
            values.put(REASON_PHRASE, Value.of(status.group(2)));
            findings.line("status line", line, from, to, List.of());
            return Optional.of(SipStatus.of(code));
        }
        Matcher request = REQUEST_LINE.matcher(line);
        if (!request.matches()) {
            return Optional.empty();
        }
        try {
            elements.add(Uris.readRequestUri(request.group(2)));
        } catch (Malformed e) {
            findings.fault(from + request.start(2), "Request-URI: " + e.reason);
            elements.add(asItCame(SipElement.REQUEST_URI, request.group(2)));
        }
        findings.line("request line", line, from, to, elements);
        return Optional.of(SipMethod.named(request.group(1)));
    }

    private void readHeaders(List<HeaderLine> headers, int end) {
        Set<String> seen = new HashSet<>();
        for (HeaderLine line : headers) {
            boolean again = !seen.add(line.name());
            if (again && (ONLY_ONCE.contains(line.name()) || WORDS.containsKey(line.name()))) {
                findings.fault(line.from(), line.title() + " is repeated");
            }
            List<Element> read = !JOINED.contains(line.name())
                    ? header(line, line.value())
                    : again ? List.of() : header(line, joined(headers, line.name()));
            elements.addAll(read);
            findings.header(line, read);
        }
        for (String name : MANDATORY) {
            if (!seen.contains(Text.lower(name))) {
                findings.fault(end, name + " is missing");
            }
        }
    }

    private static String joined(List<HeaderLine> headers, String name) {
        StringJoiner values = new StringJoiner(", ");
        for (HeaderLine header : headers) {
            if (header.name().equals(name)) {
                values.add(header.value());
            }
        }
        return values.toString();
    }

    private List<Element> header(HeaderLine line, String value) {

        try {
            if (WORDS.containsKey(line.name())) {
                readWords(WORDS.get(line.name()), value);
                return List.of();
            }
            return line.name().equals("content-type")
                    ? List.of()
                    : HeaderReader.read(SipElement.header(line.name()), value);
        } catch (Malformed e) {
            findings.fault(line.from(), line.title() + ": " + e.reason);
            return List.of(asItCame(SipElement.header(line.name()), value));
        }
    }

    private void readWords(List<Field> fields, String value) throws Malformed {
        String[] words = BLANKS.split(value, -1);
        if (words.length != fields.size() || !PRINTABLE.spells(value)) {
            throw new Malformed(
                    "it must hold " + fields.stream().map(it -> "the " + it).collect(Collectors.joining(" and ")));
        }
        for (int i = 0; i < words.length; i++) {
            Field field = fields.get(i);
            values.putIfAbsent(
                    field, field.kind() == Field.Kind.NUMBER ? Text.number(words[i], field) : Value.of(words[i]));
        }
    }

    private int bodyEnd(int bodyStart) {
        int present = octets.length() - bodyStart;
        long declared = values.remove(CONTENT_LENGTH) instanceof Value.Whole whole ? whole.number() : present;
        int end = bodyStart + (int) Math.min(declared, present);
        if (declared > present || !SipFraming.isKeepAlive(octets.from(end))) {
            findings.fault(end, "Content-Length is " + declared + ", but the body has " + present + " octets");
        }
        return end;
    }

    private static Element asItCame(ElementType type, String value) {
        return Element.of(type).with(Element.CONTENTS, Text.octets(value));
    }
}
