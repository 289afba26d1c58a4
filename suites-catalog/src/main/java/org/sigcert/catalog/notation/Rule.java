package org.sigcert.catalog.notation;

import java.util.List;
import java.util.stream.Collectors;

/** What a lab-defined case tests, in a sentence, and where that comes from. */
public record Rule(String statement, List<Source> sources) {
    public Rule {
        sources = List.copyOf(sources);
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("The rule needs a source: " + statement);
        }
    }

    /** @param checked whether the rule was held against the source's text, rather than taken from what the lab knows */
    public record Source(String reference, boolean checked) {
        public String words() {
            return reference + (checked ? " (checked against the text)" : " (not checked against a text)");
        }
    }

    public String words() {
        return statement + " Rule: " + references() + ".";
    }

    public String references() {
        return sources.stream().map(Source::words).collect(Collectors.joining("; "));
    }
}
