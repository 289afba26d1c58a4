package org.sigcert.codecs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.FieldValues;
import org.sigcert.codecs.message.Value;

/** What has been read of one message or element so far. */
record Parts(Map<Field, Value> values, List<Element> elements) {
    Parts(Layout layout) {
        this(new FieldValues(layout.fields().size()), new ArrayList<>());
    }
}
