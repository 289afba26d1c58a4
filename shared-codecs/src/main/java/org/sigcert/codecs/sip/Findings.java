package org.sigcert.codecs.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Dissection;
import org.sigcert.codecs.message.Element;

/** The faults of one message and, if asked for, its decoded tree. */
final class Findings {
    private final boolean drawing;
    private final List<Decoded.Fault> faults = new ArrayList<>();
    private final List<Dissection> lines = new ArrayList<>();

    Findings(boolean drawing) {
        this.drawing = drawing;
    }

    void fault(int offset, String cause) {
        faults.add(new Decoded.Fault(offset, cause));
    }

    /** A line of the message, with what was read from it. */
    void line(String label, String value, int from, int to, List<Element> read) {
        if (drawing) {
            List<Dissection> children = read.stream()
                    .filter(it -> !(it.type() instanceof OtherHeader))
                    .flatMap(it -> parts(it, from, to - from).stream())
                    .toList();
            lines.add(new Dissection(label, value, from, to - from, children));
        }
    }

    void header(HeaderLine header, List<Element> read) {
        if (drawing) {
            line(header.title(), header.value(), header.from(), header.to(), read);
        }
    }

    /** Puts the lines from an offset on under one heading. */
    void gather(String label, String value, int from, int to) {
        if (drawing) {
            List<Dissection> children =
                    lines.stream().filter(it -> it.offset() >= from).toList();
            lines.removeIf(it -> it.offset() >= from);
            lines.add(new Dissection(label, value, from, to - from, children));
        }
    }

    List<Decoded.Fault> faults() {
        return faults;
    }

    List<Dissection> tree() {
        Stream<Dissection> faulty =
                faults.stream().map(it -> new Dissection("fault", it.cause(), it.offset(), 0, List.of()));
        return Stream.concat(lines.stream(), faulty).toList();
    }

    private static List<Dissection> parts(Element element, int offset, int length) {
        List<Dissection> parts = new ArrayList<>();
        element.values()
                .forEach((field, value) ->
                        parts.add(new Dissection(field.name(), field.describe(value), offset, length, List.of())));
        element.elements()
                .forEach(it ->
                        parts.add(new Dissection(it.type().title(), "", offset, length, parts(it, offset, length))));
        return parts;
    }
}
