package org.sigcert.certificates.report;

import static org.sigcert.certificates.report.Table.column;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Item;
import org.sigcert.forms.Section;

/** The back of a report: the answers, what the lab decided for itself, and how to check it all. */
final class Annexes {
    private final Suite suite;
    private final Answers answers;

    Annexes(Plan plan) {
        this.suite = plan.suite();
        this.answers = plan.answers();
    }

    static String title(Item.Part part) {
        return part == Item.Part.PICS ? "PICS: what the product supports" : "PIXIT: how it was tested";
    }

    /** Each item's id, and all that its Answer column says. */
    Stream<List<String>> answerCells(Item.Part part) {
        return suite.proforma().items().stream()
                .filter(it -> it.part() == part)
                .map(it -> List.of(it.id(), answer(it) + remarks(it)));
    }

    void answers(Manuscript.Chapter chapter, Item.Part part) {
        if (suite.proforma().items().stream().noneMatch(it -> it.part() == part)) {
            chapter.paragraph("The suite has no " + part + " items.");
            return;
        }
        chapter.paragraph("As the client submitted it. A dagger (†) marks a lab-defined item.");
        Table table = chapter.table(column("Item", 27), column("Question", 47), column("Answer", 26));
        for (Section section : suite.proforma().sections()) {
            List<Item> items =
                    section.items().stream().filter(it -> it.part() == part).toList();
            if (!items.isEmpty()) {
                table.band(section.title());
                items.forEach(it -> item(table.row(), it));
            }
        }
    }

    private void item(Table.Row row, Item item) {
        Block question =
                row.code(item.id() + (item.labDefined() ? " †" : "")).cell().text(item.label());
        remark(question, item.isMandatory(answers), "mandatory");
        remark(question, !item.reference().isEmpty(), item.reference());
        row.cell().text(answer(item)).add("span", "quiet").text(remarks(item));
    }

    private String answer(Item item) {
        return answers.valueOf(item).map(Annexes::written).orElse("no answer");
    }

    private String remarks(Item item) {
        Optional<Answer> value = answers.valueOf(item);
        return (value.isPresent() && value.equals(item.fallback()) ? " (default)" : "")
                + (item.isAsked(answers) ? "" : " (not asked)");
    }

    private static void remark(Block cell, boolean applies, String text) {
        if (applies) {
            cell.add("span", "quiet").text(" (" + text + ")");
        }
    }

    private static String written(Answer answer) {
        if (answer instanceof Answer.Bits) {
            return "'" + answer.text() + "'B";
        }
        if (answer instanceof Answer.Hex) {
            return "'" + answer.text() + "'O";
        }
        return answer instanceof Answer.Seconds ? answer.text() + " s" : answer.text();
    }

    void readings(Manuscript.Chapter chapter) {
        Map<String, List<String>> casesByReading = new LinkedHashMap<>();
        suite.readings().forEach(it -> casesByReading.put(it, new ArrayList<>()));
        for (TestCase testCase : suite.cases()) {
            testCase.readings().stream()
                    .filter(it -> !suite.readings().contains(it))
                    .forEach(it -> casesByReading
                            .computeIfAbsent(it, key -> new ArrayList<>())
                            .add(testCase.id()));
        }
        if (casesByReading.isEmpty()) {
            chapter.paragraph("The suite records no reading of its own.");
            return;
        }
        chapter.paragraph("Where the specification is ambiguous or has a defect, the suite reads it as follows.");
        Table table = chapter.table(column("Reading", 66), column("Test cases", 34));
        casesByReading.forEach(
                (reading, cases) -> table.row().text(reading).code(cases.isEmpty() ? "all" : String.join(", ", cases)));
    }

    void labDefined(Manuscript.Chapter chapter) {
        chapter.paragraph("These are the lab's own, and are not taken from the standard.");
        Table.facts(chapter.body())
                .add(
                        "Test cases",
                        ids(suite.cases().stream().filter(TestCase::labDefined).map(TestCase::id)))
                .add(
                        "PICS and PIXIT items",
                        ids(suite.proforma().items().stream()
                                .filter(Item::labDefined)
                                .map(Item::id)));
        List<TestCase> withRules =
                suite.cases().stream().filter(it -> it.rule().isPresent()).toList();
        if (!withRules.isEmpty()) {
            Table table = chapter.table(column("Test case", 16), column("What it tests", 46), column("Rule", 38));
            withRules.forEach(it -> it.rule()
                    .ifPresent(rule ->
                            table.row().code(it.id()).text(rule.statement()).text(rule.references())));
        }
    }

    private static String ids(Stream<String> ids) {
        String list = ids.collect(Collectors.joining(", "));
        return list.isEmpty() ? "none" : list;
    }

    static void evidence(Manuscript.Chapter chapter, EvidenceFiles files, ReportSigner signer) {
        chapter.paragraph("These files are attached to this PDF. Every verdict of the campaign was computed from the"
                + " journal and the trace when the report was issued.");
        Table table = chapter.table(column("File", 17), column("Contents and SHA-256", 71), column("Bytes", 12));
        for (Attachment file : files.attachments()) {
            Table.Row row = table.row().code(file.name());
            row.cell()
                    .text(file.description())
                    .add("div", "code quiet")
                    .text(Wire.sha256(file.contents().toByteArray()));
            row.text(file.contents().length());
        }
        Table.facts(chapter.body())
                .add("Signing certificate", signer.name())
                .add(
                        "Signature",
                        signer.isLongTerm()
                                ? "PAdES B-LTA, with timestamps and revocation data"
                                : "PAdES B-B, without a timestamp: it can be checked until the certificate expires")
                .value("To check it offline")
                .add("span", "code")
                .text("sigcert verify REPORT.pdf --trust FILE");
        chapter.paragraph(
                        "The signature is in the PDF file; a paper copy carries none. A character that cannot be printed"
                                + " faithfully is shown as its Unicode code point, in the form [U+XXXX].")
                .styled("quiet");
    }
}
