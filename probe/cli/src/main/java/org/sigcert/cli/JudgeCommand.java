package org.sigcert.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sigcert.catalog.q788.CaptureJudge;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.forms.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "judge",
        description =
                "Judges the ISUP side of each call in a capture against one Q.788 chart. Exits 0 whatever the verdicts are.")
final class JudgeCommand implements Runnable {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "CAPTURE", description = "A pcap or pcapng file.")
    Path capture;

    @Option(names = "--case", required = true, paramLabel = "ID", description = "The test's number, such as 1.2.2.")
    String caseId;

    @Option(names = "--json", description = "Prints one JSON object for each call.")
    boolean json;

    @Override
    public void run() {
        CaptureJudge judge = CaptureJudge.of(caseId);
        List<CaptureJudge.JudgedCall> calls;
        CaptureWarnings warnings =
                new CaptureWarnings(capture, spec.commandLine().getErr());
        try (InputStream in = Files.newInputStream(capture)) {
            calls = judge.judge(in, warnings::add);
        } catch (IOException e) {
            throw UserFiles.unusable(capture, e);
        }
        warnings.finish();
        if (calls.isEmpty()) {
            throw new BadInput("The capture holds no ISUP call.").in(capture);
        }
        PrintWriter out = spec.commandLine().getOut();
        calls.forEach(it -> out.println(json ? asJson(it, judge) : asText(it)));
        if (!json) {
            out.println(caseId + ": " + tally(calls));
            out.println("Not observed: " + String.join("; ", judge.notObserved()) + ".");
            out.println("A capture is its owner's own evidence, and never makes a campaign conform.");
        }
    }

    private static String asText(CaptureJudge.JudgedCall call) {
        return String.format(
                "CIC %-4d %d > %d  frames %d-%d  %-6s %s",
                call.cic(), call.opc(), call.dpc(), call.firstFrame(), call.lastFrame(), call.verdict(), call.reason());
    }

    private static String asJson(CaptureJudge.JudgedCall call, CaptureJudge judge) {
        ObjectNode line = JSON.createObjectNode()
                .put("cic", call.cic())
                .put("opc", call.opc())
                .put("dpc", call.dpc())
                .put("firstFrame", call.firstFrame())
                .put("lastFrame", call.lastFrame())
                .put("verdict", call.verdict().name())
                .put("reason", call.reason())
                .put("evidence", "vendor");
        judge.notObserved().forEach(line.putArray("notObserved")::add);
        return line.toString();
    }

    private static String tally(List<CaptureJudge.JudgedCall> calls) {
        Map<Verdict, Long> counts = calls.stream()
                .collect(Collectors.groupingBy(CaptureJudge.JudgedCall::verdict, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(it -> it.getValue() + " " + it.getKey())
                .collect(Collectors.joining(", "));
    }
}
