package org.sigcert.codecs.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sigcert.codecs.isup.IsupParameter;

class FieldValuesTest {
    private static final List<Field> FIELDS =
            Stream.generate(() -> Field.number("same name", 8)).limit(9).toList();

    @Test
    void behavesAsALinkedMapAndLaterChangesReachNoElement() {
        Random random = new Random(763);
        Map<Field, Value> values = new FieldValues(0);
        Map<Field, Value> model = new LinkedHashMap<>();
        for (int i = 0; i < 500; i++) {
            Element element = new Element(IsupParameter.CALL_REFERENCE, values, List.of());
            Map<Field, Value> before = new LinkedHashMap<>(model);
            Field field = FIELDS.get(random.nextInt(FIELDS.size()));
            if (random.nextInt(3) == 0) {
                assertThat(values.remove(field)).isEqualTo(model.remove(field));
            } else {
                assertThat(values.put(field, Value.of(i))).isEqualTo(model.put(field, Value.of(i)));
            }
            assertThat(values).containsExactlyEntriesOf(model).hasSameHashCodeAs(model);
            assertThat(element.values()).isEqualTo(before);
        }
    }

    @Test
    void anElementsValuesCannotBeChanged() {
        Map<Field, Value> values =
                Element.of(IsupParameter.CALL_REFERENCE).with(FIELDS.get(0), 1).values();
        assertThatThrownBy(() -> values.put(FIELDS.get(0), Value.of(2)))
                .isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(values::clear).isInstanceOf(UnsupportedOperationException.class);
    }
}
