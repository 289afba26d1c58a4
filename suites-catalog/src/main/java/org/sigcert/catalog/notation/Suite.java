package org.sigcert.catalog.notation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Proforma;

/**
 * A test suite with its proforma.
 *
 * @param readings the readings of the specification that bear on all of its cases
 */
public record Suite(
        String id,
        String title,
        String standard,
        Proforma proforma,
        List<LinkNeed> links,
        List<Port> ports,
        Conduct conduct,
        List<String> readings,
        List<TestCase> cases) {
    public Suite {
        links = List.copyOf(links);
        ports = List.copyOf(ports);
        readings = List.copyOf(readings);
        cases = List.copyOf(cases);
        Set<String> ids = new HashSet<>();
        for (TestCase testCase : cases) {
            if (!ids.add(testCase.id())) {
                throw new IllegalArgumentException(id + " has two cases named " + testCase.id());
            }
        }
    }

    public Optional<TestCase> testCase(String caseId) {
        return cases.stream().filter(it -> it.id().equals(caseId)).findFirst();
    }

    /** What a reader must be told where the lab wrote every case. */
    public Optional<String> disclaimer() {
        return !cases.isEmpty() && cases.stream().allMatch(TestCase::labDefined)
                ? Optional.of("Every test case is lab-defined. This is not a run of the official test purposes of "
                        + standard + ".")
                : Optional.empty();
    }

    public Suite withCases(List<TestCase> others) {
        return new Suite(id, title, standard, proforma, links, ports, conduct, readings, others);
    }

    /** The links that a campaign with these answers uses. */
    public List<LinkNeed> links(Answers answers) {
        return links.stream().filter(it -> it.neededIf().holds(answers)).toList();
    }

    public LinkNeed link(String name) {
        for (LinkNeed link : links) {
            if (link.name().equals(name)) {
                return link;
            }
        }
        throw new IllegalArgumentException(id + " has no link named " + name);
    }

    @Override
    public String toString() {
        return id;
    }
}
