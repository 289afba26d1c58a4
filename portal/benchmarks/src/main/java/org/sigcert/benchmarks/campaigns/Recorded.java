package org.sigcert.benchmarks.campaigns;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.catalog.result.Verdict;

/**
 * What a campaign's evidence says of it.
 *
 * @param seconds from the start of the first case to the journal's last line
 */
public record Recorded(CampaignResult result, double seconds) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static Recorded in(Path folder) throws IOException {
        List<String> journal = Files.readAllLines(folder.resolve(EvidenceFolder.JOURNAL));
        String first = journal.stream()
                .filter(it -> it.contains("\"event\":\"case\""))
                .findFirst()
                .orElseThrow(() -> new IOException("No case began in " + folder));
        return new Recorded(
                ResultJson.read(Files.readAllBytes(folder.resolve(EvidenceFolder.RESULT))),
                (micros(journal.get(journal.size() - 1)) - micros(first)) / 1e6);
    }

    public long casesRun() {
        return result.cases().stream().filter(it -> !it.runs().isEmpty()).count();
    }

    /** The cases whose verdict is another in the other campaign. */
    public List<String> differences(Recorded other) {
        Map<String, Verdict> theirs =
                other.result.cases().stream().collect(Collectors.toMap(CaseResult::id, CaseResult::verdict));
        return result.cases().stream()
                .filter(it -> it.verdict() != theirs.get(it.id()))
                .map(it -> it.id() + " " + it.verdict() + "/" + theirs.get(it.id()))
                .toList();
    }

    private static long micros(String line) throws IOException {
        return JSON.readTree(line).required("at").asLong();
    }
}
