package org.sigcert.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;

/** The forms of {@code answers.json}, in which each simulator declares itself. */
public final class Declarations {
    private Declarations() {}

    public static ObjectNode begin(String suite) {
        return JsonNodeFactory.instance.objectNode().put("format", 1).put("suite", suite);
    }

    public static String text(JsonNode answers) {
        return answers.toPrettyString() + "\n";
    }

    public static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }

    public static String bits(int value, int width) {
        return Integer.toBinaryString(value | (1 << width)).substring(1);
    }
}
