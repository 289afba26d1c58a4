package org.sigcert.certificates.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.AnswersJson;

/** The four files that a report carries as attachments. */
public record EvidenceFiles(Octets answers, Octets result, Octets journal, Octets trace) {
    private static final String ANSWERS = "answers.json";
    private static final String RESULT = "result.json";
    private static final String JOURNAL = "journal.jsonl";
    private static final String TRACE = "trace.pcapng";
    private static final int LARGEST_MEBIBYTES = 256;

    record Attachment(String name, String mediaType, String description, Octets contents) {}

    static EvidenceFiles of(ReportContent content, Rejudged campaign) {
        Plan plan = campaign.plan();
        return new EvidenceFiles(
                utf8(AnswersJson.write(plan.answers(), plan.suite().proforma())),
                utf8(ResultJson.write(campaign.result())),
                content.journal(),
                content.trace());
    }

    /** @throws BadEvidence if the PDF cannot be read or lacks one of the files */
    public static EvidenceFiles in(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDEmbeddedFilesNameTreeNode tree =
                    new PDDocumentNameDictionary(document.getDocumentCatalog()).getEmbeddedFiles();
            Map<String, PDComplexFileSpecification> files =
                    tree == null || tree.getNames() == null ? Map.of() : tree.getNames();
            return new EvidenceFiles(
                    read(files, ANSWERS), read(files, RESULT), read(files, JOURNAL), read(files, TRACE));
        } catch (IOException e) {
            throw new BadEvidence("The attachments cannot be read: " + e.getMessage(), e);
        }
    }

    List<Attachment> attachments() {
        return List.of(
                new Attachment(ANSWERS, "application/json", "The PICS and PIXIT", answers),
                new Attachment(RESULT, "application/json", "Every verdict, with its frames", result),
                new Attachment(JOURNAL, "application/jsonl", "Every event of the campaign, in order", journal),
                new Attachment(TRACE, "application/octet-stream", "Every message, for Wireshark", trace));
    }

    byte[] attachTo(byte[] pdf, Instant time) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            SortedMap<String, PDComplexFileSpecification> files = new TreeMap<>();
            COSArray associated = new COSArray();
            for (Attachment attachment : attachments()) {
                PDComplexFileSpecification file = embed(document, attachment, time);
                files.put(attachment.name(), file);
                associated.add(file);
            }
            PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
            tree.setNames(files);
            PDDocumentCatalog catalog = document.getDocumentCatalog();
            new PDDocumentNameDictionary(catalog).setEmbeddedFiles(tree);
            catalog.getCOSObject().setItem(COSName.AF, associated);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PDComplexFileSpecification embed(PDDocument document, Attachment attachment, Instant time)
            throws IOException {
        PDEmbeddedFile stream = new PDEmbeddedFile(
                document, new ByteArrayInputStream(attachment.contents().toByteArray()), COSName.FLATE_DECODE);
        stream.setSubtype(attachment.mediaType());
        stream.setSize(attachment.contents().length());
        stream.setModDate(GregorianCalendar.from(time.atZone(ZoneOffset.UTC)));
        PDComplexFileSpecification file = new PDComplexFileSpecification();
        file.setFile(attachment.name());
        file.setFileUnicode(attachment.name());
        file.setFileDescription(attachment.description());
        file.setEmbeddedFile(stream);
        file.setEmbeddedFileUnicode(stream);
        file.getCOSObject().setName(COSName.AF_RELATIONSHIP, "Data");
        return file;
    }

    private static Octets read(Map<String, PDComplexFileSpecification> files, String name) throws IOException {
        PDComplexFileSpecification file = files.get(name);
        if (file == null || file.getEmbeddedFile() == null) {
            throw new BadEvidence("The file has no attachment " + name + ".");
        }
        try (InputStream in = file.getEmbeddedFile().createInputStream()) {
            byte[] contents = in.readNBytes(LARGEST_MEBIBYTES << 20);
            if (in.read() >= 0) {
                throw new BadEvidence(name + " is larger than " + LARGEST_MEBIBYTES + " MiB.");
            }
            return Octets.copyOf(contents);
        }
    }

    private static Octets utf8(String text) {
        return Octets.copyOf(text.getBytes(StandardCharsets.UTF_8));
    }
}
