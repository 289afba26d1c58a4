package org.sigcert.codecs.table;

import java.util.List;

/** All remaining octets, as further elements. */
final class Nested extends Layout {
    private final ElementCoding coding;

    Nested(ElementCoding coding) {
        super(List.of());
        this.coding = coding;
    }

    @Override
    void read(Reading in, Parts parts) {
        parts.elements().addAll(coding.read(in));
    }

    @Override
    void write(Writing out) {
        out.octets(coding.write(out.elements()));
    }
}
