package org.sigcert.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.SuiteDigest;

/** What {@code --version} prints. The digests tell an auditor whether this release has the suite of a report. */
final class Release {
    private Release() {}

    static void print(PrintWriter out) {
        out.println("Sigcert "
                + Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(not packaged)"));
        Catalog.suites().forEach(it -> out.printf("%-11s %s%n", it.id(), SuiteDigest.of(it)));
    }
}
