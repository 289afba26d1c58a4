package org.sigcert.portal.captures;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.sigcert.portal.testing.Captures;
import org.sigcert.portal.testing.PortalTest;

@QuarkusTest
class CaptureTest extends PortalTest {
    @Test
    void aCaptureIsJudgedAsTheVendorsOwnEvidenceAndMovesNothing() {
        String submission = scene.draftFor("q788");
        JsonNode before = scene.vendor().get(submission).ok();

        String capture = submission + "/captures/"
                + scene.vendor()
                        .upload("POST", submission + "/captures?case=1.2.2&name=field.pcap", Captures.cutOffCall())
                        .id();

        JsonNode judged = scene.staff().get(capture).ok();
        assertThat(judged.at("/capture/standing").asText()).contains("vendor's own evidence");
        assertThat(judged.at("/judgement/calls").findValuesAsText("verdict")).containsExactly("INCONC");
        assertThat(judged.at("/judgement/calls/0/cic").asInt()).isEqualTo(5);
        assertThat(judged.at("/judgement/notObserved")).isNotEmpty();
        assertThat(scene.staff().get(capture + "/file").body).isEqualTo(Captures.cutOffCall());
        assertThat(scene.vendor().get(submission).ok()).isEqualTo(before);
        assertThat(scene.vendor().get(submission + "/campaigns").ok().get("items"))
                .isEmpty();

        scene.vendor().call("DELETE", capture, null);
        scene.vendor().get(capture + "/file").refused(404);
    }

    @Test
    void aCaptureMayHoldTwoThousandCalls() {
        String captures = scene.draftFor("q788") + "/captures?case=1.2.2";

        scene.vendor().upload("POST", captures, Captures.calls(2000)).ok();

        assertThat(scene.vendor().upload("POST", captures, Captures.calls(2001)).refused(400))
                .contains("2001 calls");
    }

    @Test
    void aSubmissionKeepsTwentyCaptures() {
        String captures = scene.draftFor("q788") + "/captures?case=1.2.2";
        for (int kept = 0; kept < 20; kept++) {
            scene.vendor().upload("POST", captures, Captures.cutOffCall()).ok();
        }

        assertThat(scene.vendor()
                        .upload("POST", captures, Captures.cutOffCall())
                        .refused(409))
                .contains("20 captures");
    }

    @Test
    void whatCannotBeJudgedIsRefusedWithItsCauseAndNotKept() {
        String captures = scene.draftFor("q788") + "/captures";

        assertThat(scene.vendor()
                        .upload("POST", captures + "?case=1.2.2", new byte[] {1, 2, 3})
                        .refused(400))
                .contains("cannot be read as a capture");
        assertThat(scene.vendor()
                        .upload("POST", captures + "?case=1.2.2", Captures.pcap())
                        .refused(400))
                .contains("no ISUP call");
        assertThat(scene.vendor()
                        .upload("POST", captures + "?case=9.9", Captures.cutOffCall())
                        .refused(400))
                .contains("no case");
        assertThat(scene.vendor()
                        .upload("POST", scene.draft() + "/captures?case=1.2.2", Captures.cutOffCall())
                        .refused(409))
                .contains("cannot be judged");
        assertThat(scene.vendor().get(captures).ok().get("items")).isEmpty();
    }
}
