package org.sigcert.codecs.rose;

import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.table.ElementCoding;

/** What a facility element holds: the components of the remote operations protocol (Q.932), as nested elements. */
public enum Component implements ElementType {
    INVOKE(0xa1, "invoke"),
    RETURN_RESULT(0xa2, "return result"),
    RETURN_ERROR(0xa3, "return error"),
    REJECT(0xa4, "reject"),
    /** Anything else, whole in {@link Element#CONTENTS}. A test sends a broken component this way. */
    OTHER(0, "other component");

    public static final ElementCoding CODING = new Components();

    private final int code;
    private final String title;

    Component(int code, String title) {
        this.code = code;
        this.title = title;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<Field> fields() {
        return Syntax.fieldsOf(this);
    }

    /** The whole component, with its tag and length. */
    @Override
    public Octets contents(Element element) {
        return Ber.write(element);
    }
}
