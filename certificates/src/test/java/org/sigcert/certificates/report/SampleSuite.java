package org.sigcert.certificates.report;

import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.notation.CaseBuilder;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.Section;

/** A suite of these tests' own, so that they do not change with the catalog. */
public final class SampleSuite {
    static final Item BASIC =
            Item.pics("PC_BASIC", "Basic call", ItemType.yesNo()).mandatory();
    private static final Item HOLD =
            Item.pics("PC_HOLD", "Call hold", ItemType.yesNo()).byDefault(false);
    private static final Item WAIT = Item.pixit("PX_WAIT", "Longest wait for a reply", ItemType.seconds(1, 10))
            .byDefault(2)
            .asLabDefined();
    private static final LinkNeed ACCESS = new LinkNeed("access", Dss1.CODEC, LinkNeed.Side.USER, 1, List.of());
    private static final Port TERMINAL = ACCESS.port("the terminal", 0);
    private static final State IDLE = State.named("the idle state");

    public static final Suite SUITE = withReading("A cause is optional in the second clearing message.");

    private SampleSuite() {}

    public static Optional<Suite> find(String id) {
        return Optional.of(SUITE).filter(it -> it.id().equals(id));
    }

    /** Another reading gives another digest. */
    public static Suite withReading(String reading) {
        Span wait = Span.of(WAIT);
        List<TestCase> cases = List.of(
                clearing("CLEAR_01").endsIn(IDLE),
                TestCase.ofVariants(List.of(
                        clearing("CLEAR_02").variant("first").endsIn(IDLE),
                        repeating(clearing("CLEAR_02").variant("second").endsIn(IDLE)))),
                clearing("CLEAR_03").selectedIf(Condition.yes(HOLD)).endsIn(IDLE),
                clearing("TONE_01")
                        .labDefined()
                        .reading("Any steady tone counts.")
                        .then(Steps.confirm(Errand.of("check-tone", "Do you hear a tone?")))
                        .endsIn(IDLE));
        return new Suite(
                "sample",
                "Call clearing",
                "the sample standard",
                new Proforma("sample", List.of(new Section("Calls", List.of(BASIC, HOLD, WAIT))), List.of()),
                List.of(ACCESS),
                List.of(TERMINAL),
                Conduct.of(wait, wait, Steps.NOTHING),
                List.of(reading),
                cases.stream().map(it -> it.inGroup("Clearing")).toList());
    }

    private static TestCase repeating(TestCase testCase) {
        Variant it = testCase.variants().get(0);
        return testCase.withVariants(
                List.of(new Variant(it.name(), it.selection(), it.start(), it.body(), it.end(), true)));
    }

    private static CaseBuilder clearing(String id) {
        return TestCase.test(id)
                .in(IDLE)
                .send(TERMINAL, Template.of(Dss1Message.RELEASE))
                .expect(TERMINAL, Pattern.of(Dss1Message.RELEASE_COMPLETE));
    }
}
