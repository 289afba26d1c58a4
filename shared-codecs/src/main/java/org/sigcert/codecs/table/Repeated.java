package org.sigcert.codecs.table;

import java.util.List;
import org.sigcert.codecs.message.Element;

/** All remaining octets, as entries that have neither identifier nor length. */
final class Repeated extends Layout {
    private final TableElement entry;

    Repeated(TableElement entry) {
        super(List.of());
        if (entry.layout().minimumLength() == 0) {
            throw new IllegalArgumentException(entry.title() + " can be empty, so it cannot be repeated");
        }
        this.entry = entry;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        while (in.remaining() > 0) {
            int start = in.position();
            Parts one = new Parts(entry.layout());
            entry.layout().read(in, one);
            in.gather(entry.title(), start);
            parts.elements().add(new Element(entry, one.values(), one.elements()));
        }
    }

    @Override
    void write(Writing out) {
        for (Element element : out.elements()) {
            if (!element.type().equals(entry)) {
                throw out.refusal("there is no place for " + element.type().title());
            }
            out.octets(entry.contents(element));
        }
    }
}
