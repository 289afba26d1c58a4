package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SipFields.*;

import gov.nist.javax.sip.header.ContentType;
import gov.nist.javax.sip.parser.ContentTypeParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/** The body of a message. The parts of a multipart body (RFC 2046) count as so many bodies. */
final class Bodies {
    private static final String SDP_TYPE = "application/sdp";

    private final Octets octets;
    private final Findings findings;

    private Bodies(Octets octets, Findings findings) {
        this.octets = octets;
        this.findings = findings;
    }

    static boolean isBody(ElementType type) {
        return type == SipElement.BODY || type == SdpElement.SDP;
    }

    static List<Element> read(Octets octets, int from, int to, List<HeaderLine> headers, Findings findings) {
        Bodies bodies = new Bodies(octets, findings);
        Optional<ContentType> type = bodies.typeIn(headers);
        if (from == to) {
            return List.of();
        }
        if (headers.stream().noneMatch(Bodies::isContentType)) {
            findings.fault(from, "the body has no Content-Type");
        }
        return type.filter(it -> it.getContentType().equalsIgnoreCase("multipart"))
                        .isPresent()
                ? bodies.parts(type.get(), from, to)
                : List.of(bodies.single(type, from, to));
    }

    private static boolean isContentType(HeaderLine line) {
        return line.name().equals("content-type");
    }

    private Optional<ContentType> typeIn(List<HeaderLine> headers) {
        for (HeaderLine line : headers) {
            if (isContentType(line)) {
                try {
                    return Optional.of(Malformed.unless("a media type", () ->
                            (ContentType) new ContentTypeParser("Content-Type: " + line.value() + "\n").parse()));
                } catch (Malformed e) {
                    findings.fault(line.from(), "Content-Type: " + e.reason);
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private Element single(Optional<ContentType> type, int from, int to) {
        String name = type.map(it -> Text.lower(it.getContentType() + "/" + it.getContentSubType()))
                .orElse("text/plain");
        if (name.equals(SDP_TYPE)) {
            return SdpReader.read(octets, from, to, findings);
        }
        Element body =
                Element.of(SipElement.BODY).with(CONTENT_TYPE, Value.of(name)).with(DATA, octets.slice(from, to));
        try {
            body = type.isPresent() ? Parameters.read(body, type.get().getParameters(), Map.of()) : body;
        } catch (Malformed e) {
            findings.fault(from, "Content-Type: " + e.reason);
        }
        findings.line("body", name, from, to, List.of(body));
        return body;
    }

    private List<Element> parts(ContentType type, int from, int to) {
        String delimiter = Text.CRLF + "--" + Objects.requireNonNullElse(type.getParameter("boundary"), "");
        // The first delimiter needs no line end before it, so the one that ends the headers is borrowed.
        String text = Text.latin1(octets.slice(0, to));
        List<Element> parts = new ArrayList<>();
        int at = delimiter.length() > 4 ? text.indexOf(delimiter, from - 2) : -1;
        while (at >= 0 && !text.startsWith("--", at + delimiter.length())) {
            int lineEnd = text.indexOf(Text.CRLF, at + delimiter.length());
            at = lineEnd < 0 ? -1 : text.indexOf(delimiter, lineEnd + 2);
            if (at >= 0) {
                parts.add(part(text, lineEnd + 2, at));
            }
        }
        if (at < 0 || parts.isEmpty()) {
            findings.fault(from, "the multipart body lacks its boundary, its parts or its end");
        }
        return parts;
    }

    private Element part(String text, int from, int to) {
        int blank = text.indexOf(Text.CRLF + Text.CRLF, from - 2);
        int headersEnd = blank < 0 ? to : Math.min(to, blank + 2);
        List<HeaderLine> headers = HeaderLine.all(octets, from, headersEnd, findings);
        headers.forEach(it -> findings.header(it, List.of()));
        Element part = single(typeIn(headers), Math.min(to, headersEnd + 2), to);
        for (HeaderLine header : headers) {
            if (header.name().startsWith("content-")
                    && !isContentType(header)
                    && !header.name().equals("content-length")) {
                part = part.plus(header.asText());
            }
        }
        findings.gather("part", "", from, to);
        return part;
    }

    static Octets data(Element body) {
        Value data = body.value(Element.CONTENTS).or(() -> body.value(DATA)).orElse(Octets.EMPTY);
        return data instanceof Octets octets ? octets : Text.octets(data.toString());
    }

    /** The headers that describe the bodies, the empty line, and the bodies. */
    static Octets write(List<Element> bodies) {
        if (bodies.size() < 2) {
            return bodies.isEmpty()
                    ? framed("", Octets.EMPTY)
                    : framed(headersOf(bodies.get(0)), contents(bodies.get(0)));
        }
        List<Octets> parts = bodies.stream()
                .map(it -> Text.octets(headersOf(it) + Text.CRLF).concat(contents(it)))
                .toList();
        String boundary = IntStream.iterate(1, it -> it + 1)
                .mapToObj(it -> "boundary" + it)
                .filter(it -> parts.stream().noneMatch(part -> Text.latin1(part).contains(it)))
                .findFirst()
                .orElseThrow();
        Octets body = Text.octets("--" + boundary);
        for (Octets part : parts) {
            body = body.concat(Text.octets(Text.CRLF)).concat(part).concat(Text.octets(Text.CRLF + "--" + boundary));
        }
        return framed(
                HeaderWriter.line("Content-Type", "multipart/mixed;boundary=" + boundary),
                body.concat(Text.octets("--" + Text.CRLF)));
    }

    private static Octets contents(Element body) {
        return body.type().contents(body);
    }

    private static String headersOf(Element body) {
        Map<Field, Value> described = new HashMap<>(body.values());
        described.keySet().retainAll(Set.of(CONTENT_TYPE, PARAMETERS));
        String type = Spelling.of(
                new Element(body.type(), described, List.of()),
                out -> body.type() == SdpElement.SDP
                        ? SDP_TYPE
                        : out.text(CONTENT_TYPE, "application/octet-stream") + out.text(PARAMETERS, ""));
        return HeaderWriter.lines(body.elements().stream()
                        .filter(it -> HeaderWriter.isHeader(it.type()))
                        .toList())
                + HeaderWriter.line("Content-Type", type);
    }

    private static Octets framed(String headers, Octets body) {
        return Text.octets(headers + HeaderWriter.line("Content-Length", Integer.toString(body.length())) + Text.CRLF)
                .concat(body);
    }
}
