package org.sigcert.catalog.notation;

import java.util.List;
import java.util.Optional;
import org.sigcert.forms.Answers;

/**
 * A test case as a value.
 *
 * @param readings how we read the specification where it is ambiguous or wrong, a sentence or two each
 * @param rule what a lab-defined case tests, where no official purpose says so
 */
public record TestCase(
        String id,
        String group,
        boolean labDefined,
        List<String> readings,
        List<Variant> variants,
        Optional<Rule> rule) {
    public TestCase {
        readings = List.copyOf(readings);
        variants = List.copyOf(variants);
        if (variants.isEmpty()) {
            throw new IllegalArgumentException(id + " has no behaviour");
        }
    }

    public TestCase(String id, String group, boolean labDefined, List<String> readings, List<Variant> variants) {
        this(id, group, labDefined, readings, variants, Optional.empty());
    }

    public static CaseBuilder test(String id) {
        return new CaseBuilder(id);
    }

    /** One case out of several that have the same id and different variant names. */
    public static TestCase ofVariants(List<TestCase> parts) {
        TestCase first = parts.get(0);
        if (!parts.stream().allMatch(it -> it.id.equals(first.id))) {
            throw new IllegalArgumentException("Not every variant belongs to " + first.id);
        }
        return new TestCase(
                first.id,
                first.group,
                first.labDefined,
                parts.stream().flatMap(it -> it.readings.stream()).distinct().toList(),
                parts.stream().flatMap(it -> it.variants.stream()).toList(),
                first.rule);
    }

    public TestCase inGroup(String name) {
        return new TestCase(id, name, labDefined, readings, variants, rule);
    }

    public TestCase withVariants(List<Variant> others) {
        return new TestCase(id, group, labDefined, readings, others, rule);
    }

    public String origin() {
        return labDefined ? "lab-defined" : "standard";
    }

    public List<Variant> selectedVariants(Answers answers) {
        return variants.stream().filter(it -> it.selection().holds(answers)).toList();
    }
}
