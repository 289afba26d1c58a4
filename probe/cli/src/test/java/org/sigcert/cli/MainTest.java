package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.SuiteDigest;

class MainTest {
    @Test
    void aMissingOrMistypedCommandIsNamedAsSuch() {
        assertThat(Cli.run().err()).contains("Name a command.", "sigcert --help");
        assertThat(Cli.run("rum").err()).contains("There is no command 'rum'.");
        assertThat(Cli.run("answers", "chek").err()).contains("There is no command 'chek'.", "sigcert answers --help");
        assertThat(Cli.run("rum").exit()).isEqualTo(2);
    }

    @Test
    void theVersionGivesEachSuitesDigest() {
        Cli version = Cli.run("--version");

        assertThat(version.exit()).isZero();
        assertThat(version.out())
                .startsWith("Sigcert ")
                .contains(SuiteDigest.of(Catalog.require("en300899-4")))
                .hasLineCount(1 + Catalog.suites().size());
    }
}
