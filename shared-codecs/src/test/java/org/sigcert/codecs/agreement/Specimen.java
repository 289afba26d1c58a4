package org.sigcert.codecs.agreement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.table.TableElement;

/** An element or header to fill with values, and the tshark field in which each value must turn up. */
final class Specimen {
    private final Map<Field, Function<Random, Value>> makers = new LinkedHashMap<>();
    private final Map<Field, String> shownAs = new LinkedHashMap<>();
    final TableElement type;

    private Specimen(TableElement type) {
        this.type = type;
    }

    static Specimen specimen(TableElement type) {
        return new Specimen(type);
    }

    static Specimen header() {
        return new Specimen(null);
    }

    /** Any value of the field. */
    Specimen any(Field field, String tsharkField) {
        shownAs.put(field, tsharkField);
        return unseen(field);
    }

    /** One of some values, where others would change what tshark expects next. */
    Specimen among(Field field, String tsharkField, long... values) {
        shownAs.put(field, tsharkField);
        makers.put(field, random -> Value.of(values[random.nextInt(values.length)]));
        return this;
    }

    Specimen octets(Field field, String tsharkField, String hex) {
        shownAs.put(field, tsharkField);
        return fixed(field, Octets.hex(hex));
    }

    Specimen contents(String tsharkField, String hex) {
        return octets(Element.CONTENTS, tsharkField, hex);
    }

    Specimen fixed(Field field, Value value) {
        makers.put(field, random -> value);
        return this;
    }

    /** Fields that tshark does not show. They vary all the same, and must not disturb their neighbours. */
    Specimen unseen(Field... fields) {
        for (Field field : fields) {
            makers.put(field, random -> anyValue(field, random));
        }
        return this;
    }

    Map<Field, Value> fill(Random random) {
        Map<Field, Value> values = new LinkedHashMap<>();
        makers.forEach((field, maker) -> values.put(field, maker.apply(random)));
        return values;
    }

    Element element(Random random) {
        return new Element(type, fill(random), List.of());
    }

    /** What tshark must show, by its field names. Values that share a name are in the order declared. */
    Map<String, List<Value>> expected(Map<Field, Value> values) {
        Map<String, List<Value>> expected = new LinkedHashMap<>();
        shownAs.forEach((field, name) ->
                expected.computeIfAbsent(name, it -> new ArrayList<>()).add(values.get(field)));
        return expected;
    }

    private static Value anyValue(Field field, Random random) {
        return switch (field.kind()) {
            case NUMBER -> Value.of(random.nextInt(1 << field.bits()));
            case OCTETS -> Octets.of(random.nextInt(256), random.nextInt(256), random.nextInt(256));
            case DIGITS, TEXT -> Value.of(Integer.toString(1 + random.nextInt(2_000_000)));
        };
    }
}
