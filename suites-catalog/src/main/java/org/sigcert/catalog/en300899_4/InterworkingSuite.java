package org.sigcert.catalog.en300899_4;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;

/** EN 300 899-4: interworking of ISUP with DSS1 on a point-to-multipoint access. */
public final class InterworkingSuite {
    private static final String ID = "en300899-4";

    private static final List<String> READINGS = List.of(
            "The three parallel components are written as one behaviour. PCO L2 is the trunk, as the behaviour tables have it; the comments on the components say otherwise.",
            "A message must arrive after the stimulus that it answers, and a silence window starts when the link has delivered the stimulus. The tables let the components race.",
            "The whole call is on PXP_CIC_S. The postambles name PXP_CIC_R, which would release a circuit that was never seized.",
            "The IAM carries the calling party number of P_IAM_S, with a true pointer to it and an end of the optional part. The constraint has the number, but a pointer of zero.",
            "On a primary rate access, SETUP must give an exclusive channel in the primary rate coding. The tables have the basic access coding alone.",
            "The wait for RESTART ends when none has come for T_RESTART; the table cancels that timer and would wait for ever. A restart of all interfaces is acknowledged too. After a refused data link, establishment is tried once more.",
            "A received message may hold its optional parameters in any order. Where a constraint fixes the length of a parameter that no purpose looks at, that length is not checked.",
            "Reset and blocking of other circuits than the one under test are acknowledged, and do not count against the exchange. Before the IAM and in the postamble, that holds for every circuit.",
            "After a verdict other than PASS the tester clears what is left. How the exchange takes that does not change the verdict.");

    public static final Suite SUITE = new Suite(
            ID,
            "ISUP to DSS1 interworking on a point-to-multipoint access",
            "ETSI EN 300 899-4",
            Parameters.proforma(ID),
            List.of(TrunkMessages.RELATION.link(), AccessMessages.ACCESS),
            List.of(TrunkMessages.TRUNK, AccessMessages.TERMINAL_1, AccessMessages.TERMINAL_2),
            Defaults.conduct(),
            READINGS,
            Stream.of(
                            group("CPG/N09/", ProgressInN9.cases()),
                            group("CPG/N07/", ProgressInN7.cases()),
                            group("ANM/N09/", AnswerCases.inN9()),
                            group("ANM/N07/", AnswerCases.inN7()),
                            group("Call_Clearing_msg/N06/", ClearingCases.inN6()),
                            group("Call_Clearing_msg/N09/", ClearingCases.inN9()),
                            group("Call_Clearing_msg/N07/", ClearingCases.inN7()))
                    .flatMap(Function.identity())
                    .toList());

    private InterworkingSuite() {}

    /** Cases that differ only in their suffix have a subgroup of their own. */
    private static Stream<TestCase> group(String name, List<TestCase> cases) {
        return cases.stream().map(it -> {
            int suffix = it.id().indexOf('_');
            return it.inGroup("ISUP_DSS1/" + name + (suffix < 0 ? "" : it.id().substring(0, suffix) + "/"));
        });
    }
}
