package org.sigcert.codecs.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;

/** An identifier octet and what follows it, as in the ATM traffic descriptor of Q.2931. */
public final class Subfield extends Layout {
    final int identifier;
    private final @Nullable Layout body;

    Subfield(int identifier, Layout body) {
        super(body.fields());
        this.identifier = identifier;
        this.body = body;
    }

    Subfield(int identifier, Field presence) {
        super(List.of(presence));
        this.identifier = identifier;
        this.body = null;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        if (in.remaining() == 0 || in.peek() != identifier) {
            return;
        }
        in.next();
        if (body == null) {
            in.put(parts.values(), fields().get(0), Value.of(1), in.position() - 1);
        } else {
            body.read(in, parts);
        }
    }

    @Override
    void write(Writing out) {
        if (body == null) {
            if (out.numberOf(fields().get(0)) != 0) {
                out.octet(identifier);
            }
        } else if (out.hasAny(body)) {
            out.octet(identifier).put(body);
        }
    }
}
