package org.sigcert.catalog.describe;

import java.util.List;
import java.util.stream.Collectors;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.forms.Answers;

/** Which cases a vendor's answers select. */
public final class Selection {
    /** @param reason empty if the case is selected; otherwise it names the item that rules the case out */
    public record Choice(String caseId, boolean selected, String reason) {}

    private Selection() {}

    public static List<Choice> of(Suite suite, Answers answers) {
        return suite.cases().stream().map(it -> of(it, answers)).toList();
    }

    public static Choice of(TestCase testCase, Answers answers) {
        if (!testCase.selectedVariants(answers).isEmpty()) {
            return new Choice(testCase.id(), true, "");
        }
        String reason = testCase.variants().stream()
                .map(it -> it.selection().whyNot(answers))
                .distinct()
                .collect(Collectors.joining("; "));
        return new Choice(testCase.id(), false, reason.endsWith(".") ? reason : reason + ".");
    }
}
