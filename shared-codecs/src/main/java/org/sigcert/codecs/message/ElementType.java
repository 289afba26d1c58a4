package org.sigcert.codecs.message;

import java.util.List;

/** A kind of parameter or information element. Equal types are the same kind. */
public interface ElementType {
    int code();

    /** The name in running text, such as {@code cause indicators}. */
    String title();

    /** Every field that an element of this type can hold. */
    List<Field> fields();
}
