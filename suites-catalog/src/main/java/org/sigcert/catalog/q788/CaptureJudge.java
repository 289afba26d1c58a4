package org.sigcert.catalog.q788;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.capture.CaptureReader;
import org.sigcert.codecs.capture.CaptureWarning;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.forms.BadInput;

/**
 * Judges the ISUP side of each call in a capture against one chart. The lab made no stimulus and saw no UNI, so such
 * verdicts are the vendor's own evidence, and never count towards a campaign.
 */
public final class CaptureJudge {
    /**
     * @param opc the sender of the call's first captured message, which is the calling network if that is the IAM
     * @param verdict PASS, FAIL or INCONC
     */
    public record JudgedCall(
            long opc, long dpc, long cic, long firstFrame, long lastFrame, Verdict verdict, String reason) {}

    private final List<CapturedChart> circuits;
    private final List<String> notObserved;

    private CaptureJudge(Sheet sheet) {
        List<List<Flow>> charts =
                sheet.courses().stream().map(it -> it.chart(Scene.ISUP92)).toList();
        List<Circuit> drawn = Flows.tracks(charts.get(0)).keySet().stream()
                .filter(Circuit.class::isInstance)
                .map(Circuit.class::cast)
                .toList();
        this.circuits = drawn.stream()
                .filter(sheet::showsIn)
                .map(it -> new CapturedChart(it, charts))
                .toList();
        this.notObserved = notObserved(charts.get(0), drawn.size());
    }

    /** @throws BadInput if Q.788 has no such test */
    public static CaptureJudge of(String caseId) {
        return new CaptureJudge(Sheets.find(caseId)
                .orElseThrow(
                        () -> new BadInput("Q.788 has no test " + caseId + ". Its tests have numbers such as 1.2.2.")));
    }

    /** What the test demands and no capture shows, a phrase each. */
    public List<String> notObserved() {
        return notObserved;
    }

    /**
     * @return the calls in the order in which they begin
     * @throws IOException if the stream cannot be read, or is no capture
     */
    public List<JudgedCall> judge(InputStream capture, Consumer<CaptureWarning> warnings) throws IOException {
        List<JudgedCall> calls = new ArrayList<>();
        CallSplitter splitter = new CallSplitter(call -> calls.add(judge(call)));
        CaptureReader.read(capture, splitter::add, warning -> {
            splitter.warn(warning);
            warnings.accept(warning);
        });
        splitter.finish();
        calls.sort(Comparator.comparingLong(JudgedCall::firstFrame).thenComparingLong(JudgedCall::cic));
        return List.copyOf(calls);
    }

    /** Of a chart with several circuits, the call stands for the one that it follows furthest. */
    private JudgedCall judge(CapturedCall call) {
        if (call.doubt().isPresent()) {
            return judged(call, Verdict.INCONC, call.doubt().get());
        }
        CapturedChart.Judgement best = circuits.stream()
                .map(it -> it.judge(call))
                .max(Comparator.<CapturedChart.Judgement, Boolean>comparing(it -> it.verdict() == Verdict.PASS)
                        .thenComparingInt(CapturedChart.Judgement::heard))
                .orElseThrow();
        if (best.verdict() != Verdict.PASS) {
            return judged(call, best.verdict(), best.reason());
        }
        String messages = call.messages().stream().map(it -> it.type().title()).collect(Collectors.joining(", "));
        return judged(
                call,
                Verdict.PASS,
                messages + " follow the chart between " + best.circuit().from() + " and "
                        + best.circuit().to() + ". Only ISUP was observed.");
    }

    private static JudgedCall judged(CapturedCall call, Verdict verdict, String reason) {
        return new JudgedCall(call.opc(), call.dpc(), call.cic(), call.firstFrame(), call.lastFrame(), verdict, reason);
    }

    private static List<String> notObserved(List<Flow> chart, int circuits) {
        List<String> missed = new ArrayList<>(List.of(
                "the pre-test conditions",
                "what the users sent and received",
                "whether numbers, bearers and user data are those that the users gave",
                "the repetitions for other bearers and networks"));
        if (!Flows.all(Flow.Question.class, chart).isEmpty()) {
            missed.add("the upper tester's checks, such as that of speech or data");
        }
        if (Flows.all(Arrow.class, chart).stream().anyMatch(it -> it.timer().isPresent())) {
            missed.add("the length of timers");
        }
        if (circuits > 1
                || Flows.all(Arrow.class, chart).stream()
                                .filter(it -> it.pattern().type() == IsupMessage.IAM)
                                .count()
                        > 1) {
            missed.add("the chart's other calls and circuits, and the order between them");
        }
        return List.copyOf(missed);
    }
}
