package org.sigcert.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.SuiteDigest;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. The digests tell an auditor whether this release has the suite of a report. */
final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version =
                Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(not packaged)");
        return Stream.concat(
                        Stream.of("Sigcert " + version),
                        Catalog.suites().stream().map(it -> String.format("%-11s %s", it.id(), SuiteDigest.of(it))))
                .toArray(String[]::new);
    }
}
