package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.forms.Condition;

/** The self-test must itself be able to fail. */
class SelftestTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("en300899-4");
    private static final TestCase SILENT =
            CAMPAIGNS.suite().testCase("TC314001").orElseThrow();

    private static List<String> problems(Condition selection, Step body) {
        Variant sound = SILENT.variants().get(0);
        Variant changed = new Variant("", selection, sound.start(), body, sound.end());
        return new Selftest(CAMPAIGNS.suite(), CAMPAIGNS.simulator())
                .of(new TestCase("T1", "", true, List.of(), List.of(changed)))
                .problems();
    }

    @Test
    void aSilenceThatOverlooksAMessageIsFound() {
        Reflex deaf = Reflex.ignore(CAMPAIGNS.suite().ports().get(0), Pattern.of(IsupMessage.ACM));
        Step body = Steps.judged(
                Rules.INHERITED.with(List.of(deaf)), SILENT.variants().get(0).body());

        assertThat(problems(Condition.ALWAYS, body))
                .isNotEmpty()
                .allMatch(it -> it.contains("PASS although ACM breaks the silence"));
    }

    @Test
    void aCaseThatCannotPassOrIsNeverSelectedIsFound() {
        assertThat(problems(Condition.ALWAYS, Steps.giveUp("it is broken")))
                .isNotEmpty()
                .allMatch(it -> it.contains("unspoilt run gives INCONC"));
        assertThat(problems(Condition.not(Condition.ALWAYS), Steps.NOTHING))
                .singleElement()
                .asString()
                .contains("never spoilt");
    }
}
