package org.sigcert.portal.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The conditions of a query, with their values kept apart from its text. */
public final class Where {
    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final Map<String, Object> values = new HashMap<>();

    /** Adds a condition in which {@code ?} stands for the value. Without a value, it adds nothing. */
    public Where and(String condition, @Nullable Object value) {
        if (value instanceof String text && text.indexOf('\0') >= 0) {
            throw Refusal.badInput("A query cannot hold the character NUL.");
        }
        if (value != null) {
            String name = "value" + values.size();
            conditions.add("(" + condition.replace("?", ":" + name) + ")");
            values.put(name, value);
        }
        return this;
    }

    public String text() {
        return String.join(" and ", conditions);
    }

    public Map<String, Object> values() {
        return values;
    }
}
