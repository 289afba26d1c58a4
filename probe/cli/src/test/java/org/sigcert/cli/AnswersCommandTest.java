package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;

class AnswersCommandTest {
    @TempDir
    Path folder;

    @Test
    void everySuitesAnswersSurviveEveryFormat() throws IOException {
        for (Suite suite : Catalog.suites()) {
            String json = AnswersJson.write(suite.proforma().withDefaults(Answers.empty(suite.id())), suite.proforma());
            Path file = Files.writeString(folder.resolve("first.json"), json);
            for (String name : List.of("a.CSV", "b.xlsx", "c.cfg", "d.json")) {
                assertThat(Cli.run("answers", "export", file, "--to", folder.resolve(name)))
                        .isEqualTo(new Cli(0, "", ""));
                file = folder.resolve(name);
            }
            assertThat(file).hasContent(json);
            assertThat(Cli.run("answers", "check", folder.resolve("b.xlsx")).out())
                    .isEqualTo(json);
        }
    }

    @Test
    void aFindingExitsOneAndStillPrintsTheAnswers() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "item;answer\npc_basic;N\nPXP_SP_IUT;2-100-3\n");

        Cli cli = Cli.run("answers", "check", file, "--suite", "en300899-4");

        assertThat(cli.exit()).isEqualTo(1);
        assertThat(cli.out()).contains("\"PC_BASIC\": false", "\"PXP_SP_IUT\": 4899");
        assertThat(cli.err()).contains("finding: ");
    }

    @Test
    void badInputNamesTheFileTheRowAndTheCause() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "item,answer\nPC_BASIC,maybe\nPXP_NI_R,1\n");

        assertThat(Cli.run("answers", "check", file).err()).contains("a.csv: suite: ", "--suite");
        Cli cli = Cli.run("answers", "check", file, "--suite", "en300899-4");
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err())
                .contains("a.csv: row 2, PC_BASIC: Expected yes or no", "a.csv: row 3, PXP_NI_R: ", "leading zeros");
        assertThat(Cli.run("answers", "export", file, "--to", folder.resolve("b.xls"))
                        .err())
                .contains("b.xls: The name must end in");
        assertThat(Cli.run("answers").exit()).isEqualTo(2);
    }
}
