package org.sigcert.portal.catalog;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;

/** One answer, as it stands in {@code answers.json}: a boolean, a number or a string. */
public record AnswerValue(@JsonValue JsonNode json) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public AnswerValue {}
}
