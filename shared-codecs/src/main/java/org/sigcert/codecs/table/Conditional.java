package org.sigcert.codecs.table;

import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;

/** Octets that are there if an earlier field has a certain value. */
final class Conditional extends Layout {
    private final Field selector;
    private final long wanted;
    private final Layout body;

    Conditional(Field selector, long wanted, Layout body) {
        super(body.fields());
        this.selector = selector;
        this.wanted = wanted;
        this.body = body;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        if (parts.values().get(selector) instanceof Value.Whole whole && whole.number() == wanted) {
            body.read(in, parts);
        }
    }

    @Override
    void write(Writing out) {
        if (out.numberOf(selector) == wanted) {
            body.write(out);
        }
    }
}
