package org.sigcert.catalog.q788;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.q788.ChartPlayer.Performance;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;

/** The derived steps against networks that do just what a chart draws, or depart from it in one way. */
class ChartsTest {
    private static final View UNI_TO_UNI = new View.UniToUni();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyCaseOfEveryChartIsAcceptedWithAndWithoutItsOptionalMessages(boolean uniToUni) {
        List<Performance> performances = new ArrayList<>();
        Sheets.GROUPS.stream().flatMap(it -> it.sheets().get().stream()).forEach(sheet -> {
            List<View> views = uniToUni
                    ? List.of(UNI_TO_UNI)
                    : Network.first(sheet.networks()).stream()
                            .<View>map(View.OneNetwork::new)
                            .toList();
            for (Sheet.Course course : sheet.courses()) {
                List<Flow> chart = course.chart(Scene.ISUP92);
                int most = Flows.all(Flow.Cases.class, chart).stream()
                        .mapToInt(it -> it.branches().size() + it.tolerated().size())
                        .max()
                        .orElse(1);
                for (View view : views) {
                    for (int taken = 0; taken < Math.max(2, most); taken++) {
                        String name = performances.size() + " " + sheet.id() + " " + course.name() + " " + view
                                + " case " + taken;
                        performances.add(
                                new Performance(name, sheet, course.bearers().get(0), view, chart, chart, taken));
                    }
                }
            }
        });
        List<CaseResult> results = ChartPlayer.play(performances);
        assertThat(results.size()).isEqualTo(performances.size()).isGreaterThan(500);
        assertThat(results.stream().filter(it -> it.verdict() != Verdict.PASS).map(it -> it.id() + ": " + it.reason()))
                .isEmpty();
    }

    @Test
    void anAcmThatSaysSubscriberFreeBeforeTheTerminalAlertsFails() {
        Performance honest = performance("1.1.1");
        List<Flow> hasty = new ArrayList<>(honest.chart());
        Flow offer = first(
                hasty,
                it -> it instanceof Arrow arrow
                        && !arrow.forward()
                        && arrow.pattern().type() == Dss1Message.SETUP);
        Flow acm = first(hasty, Flow.Cases.class::isInstance);
        Collections.swap(hasty, hasty.indexOf(offer), hasty.indexOf(acm));
        assertFails(honest.playing(hasty), "follows the probe's ALERTING");
    }

    /** The self-test cannot spoil these, since no step waits for the message that brings them. */
    @ParameterizedTest
    @CsvSource({
        "1.1.2.2, PROGRESS_INDICATOR",
        "2.6.1, NOTIFICATION_INDICATOR",
        "2.7.1, REDIRECTION_NUMBER",
        "2.8.3, NOTIFICATION_INDICATOR",
        "2.10.1, NOTIFICATION_INDICATOR",
        "2.15.2, CAUSE",
        "2.15.3, FACILITY",
        "2.15.5, FACILITY",
        "2.17.3, FACILITY",
        "2.18.1, FACILITY"
    })
    void whatTheCallerMustBeToldMayComeInAMessageOfItsOwnButMustCome(String id, Dss1Element element) {
        Performance honest = performance(id);
        Predicate<Arrow> toCaller =
                it -> it.track() instanceof Terminal terminal && terminal.calling() && !it.forward();
        Arrow bearer = Flows.all(Arrow.class, honest.chart()).stream()
                .filter(toCaller)
                .filter(it -> holds(it, element))
                .findFirst()
                .orElseThrow();
        List<Flow> untold = Flows.mapped(honest.chart(), it -> toCaller.test(it) ? without(it, element) : it);
        assertFails(honest.playing(untold), "came earlier");

        List<Flow> toldApart = new ArrayList<>(untold);
        int offer = toldApart.indexOf(first(
                toldApart,
                it -> it instanceof Arrow arrow
                        && arrow.kind() == Arrow.Kind.OPENING
                        && arrow.track().equals(bearer.track())));
        toldApart.add(offer + 1, retyped(bearer, Dss1Message.NOTIFY));
        assertThat(ChartPlayer.play(List.of(honest.playing(toldApart))).get(0).verdict())
                .isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.6.2", "2.7.2", "2.8.2", "2.9.2"})
    void aCallerWhoMustNotLearnOfADiversionAndIsToldFails(String id) {
        Performance honest = performance(id);
        List<Flow> telling = new ArrayList<>(honest.chart());
        telling.add(
                telling.indexOf(first(telling, Arrow.class::isInstance)) + 1,
                Terminal.calling(Network.A, 1).isNotified(0x7b));
        assertFails(honest.playing(telling), "received NOTIFY");
    }

    @Test
    void aServedUserWhoIsOfferedACallThatIsForwardedUnconditionallyFails() {
        Performance honest = performance("2.8.1");
        List<Flow> offering = new ArrayList<>(honest.chart());
        offering.add(
                offering.indexOf(first(offering, Flow.Option.class::isInstance)),
                Terminal.called(Network.B, 1).isOffered(Bearer.USUAL.given()));
        assertFails(honest.playing(offering), "no message at UNI B");
    }

    private static boolean holds(Arrow arrow, Dss1Element element) {
        return arrow.template().pieces().stream().anyMatch(it -> is(it, element));
    }

    private static boolean is(Piece piece, Dss1Element element) {
        return piece instanceof Piece.Routine routine
                ? is(routine.pieces().get(0), element)
                : piece instanceof Piece.Nested nested && nested.type() == element;
    }

    private static Arrow without(Arrow arrow, Dss1Element element) {
        return sending(
                arrow,
                new Template(
                        arrow.template().type(),
                        arrow.template().pieces().stream()
                                .filter(it -> !is(it, element))
                                .toList(),
                        ""));
    }

    private static Arrow retyped(Arrow arrow, Dss1Message type) {
        return sending(arrow, new Template(type, arrow.template().pieces(), ""));
    }

    private static Arrow sending(Arrow arrow, Template template) {
        return new Arrow(
                arrow.track(),
                arrow.forward(),
                arrow.kind(),
                template,
                arrow.pattern(),
                arrow.inCapture(),
                arrow.notes(),
                arrow.timer());
    }

    private static Flow first(List<Flow> flows, Predicate<Flow> test) {
        return flows.stream().filter(test).findFirst().orElseThrow();
    }

    private static Performance performance(String id) {
        Sheet sheet = Sheets.find(id).orElseThrow();
        Sheet.Course course = sheet.courses().get(0);
        List<Flow> chart = course.chart(Scene.ISUP92);
        return new Performance(id, sheet, course.bearers().get(0), UNI_TO_UNI, chart, chart, 0);
    }

    private static void assertFails(Performance performance, String because) {
        CaseResult result = ChartPlayer.play(List.of(performance)).get(0);
        assertThat(result.reason()).contains(because);
        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    }
}
