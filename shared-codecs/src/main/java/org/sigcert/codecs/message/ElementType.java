package org.sigcert.codecs.message;

import java.util.List;

/** A kind of parameter or information element. Equal types are the same kind. */
public interface ElementType {
    int code();

    /** The name in running text, such as {@code cause indicators}. */
    String title();

    /** Every field that an element of this type can hold. */
    List<Field> fields();

    /**
     * The octets that follow the identifier and length of an element of this type.
     *
     * @throws IllegalArgumentException if the element cannot be encoded
     */
    Octets contents(Element element);
}
