package org.sigcert.catalog.ts186002_4.rules;

import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_RFC;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.FROM_SIP;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.TO_SIP;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sigcert.catalog.notation.CaseBuilder;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;

/** How the lab's cases are begun, and made out of tables. */
public final class Lab {
    private Lab() {}

    /** @param number the group's index and the case's number in it, such as {@code 101_001} */
    public static CaseBuilder lab(String number, String statement, Rule.Source... sources) {
        return lab(number, statement, List.of(sources));
    }

    public static CaseBuilder lab(String number, String statement, List<Rule.Source> sources) {
        boolean fromSip = number.startsWith("1") || number.startsWith("5");
        return TestCase.test("LAB_" + number)
                .testing(new Rule(statement, sources))
                .selectedIf(fromSip ? FROM_SIP : TO_SIP);
    }

    /** A variant for each row. Purposes spell out the first, and give the others by name. */
    public static <T> TestCase table(List<T> rows, Function<T, TestCase> variant) {
        TestCase whole = TestCase.ofVariants(rows.stream().map(variant).toList());
        List<Variant> variants = new ArrayList<>();
        for (Variant it : whole.variants()) {
            variants.add(new Variant(it.name(), it.selection(), it.start(), it.body(), it.end(), !variants.isEmpty()));
        }
        return whole.withVariants(variants);
    }

    /** A row of a table, with the name of its variant. */
    public record Row<T>(String name, T value) {}

    public static <T> Row<T> row(String name, T value) {
        return new Row<>(name, value);
    }

    public static Expr byRules(long ofQ1912, long ofRfc) {
        return ofQ1912 == ofRfc ? Expr.of(ofRfc) : holds(BY_Q1912).choose(Expr.of(ofQ1912), Expr.of(ofRfc));
    }

    public static Check underQ1912(Check check) {
        return Check.onlyIf(holds(BY_Q1912), check);
    }

    public static Check underRfc(Check check) {
        return Check.onlyIf(holds(BY_RFC), check);
    }
}
