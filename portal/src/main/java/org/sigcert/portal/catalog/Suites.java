package org.sigcert.portal.catalog;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.portal.api.Refusal;

/** The catalog, as the API's callers name its parts. */
public final class Suites {
    private static final Map<String, String> DIGESTS = new ConcurrentHashMap<>();

    private Suites() {}

    public static Suite get(String id) {
        return Catalog.find(id).orElseThrow(() -> Refusal.notFound("suite"));
    }

    /** The suite that a field of a request names. */
    public static Suite named(String field, String id) {
        return Catalog.find(id).orElseThrow(() -> Refusal.badField(field, "There is no suite \"" + id + "\"."));
    }

    public static TestCase testCase(Suite suite, String id) {
        return suite.testCase(id).orElseThrow(() -> Refusal.notFound("test case"));
    }

    public static List<String> linkNames(Suite suite) {
        return suite.links().stream().map(it -> it.name()).toList();
    }

    /** The links that a bench must have whatever a vendor answers. */
    public static List<String> alwaysNeededLinks(Suite suite) {
        return suite.links().stream()
                .filter(it -> it.isAlwaysNeeded())
                .map(it -> it.name())
                .toList();
    }

    /** Only Q.788's charts can be held against calls that the lab did not place. */
    public static boolean judgesCaptures(Suite suite) {
        return suite.id().equals("q788");
    }

    public static String digest(Suite suite) {
        return DIGESTS.computeIfAbsent(suite.id(), id -> SuiteDigest.of(suite));
    }
}
