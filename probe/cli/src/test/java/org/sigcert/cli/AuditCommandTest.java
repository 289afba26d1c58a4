package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.log.LogChain;

/** The hashes here were computed with sha256sum, from docs/audit-log.md. */
class AuditCommandTest {
    private static final String FIRST =
            "{\"number\":1,\"digest\":\"2800ef01a20f334a686bf3a47a5d1d00154ed8e6652a167cefc068b70aff368f\",\"hash\":\"26b05293373d35b867f7851f1e4810ff81283796971404ab49ccab705632a85e\",\"contents\":"
                    + "{\"at\":1,\"subject\":\"s\",\"actorId\":\"i\",\"actor\":\"Zoë\",\"action\":\"signed\",\"detail\":\"\"}}";
    private static final String WITHHELD =
            "{\"number\":2,\"digest\":\"2800ef01a20f334a686bf3a47a5d1d00154ed8e6652a167cefc068b70aff368f\",\"hash\":\"4b1c31667c2cfdbb2498a546744bdffa081eca40d93cbac3c83756222c5720bc\",\"contents\":null}";

    @TempDir
    Path folder;

    private Cli audit(String... lines) throws IOException {
        return Cli.run("audit", Files.writeString(folder.resolve("log.jsonl"), String.join("\r\n", lines)));
    }

    @Test
    void anUnbrokenChainExits0AndSaysWhatWasWithheld() throws IOException {
        Cli said = audit("\uFEFF" + FIRST, WITHHELD, "");

        assertThat(said.exit()).isZero();
        assertThat(said.out()).contains("intact up to entry 2", "withheld", "--report");
        assertThat(Cli.run("audit", Files.writeString(folder.resolve("wide.jsonl"), FIRST, StandardCharsets.UTF_16))
                        .exit())
                .isZero();
    }

    @Test
    void aBrokenChainExits1AndNamesTheEntry() throws IOException {
        assertBroken(audit(FIRST.replace("Zoë", "Zoe"), WITHHELD), "Entry 1 was changed.");
        assertBroken(audit(WITHHELD), "Entry 1 is missing");
        assertBroken(audit(WITHHELD.replace("\"number\":2", "\"number\":1")), "Entry 1 does not follow");
        assertBroken(audit(FIRST, "{\"number\":2}"), "What follows entry 1 is not an entry");
        assertBroken(audit("null"), "is not an entry");
        assertBroken(audit(), "no entry");
    }

    @Test
    void aReportsHeadShowsALogThatWasCutShortOrRewritten() {
        LogChain cut = new LogChain(Map.of("R", new Particulars.LogHead(2, "00")));
        cut.add(FIRST);
        assertThat(cut.fault().orElseThrow()).contains("Report R", "ends before");

        cut.add(WITHHELD);
        assertThat(cut.fault().orElseThrow()).contains("rewritten");
    }

    @Test
    void aMissingLogOrAFileThatIsNoReportExits2() throws IOException {
        Path log = Files.writeString(folder.resolve("log.jsonl"), FIRST);

        assertThat(Cli.run("audit", folder.resolve("absent")).exit()).isEqualTo(2);
        assertThat(Cli.run("audit", log, "--report", log).err()).contains("This is not a report");
    }

    private static void assertBroken(Cli said, String cause) {
        assertThat(said.exit()).isOne();
        assertThat(said.out()).contains("NOT intact", cause);
    }
}
