package org.sigcert.codecs.isup;

import static org.sigcert.codecs.isup.BiccFields.*;
import static org.sigcert.codecs.table.Layouts.*;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.table.CodeIndex;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.TableElement;

/** The information elements of BICC's bearer control (Q.765.5). Each begins with its compatibility information. */
public enum BearerElement implements TableElement {
    ACTION_INDICATOR(0x01, "action indicator", bits(ACTION)),
    BACKBONE_CONNECTION_ID(0x02, "backbone network connection identifier", rest(BEARER_OCTETS)),
    INTERWORKING_FUNCTION_ADDRESS(0x03, "interworking function address", rest(BEARER_OCTETS)),
    CODEC_LIST(0x04, "codec list", nested(BearerElements.CODING_IN_LIST)),
    SINGLE_CODEC(0x05, "single codec", sequence(bits(CODEC_ORGANISATION, CODEC_TYPE), rest(CODEC_CONFIGURATION))),
    COMPATIBILITY_REPORT(0x06, "BAT compatibility report", rest(BEARER_OCTETS)),
    CONNECTION_CHARACTERISTICS(0x07, "bearer network connection characteristics", bits(BEARER_TYPE)),
    BEARER_CONTROL_INFORMATION(0x08, "bearer control information", rest(BEARER_OCTETS)),
    BEARER_CONTROL_TUNNELLING(0x09, "bearer control tunnelling", lowFirst(TUNNELLING, IsupFields.SPARE)),
    BEARER_CONTROL_UNIT_ID(0x0a, "bearer control unit identifier", rest(BEARER_OCTETS));

    private static final CodeIndex<TableElement> INDEX =
            new CodeIndex<>(List.of(values()), TableElement::code, code -> new Unknown(code));

    private final int code;
    private final String title;
    private final Layout layout;

    BearerElement(int code, String title, Layout contents) {
        this.code = code;
        this.title = title;
        this.layout = afterInstructions(contents);
    }

    /** The element with this identifier, known or not. */
    public static TableElement byCode(int code) {
        return INDEX.get(code);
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
    public Layout layout() {
        return layout;
    }

    @Override
    public List<Field> fields() {
        return Stream.concat(TableElement.super.fields().stream(), Stream.of(LONG_LENGTH))
                .toList();
    }

    private static Layout afterInstructions(Layout contents) {
        return sequence(group(BEARER_INSTRUCTIONS).thenAny(FURTHER_BEARER_INSTRUCTIONS), contents);
    }

    record Unknown(int code) implements TableElement {
        @Override
        public String title() {
            return "unknown bearer element 0x" + HexFormat.of().toHexDigits((byte) code);
        }

        @Override
        public Layout layout() {
            return OPAQUE;
        }

        @Override
        public List<Field> fields() {
            return List.of(Element.CONTENTS, LONG_LENGTH);
        }
    }
}
