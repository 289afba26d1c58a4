package org.sigcert.catalog.en300443_3;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.notation.CaseBuilder;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Item;

/** One of the standard's 35 groups, whose purposes are written as numbered rows. */
final class Group {
    private final int number;
    private final String path;
    private final CallState usualStart;
    private final List<Condition> selection;
    private final Map<Integer, Row> rows = new TreeMap<>();
    private Optional<Step> alone = Optional.empty();

    /** @param selection the items of the selection lines above the group */
    Group(int number, String path, CallState usualStart, Item... selection) {
        this.number = number;
        this.path = path;
        this.usualStart = usualStart;
        this.selection = Stream.of(selection).map(Condition::yes).toList();
    }

    /** Makes every case of the group run alone. */
    Group needing(String whole) {
        alone = Optional.of(Lanes.alone(whole));
        return this;
    }

    CallState start() {
        return usualStart;
    }

    /** The row with this number, which may have been begun elsewhere. */
    Row row(int index) {
        return rows.computeIfAbsent(
                index, it -> new Row(String.format(Locale.ROOT, "L3BU_%02d_%02d", number, it), usualStart, selection));
    }

    Stream<TestCase> cases() {
        String name = String.format(Locale.ROOT, "%s (%02d)", path, number);
        return rows.values().stream().map(it -> it.toCase(alone).inGroup(name));
    }

    /** One purpose: a start state, a stimulus and a response. */
    static final class Row {
        private final String id;
        private final Set<Condition> selection;
        private final List<Step> preparations = new ArrayList<>();
        private final List<Step> stimulus = new ArrayList<>();
        private final List<String> readings = new ArrayList<>();
        private CallState start;
        private @Nullable Response response;

        private Row(String id, CallState start, List<Condition> selection) {
            this.id = id;
            this.start = start;
            this.selection = new LinkedHashSet<>(selection);
        }

        Row in(CallState state) {
            start = state;
            return this;
        }

        Row selectedIf(Item item) {
            return selectedIf(Condition.yes(item));
        }

        Row selectedIf(Condition condition) {
            selection.add(condition);
            return this;
        }

        /** Adds to the preamble. */
        Row prepared(Step... steps) {
            preparations.addAll(List.of(steps));
            return this;
        }

        Row given(Template message) {
            return given(Call.sends(message));
        }

        Row given(Step... steps) {
            stimulus.addAll(List.of(steps));
            return this;
        }

        Row expect(Response expected) {
            if (response != null) {
                throw new IllegalStateException(id + " is written twice");
            }
            response = expected;
            return this;
        }

        Row reading(String text) {
            readings.add(text);
            return this;
        }

        private TestCase toCase(Optional<Step> alone) {
            Response expected = Objects.requireNonNull(response, id);
            List<Step> preamble = new ArrayList<>(alone.stream().toList());
            expected.end().timer().ifPresent(it -> preamble.add(it.mustOutlastSilence()));
            preamble.add(start.preamble());
            preamble.addAll(preparations);
            CaseBuilder builder = TestCase.test(id)
                    .in(State.named(start.name()).reachedBy(new Step.Sequence(preamble)))
                    .then(new Step.Sequence(stimulus), expected.body());
            Stream.concat(selection.stream(), start.needs().stream().map(Condition::yes))
                    .distinct()
                    .forEach(builder::selectedIf);
            readings.forEach(builder::reading);
            return builder.endsIn(expected.finalState());
        }
    }
}
