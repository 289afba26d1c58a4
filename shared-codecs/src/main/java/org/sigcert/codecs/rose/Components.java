package org.sigcert.codecs.rose;

import java.util.ArrayList;
import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.table.ElementCoding;
import org.sigcert.codecs.table.Reading;

/** Strings components together. It names no class of the BER library, which is loaded only if a component turns up. */
final class Components implements ElementCoding {
    @Override
    public List<Element> read(Reading in) {
        List<Element> components = new ArrayList<>();
        while (in.remaining() > 0) {
            int start = in.position();
            Ber.Read read = Ber.read(in.ahead());
            read.fault().ifPresent(cause -> in.fault(start, "facility: " + cause));
            in.parsed(read.component(), read.length());
            components.add(read.component());
        }
        return components;
    }

    @Override
    public Octets write(List<Element> elements) {
        Octets all = Octets.EMPTY;
        for (Element element : elements) {
            if (!(element.type() instanceof Component)) {
                throw new IllegalArgumentException("facility: " + element.type().title() + " is not a component");
            }
            all = all.concat(Ber.write(element));
        }
        return all;
    }
}
