package org.sigcert.codecs.dss2;

import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.Layouts;
import org.sigcert.codecs.table.TableElement;

/** An element that the table lacks. Its header is read like any other's. */
record UnknownElement(int codeset, int code) implements TableElement {
    @Override
    public String title() {
        String title = "unknown element 0x%02x".formatted(code);
        return codeset == 0 ? title : title + " of codeset " + codeset;
    }

    @Override
    public Layout layout() {
        return Layouts.OPAQUE;
    }

    @Override
    public List<Field> fields() {
        return BroadbandElements.withHeader(TableElement.super.fields());
    }

    @Override
    public Octets contents(Element element) {
        return Dss2.contents(element);
    }
}
