package org.sigcert.portal.captures;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sigcert.catalog.q788.CaptureJudge;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.portal.api.Refusal;

/**
 * @param notObserved what the test demands and no capture shows
 * @param warnings where the capture could not be read, so that a message may be missing
 */
public record CaptureJudgement(List<CallVerdict> calls, List<String> notObserved, List<String> warnings) {
    private static final int MOST_CALLS = 2000;
    private static final int MOST_WARNINGS = 20;

    /** @param reason in which frames are numbered as in Wireshark */
    public record CallVerdict(
            long opc, long dpc, long cic, long firstFrame, long lastFrame, Verdict verdict, String reason) {}

    static CaptureJudgement of(byte[] file, String caseId) {
        CaptureJudge judge = CaptureJudge.of(caseId);
        List<String> warnings = new ArrayList<>();
        List<CaptureJudge.JudgedCall> calls;
        try {
            calls = judge.judge(new ByteArrayInputStream(file), it -> {
                if (warnings.size() < MOST_WARNINGS) {
                    warnings.add(storable("Frame " + it.frame() + ": " + it.cause()));
                }
            });
        } catch (IOException e) {
            throw Refusal.badInput("The file cannot be read as a capture: " + e.getMessage() + ".");
        }
        if (calls.isEmpty()) {
            throw Refusal.badInput(("The capture holds no ISUP call. " + String.join(" ", warnings)).strip());
        }
        if (calls.size() > MOST_CALLS) {
            throw Refusal.badInput("The capture holds " + calls.size() + " calls, and the portal takes " + MOST_CALLS
                    + ". Cut it, or use the command \"sigcert judge\".");
        }
        return new CaptureJudgement(
                calls.stream()
                        .map(it -> new CallVerdict(
                                it.opc(),
                                it.dpc(),
                                it.cic(),
                                it.firstFrame(),
                                it.lastFrame(),
                                it.verdict(),
                                storable(it.reason())))
                        .toList(),
                judge.notObserved(),
                warnings);
    }

    private static String storable(String text) {
        return text.replace("\0", "\\0");
    }

    int count(Verdict verdict) {
        return Math.toIntExact(
                calls.stream().filter(it -> it.verdict() == verdict).count());
    }
}
