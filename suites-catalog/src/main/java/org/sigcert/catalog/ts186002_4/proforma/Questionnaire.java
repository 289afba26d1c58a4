package org.sigcert.catalog.ts186002_4.proforma;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.forms.Proforma;

/** The whole proforma, with what a vendor must fill in first. */
public final class Questionnaire {
    private static final List<Table> TABLES = List.of(
            TrunkItems.TRUNK,
            TimerItems.UNIT,
            TrunkItems.CHECKS,
            NumberItems.PLAN,
            SipItems.ADDRESSES,
            NumberItems.RECEIVED,
            NumberItems.SENT,
            SipItems.CONTENTS,
            FieldItems.CAUSES,
            FieldItems.INDICATORS,
            FieldItems.SERVICES,
            TimerItems.TESTER);

    private Questionnaire() {}

    public static Proforma of(String suite) {
        return new Proforma(
                suite,
                Stream.concat(Pics.sections().stream(), TABLES.stream().map(Table::section))
                        .toList(),
                Stream.concat(Pics.constraints().stream(), TABLES.stream().flatMap(it -> it.constraints().stream()))
                        .toList());
    }
}
