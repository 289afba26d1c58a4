package org.sigcert.catalog.operator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A request to the upper tester. It holds only what an operator would be told, and never a case id.
 *
 * @param id counts the prompts of a campaign from 1
 * @param check whether this is a yes-or-no question, and not something to do
 */
public record Prompt(int id, String action, Map<String, String> parameters, String text, boolean check) {
    public Prompt {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }
}
