package org.sigcert.certificates.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.certificates.claims.ClaimsJson;
import org.sigcert.certificates.claims.ReportFacts;
import org.sigcert.certificates.claims.Statement;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.AnswersJson;

/** The files that a report carries as attachments. */
public record EvidenceFiles(Octets answers, Octets result, Octets journal, Octets trace, Octets seal, Octets facts) {
    private static final String ANSWERS = "answers.json";
    private static final String RESULT = "result.json";
    private static final String JOURNAL = "journal.jsonl";
    private static final String TRACE = "trace.pcapng";
    private static final String FACTS = "report.json";
    private static final String JSON = "application/json";

    public static final List<String> NAMES = List.of(ANSWERS, RESULT, JOURNAL, TRACE, EvidenceSeal.FILE, FACTS);

    static EvidenceFiles of(ReportContent content, Plan plan, Statement statement) {
        return new EvidenceFiles(
                utf8(AnswersJson.write(plan.answers(), plan.suite().proforma())),
                utf8(ResultJson.write(statement.result())),
                content.journal(),
                content.trace(),
                content.seal().toJson(),
                ClaimsJson.write(statement.facts()));
    }

    /** @throws BadEvidence if the PDF cannot be read or lacks one of the files */
    public static EvidenceFiles in(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return in(document);
        } catch (IOException e) {
            throw new BadEvidence("The attachments cannot be read: " + e.getMessage(), e);
        }
    }

    public static EvidenceFiles in(PDDocument document) throws IOException {
        return new EvidenceFiles(
                Attachment.read(document, ANSWERS),
                Attachment.read(document, RESULT),
                Attachment.read(document, JOURNAL),
                Attachment.read(document, TRACE),
                Attachment.read(document, EvidenceSeal.FILE),
                Attachment.read(document, FACTS));
    }

    /** What the files claim, before any check. */
    public Statement statement() {
        return new Statement(
                ClaimsJson.read(FACTS, facts, ReportFacts.class, ReportFacts.FORMAT),
                ResultJson.read(result.toByteArray()));
    }

    public List<Attachment> attachments() {
        return List.of(
                new Attachment(ANSWERS, JSON, "The PICS and PIXIT", answers),
                new Attachment(RESULT, JSON, "Every verdict, with its frames", result),
                new Attachment(JOURNAL, "application/jsonl", "Every event of the campaign, in order", journal),
                new Attachment(TRACE, "application/octet-stream", "Every message, for Wireshark", trace),
                new Attachment(EvidenceSeal.FILE, JSON, "The probe's signature over the journal and the trace", seal),
                new Attachment(FACTS, JSON, "The identification, the review and the audit log's head", facts));
    }

    private static Octets utf8(String text) {
        return Octets.copyOf(text.getBytes(StandardCharsets.UTF_8));
    }
}
