package org.sigcert.codecs.table;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;

/** A kind of element whose contents follow a layout. */
public interface TableElement extends ElementType {
    Layout layout();

    @Override
    default List<Field> fields() {
        return Stream.concat(layout().fields().stream(), Stream.of(Layouts.EXCESS, Element.CONTENTS))
                .distinct()
                .toList();
    }

    @Override
    default Octets contents(Element element) {
        Writing out = new Writing(element);
        // A type may have fields in its header too. They belong to the element, but not to its contents.
        out.accept(fields().stream()
                .filter(field -> !layout().fields().contains(field))
                .toList());
        return out.octets(out.contents(layout())).finish();
    }
}
