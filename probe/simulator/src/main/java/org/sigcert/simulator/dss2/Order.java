package org.sigcert.simulator.dss2;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parameters of an operator's action. What cannot be understood is thrown as {@link Refused}. */
record Order(Map<String, String> parameters) {
    /** The terminal cannot do what was asked. */
    static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    static void require(boolean possible) {
        if (!possible) {
            throw new Refused();
        }
    }

    void takesOnly(String... names) {
        require(Set.of(names).containsAll(parameters.keySet()));
    }

    /** One of the values, and the first if the parameter is left out. */
    String choice(String name, String... values) {
        String value = parameters.getOrDefault(name, values[0]);
        require(List.of(values).contains(value));
        return value;
    }

    /** Whether the parameter has the second of its two values. */
    boolean prefers(String name, String usual, String other) {
        return choice(name, usual, other).equals(other);
    }

    boolean has(String name) {
        return parameters.containsKey(name);
    }

    int whole(String name, int fallback) {
        return Integer.parseInt(matching(name, "[0-9]{1,5}", Integer.toString(fallback)));
    }

    String matching(String name, String pattern, String fallback) {
        String value = parameters.getOrDefault(name, fallback);
        require(value.matches(pattern));
        return value;
    }
}
