package org.sigcert.certificates.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Attestation;
import org.sigcert.certificates.claims.Statement;
import org.sigcert.certificates.print.Chapter;
import org.sigcert.certificates.print.Line;
import org.sigcert.certificates.print.PrintedPage;
import org.sigcert.forms.Item;

/** Holds what the pages print against what the attachments state. Each difference is a clause. */
public final class Proofreading {
    private static final int LONGEST_QUOTATION = 60;

    private final List<String> differences = new ArrayList<>();

    private Proofreading() {}

    /** @param plan if the suite is the report's own, which is what the printed answers can be checked with */
    public static List<String> ofReport(List<PrintedPage> pages, Statement statement, Optional<Plan> plan) {
        Proofreading reading = new Proofreading();
        Summary summary = new Summary(statement);
        Manuscript expected = summary.firstPage(false);
        List<Chapter> chapters = Chapter.allOf(pages);
        reading.margins(pages, expected);
        reading.front(chapters, expected);
        reading.summary(chapters, summary, statement.result());
        reading.verdicts(chapters, statement);
        plan.ifPresent(it -> reading.answers(chapters, new Annexes(it)));
        return reading.differences;
    }

    public static List<String> ofAttestation(
            List<PrintedPage> pages, Attestation attestation, List<Statement> reports) {
        Proofreading reading = new Proofreading();
        Manuscript expected = new AttestationPages(attestation, reports).manuscript(false);
        reading.margins(pages, expected);
        reading.same(
                "the text",
                Line.text(pages.stream().flatMap(it -> it.body().stream()).toList()),
                expected.cover().text());
        return reading.differences;
    }

    private void margins(List<PrintedPage> pages, Manuscript expected) {
        for (int i = 0; i < pages.size() && differences.isEmpty(); i++) {
            String head = squeezed(Line.text(pages.get(i).head())).replace(squeezed(Manuscript.DEMO_NOTICE), "");
            same("the head of page " + (i + 1), head, String.join(" ", expected.notices()));
            same(
                    "the foot of page " + (i + 1),
                    Line.text(pages.get(i).foot()),
                    expected.title() + " Page " + (i + 1) + " of " + pages.size());
        }
    }

    private void front(List<Chapter> chapters, Manuscript expected) {
        String front = Line.text(chapters.get(0).lines());
        int contents = Math.max(0, front.lastIndexOf(Manuscript.CONTENTS));
        same("the first page", front.substring(0, contents), expected.cover().text());
        String headings = chapters.stream().map(Chapter::heading).collect(Collectors.joining(" "));
        same(
                "the table of contents",
                front.substring(contents).replaceAll("[.\\d]", ""),
                Manuscript.CONTENTS + headings.replaceAll("[.\\d]", ""));
    }

    private void summary(List<Chapter> chapters, Summary summary, CampaignResult result) {
        Chapter status = chapter(chapters, Summary.STATUS);
        String sentence = squeezed(Printable.of(summary.sentence()));
        if (!squeezed(Line.text(status.lines())).startsWith(sentence)) {
            differences.add("the conformance status does not begin \"" + summary.sentence() + "\"");
        }
        rows(
                Summary.STATUS,
                status.rows().stream().map(it -> it.only(0, 1)).toList(),
                Stream.of(Verdict.values()).map(it -> List.of(Wording.of(it), Long.toString(result.count(it)))));
        rows(
                Summary.STATIC_REVIEW,
                chapter(chapters, Summary.STATIC_REVIEW).rows(),
                IntStream.range(0, result.findings().size())
                        .mapToObj(i -> List.of(
                                Integer.toString(i + 1), result.findings().get(i))));
    }

    private void verdicts(List<Chapter> chapters, Statement statement) {
        VerdictTables tables = new VerdictTables(statement);
        rows(
                VerdictTables.CASES,
                chapter(chapters, VerdictTables.CASES).rows(),
                statement.result().cases().stream().map(tables::cells));
        rows(
                VerdictTables.OVERRULINGS,
                chapter(chapters, VerdictTables.OVERRULINGS).rows(),
                statement.overrulings().stream().map(VerdictTables::cells));
        rows(
                VerdictTables.ATTEMPTS,
                chapter(chapters, VerdictTables.ATTEMPTS).rows().stream()
                        .filter(it -> it.columns().contains("Variant"))
                        .toList(),
                tables.repeated().stream()
                        .flatMap(it -> IntStream.range(0, it.runs().size()).mapToObj(i -> VerdictTables.cells(it, i))));
    }

    private void answers(List<Chapter> chapters, Annexes annexes) {
        for (Item.Part part : List.of(Item.Part.PICS, Item.Part.PIXIT)) {
            rows(
                    part.name(),
                    chapter(chapters, Annexes.title(part)).rows().stream()
                            .map(it -> it.only(0, 2))
                            .toList(),
                    annexes.answerCells(part));
        }
    }

    private Chapter chapter(List<Chapter> chapters, String title) {
        List<Chapter> found =
                chapters.stream().filter(it -> it.heading().endsWith(title)).toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        differences.add("there are " + found.size() + " sections \"" + title + "\"");
        return new Chapter(title, List.of());
    }

    private void rows(String table, List<Chapter.Row> printed, Stream<List<String>> stated) {
        List<List<String>> expected = stated.toList();
        if (printed.size() != expected.size()) {
            differences.add("\"" + table + "\" prints " + Wording.count(printed.size(), "row")
                    + ", but the attachments give " + expected.size());
            return;
        }
        for (int i = 0; i < expected.size(); i++) {
            Chapter.Row row = printed.get(i);
            List<String> cells = expected.get(i);
            if (row.cells().size() != cells.size()) {
                differences.add("\"" + table + "\" has other columns than a report");
                return;
            }
            for (int column = 0; column < cells.size(); column++) {
                same(
                        "in \"" + table + "\", the " + row.columns().get(column) + " of " + cells.get(0),
                        row.cells().get(column),
                        Printable.of(cells.get(column)));
            }
        }
    }

    private void same(String what, String printed, String stated) {
        if (squeezed(printed).equals(squeezed(stated))) {
            return;
        }
        int alike = Arrays.mismatch(
                squeezed(printed).toCharArray(), squeezed(stated).toCharArray());
        differences.add(what + " is printed as \"" + quotation(printed, alike) + "\", but the attachments give \""
                + quotation(stated, alike) + "\"");
    }

    /** From the start of the word that holds the first difference. */
    private static String quotation(String text, int alike) {
        int start = 0;
        for (int at = 0, seen = 0; at < text.length() && seen <= alike && text.length() > LONGEST_QUOTATION; at++) {
            if (isIgnored(text.charAt(at))) {
                start = at + 1;
            } else {
                seen++;
            }
        }
        String rest = text.substring(start).strip();
        return rest.length() > LONGEST_QUOTATION ? rest.substring(0, LONGEST_QUOTATION) + "…" : rest;
    }

    /** Lines may break anywhere, and only the suite knows where a dagger belongs. */
    private static String squeezed(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (!isIgnored(text.charAt(i))) {
                kept.append(text.charAt(i));
            }
        }
        return kept.toString();
    }

    private static boolean isIgnored(char character) {
        return Character.isWhitespace(character) || character == '†';
    }
}
