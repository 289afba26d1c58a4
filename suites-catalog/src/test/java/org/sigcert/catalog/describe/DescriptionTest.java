package org.sigcert.catalog.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.catalog.engine.Rig.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.codecs.dss1.Dss1Message.*;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;

class DescriptionTest {
    private static TestCase clearing(int cause) {
        return TestCase.test("T1")
                .in(State.named("U10"))
                .send(A, Template.of(HOLD, Piece.routine(Piece.set(Dss1Fields.CALL_REFERENCE, 1))))
                .silence(A)
                .expect(A, Pattern.of(RELEASE, Check.has(Dss1Element.CAUSE, Check.is(CauseFields.CAUSE_VALUE, cause))))
                .endsIn(State.named("U19").checkedBy(optional(expect(A, Pattern.of(STATUS)))));
    }

    @Test
    void thePurposeSaysWhatTheCaseDoes() {
        assertThat(Purpose.of(clearing(17)))
                .isEqualTo("In U10: A sends HOLD; then nothing comes to A; then A receives RELEASE"
                        + " [cause: cause value 17 (user busy)]. It must then be in U19.");
    }

    @Test
    void theChartHasARowForEachStep() {
        assertThat(Chart.of(clearing(17)))
                .extracting(it -> it.phase() + " " + it.depth() + " " + it.kind())
                .containsExactly("body 0 send", "body 0 silence", "body 0 expect", "check 0 heading", "check 1 expect");
    }

    @Test
    void theEstimateGrowsWithTheBenchsSilence() {
        Plan plan = plan(CONDUCT, clearing(17));

        assertThat(Estimate.of(plan.suite(), plan.answers(), Duration.ZERO)).isEqualTo(Duration.ofMillis(2020));
        assertThat(Estimate.of(plan.suite(), plan.answers(), Duration.ofSeconds(10)))
                .isEqualTo(Duration.ofMillis(30020));
    }

    @Test
    void theDigestFollowsTheValueOfTheSuite() {
        String digest = SuiteDigest.of(plan(CONDUCT, clearing(17)).suite());

        assertThat(digest)
                .matches("sha256:[0-9a-f]{64}")
                .isEqualTo(SuiteDigest.of(plan(CONDUCT, clearing(17)).suite()));
        assertThat(SuiteDigest.of(plan(CONDUCT, clearing(21)).suite())).isNotEqualTo(digest);
        assertThat(SuiteDigest.of(
                        plan(CONDUCT.guardedBy(seconds(9)), clearing(17)).suite()))
                .isNotEqualTo(digest);
    }

    @Test
    void aRepetitionIsShownByWhatIsNewInItsName() {
        Variant plain = clearing(17).variants().get(0);
        List<Variant> variants = Stream.of("busy, speech", "busy, data", "absent, data")
                .map(name -> new Variant(
                        name, plain.selection(), plain.start(), plain.body(), plain.end(), name.endsWith("data")))
                .toList();
        TestCase repeated = new TestCase("T1", "", false, List.of(), variants);

        assertThat(Purpose.of(repeated))
                .isEqualTo("(busy, speech) " + Purpose.of(clearing(17)) + " Repeated with: data; absent.");
        assertThat(Chart.of(repeated))
                .hasSize(7)
                .last()
                .extracting(Chart.Line::text)
                .isEqualTo("Repeated with: data; absent.");
    }
}
