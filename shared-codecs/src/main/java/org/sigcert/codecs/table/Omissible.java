package org.sigcert.codecs.table;

/** Octets that are there if a next octet exists and has the right identifier bits. */
final class Omissible extends Layout {
    private final int mask;
    private final int pattern;
    private final Layout body;

    Omissible(int mask, int pattern, Layout body) {
        super(body.fields());
        this.mask = mask;
        this.pattern = pattern;
        this.body = body;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        if (in.remaining() > 0 && (in.peek() & mask) == pattern) {
            body.read(in, parts);
        }
    }

    @Override
    void write(Writing out) {
        if (out.hasAny(body)) {
            body.write(out);
        }
    }
}
