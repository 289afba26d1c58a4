package org.sigcert.codecs.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.codecs.table.Layouts.EXCESS;
import static org.sigcert.codecs.table.Layouts.anyOrder;
import static org.sigcert.codecs.table.Layouts.bits;
import static org.sigcert.codecs.table.Layouts.group;
import static org.sigcert.codecs.table.Layouts.marker;
import static org.sigcert.codecs.table.Layouts.subfield;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

class LayoutsTest {
    private static final Field FORWARD = Field.number("forward rate", 24);
    private static final Field BACKWARD = Field.number("backward rate", 24);
    private static final Field BEST_EFFORT = Field.number("best effort", 1);
    private static final TableElement TRAFFIC = new Type(
            0x59, "traffic", anyOrder(subfield(0x84, FORWARD), subfield(0x85, BACKWARD), marker(0xbe, BEST_EFFORT)));

    @Test
    void subfieldsKeepTheirOrder() {
        Octets octets = Octets.hex("be 85000002 840563b7");
        Element element = Reading.of(octets).element(TRAFFIC, 0, octets.length());
        assertThat(element.values())
                .isEqualTo(Map.of(BEST_EFFORT, Value.of(1), BACKWARD, Value.of(2), FORWARD, Value.of(0x0563b7)));
        assertThat(TRAFFIC.contents(element)).isEqualTo(octets);
    }

    @Test
    void aRepeatedSubfieldDoesNotReplaceTheFirst() {
        Octets octets = Octets.hex("84000001 84000002");
        Element element = Reading.of(octets).element(TRAFFIC, 0, octets.length());
        assertThat(element.values()).isEqualTo(Map.of(FORWARD, Value.of(1), EXCESS, Octets.hex("84000002")));
    }

    @Test
    void aTableWhoseWidthsDoNotAddUpIsRefused() {
        assertThatThrownBy(() -> bits(FORWARD, BEST_EFFORT)).hasMessageContaining("do not fill");
        assertThatThrownBy(() -> group(BEST_EFFORT)).hasMessageContaining("do not fill 7 bits");
    }

    private record Type(int code, String title, Layout layout) implements TableElement {}
}
