package org.sigcert.codecs.table;

import java.util.ArrayList;
import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;

/** A kind of element whose contents follow a layout. */
public interface TableElement extends ElementType {
    Layout layout();

    @Override
    default List<Field> fields() {
        return layout().fieldsOfElement();
    }

    @Override
    default Octets contents(Element element) {
        Writing out = new Writing(element);
        // A type may have fields in its header too. They belong to the element, but not to its contents.
        List<Field> outside = new ArrayList<>(fields());
        outside.removeAll(layout().fields());
        out.accept(outside);
        return out.octets(out.contents(layout())).finish();
    }
}
