package org.sigcert.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.forms.Sample.BASIC;
import static org.sigcert.forms.Sample.BEARER;
import static org.sigcert.forms.Sample.CIC;
import static org.sigcert.forms.Sample.DIGITS;
import static org.sigcert.forms.Sample.LENGTH;
import static org.sigcert.forms.Sample.OVERLAP;
import static org.sigcert.forms.Sample.PROFORMA;
import static org.sigcert.forms.Sample.TIMER;
import static org.sigcert.forms.Sample.WAIT;
import static org.sigcert.forms.Sample.answers;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaticReviewTest {
    @Test
    void onlyAnAskedItemWithoutADefaultIsUnanswered() {
        assertThat(StaticReview.of(PROFORMA, answers())).isEmpty();
        assertThat(StaticReview.unanswered(PROFORMA, Answers.empty("sample"))).containsExactly(BASIC);
        assertThat(StaticReview.unanswered(PROFORMA, answers(OVERLAP, true))).containsExactly(DIGITS);
        assertThat(StaticReview.of(PROFORMA, Answers.empty("sample")))
                .containsExactly(new Finding("PC_BASIC", "The item needs an answer: yes or no."));
    }

    @Test
    void anOptionalItemMayBeEitherAndSoMayAConditionalOneWhoseConditionFails() {
        assertThat(StaticReview.of(PROFORMA, answers(OVERLAP, false, TIMER, false)))
                .isEmpty();
        assertThat(StaticReview.of(PROFORMA, answers(OVERLAP, false, TIMER, true)))
                .isEmpty();
        assertThat(StaticReview.of(PROFORMA, answers(OVERLAP, true, TIMER, true, DIGITS, "1")))
                .isEmpty();
    }

    @Test
    void aMandatoryItemMayNotBeNoEvenByDefault() {
        assertThat(StaticReview.of(PROFORMA, answers(BASIC, false, OVERLAP, true, DIGITS, "1")))
                .containsExactly(
                        new Finding("PC_BASIC", "Support is mandatory, but the answer is no."),
                        new Finding(
                                "MCu 1.1", "Support is mandatory because PC_OVERLAP is yes, but the answer is no."));
    }

    @ParameterizedTest
    @CsvSource({"9.999, 1", "10, 0", "15, 0", "15.001, 1"})
    void withinHoldsSecondsToARange(String seconds, int findings) {
        assertThat(review(Constraint.within(WAIT, 10, 15, "Out of range."), WAIT, seconds))
                .hasSize(findings);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0", "31, 0", "32, 1"})
    void withinHoldsWholeNumbersToARange(int cic, int findings) {
        assertThat(review(Constraint.within(CIC, 1, 31, "Out of range."), CIC, cic))
                .hasSize(findings);
    }

    @Test
    void aLengthMustCountItsOctets() {
        assertThat(review(Constraint.lengthOf(LENGTH, BEARER))).isEmpty();
        assertThat(review(Constraint.lengthOf(CIC, BEARER), CIC, 2)).isEmpty();
        assertThat(review(Constraint.lengthOf(LENGTH, BEARER), LENGTH, "10"))
                .containsExactly(new Finding(
                        "PX_LENGTH", "It must be the number of octets in PX_BEARER. It says 16, and there are 2."));
    }

    @Test
    void oneOfCountsTheYeses() {
        assertThat(review(Constraint.atLeastOne(OVERLAP, TIMER)))
                .extracting(Finding::item)
                .containsExactly("PC_OVERLAP");
        assertThat(review(Constraint.atLeastOne(BASIC, TIMER), TIMER, true)).isEmpty();
        assertThat(review(Constraint.exactlyOne(BASIC, TIMER))).isEmpty();
        assertThat(review(Constraint.exactlyOne(BASIC, TIMER), TIMER, true)).hasSize(1);
    }

    @Test
    void requireBitesOnlyWhereItsConditionHolds() {
        assertThat(review(Constraint.require(Condition.no(BASIC), TIMER, "Needed.")))
                .isEmpty();
        assertThat(review(Constraint.require(Condition.yes(BASIC), CIC, "Needed.")))
                .isEmpty();
        assertThat(review(Constraint.require(Condition.yes(BASIC), TIMER, "Needed.")))
                .containsExactly(new Finding("MCu 1.1", "Needed."));
    }

    @Test
    void aConditionNamesOnlyTheAnswersThatDefeatIt() {
        Condition condition = Condition.all(
                Condition.yes(BASIC), Condition.any(Condition.yes(OVERLAP), Condition.not(Condition.no(TIMER))));

        assertThat(condition.describe()).isEqualTo("PC_BASIC is yes and (PC_OVERLAP is yes or MCu 1.1 is not no)");
        assertThat(condition.whyNot(answers())).isEqualTo("PC_OVERLAP is no and MCu 1.1 is no");
        assertThat(condition.whyNot(answers(TIMER, true).without("PC_BASIC"))).isEqualTo("PC_BASIC is not answered");
        assertThat(condition.whyNot(answers(TIMER, true))).isEmpty();
    }

    @Test
    void aTimerOutOfRangeIsReviewedApart() {
        Proforma proforma = Sample.with(Constraint.timerRange(WAIT, 10, 15, "Out of range."));

        assertThat(StaticReview.of(proforma, answers(WAIT, 9))).isEmpty();
        assertThat(StaticReview.ofTimers(proforma, answers(WAIT, 9)))
                .containsExactly(new Finding("PX_WAIT", "Out of range."));
        assertThat(StaticReview.ofTimers(proforma, answers(WAIT, 10))).isEmpty();
    }

    @Test
    void valuesThatMustDifferAreComparedAsRead() {
        Constraint differs = Constraint.differs(Sample.BEARER, Sample.LENGTH);

        assertThat(review(differs, Sample.BEARER, "0a", Sample.LENGTH, "0A"))
                .extracting(Finding::item)
                .containsExactly("PX_BEARER");
        assertThat(review(differs, Sample.BEARER, "0b", Sample.LENGTH, "0A")).isEmpty();
    }

    private static List<Finding> review(Constraint constraint, Object... pairs) {
        return StaticReview.of(Sample.with(constraint), answers(pairs));
    }
}
