package org.sigcert.certificates.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.codecs.message.Octets;

/** A file inside a PDF/A-3. */
public record Attachment(String name, String mediaType, String description, Octets contents) {
    private static final int LARGEST_MEBIBYTES = 256;

    static void attach(List<Attachment> attachments, PDDocument document, Instant time) throws IOException {
        SortedMap<String, PDComplexFileSpecification> files = new TreeMap<>();
        COSArray associated = new COSArray();
        for (Attachment attachment : attachments) {
            PDComplexFileSpecification file = attachment.embed(document, time);
            files.put(attachment.name(), file);
            associated.add(file);
        }
        PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
        tree.setNames(files);
        PDDocumentCatalog catalog = document.getDocumentCatalog();
        new PDDocumentNameDictionary(catalog).setEmbeddedFiles(tree);
        catalog.getCOSObject().setItem(COSName.AF, associated);
    }

    private PDComplexFileSpecification embed(PDDocument document, Instant time) throws IOException {
        PDEmbeddedFile stream =
                new PDEmbeddedFile(document, new ByteArrayInputStream(contents.toByteArray()), COSName.FLATE_DECODE);
        stream.setSubtype(mediaType);
        stream.setSize(contents.length());
        stream.setModDate(GregorianCalendar.from(time.atZone(ZoneOffset.UTC)));
        PDComplexFileSpecification file = new PDComplexFileSpecification();
        file.setFile(name);
        file.setFileUnicode(name);
        file.setFileDescription(description);
        file.setEmbeddedFile(stream);
        file.setEmbeddedFileUnicode(stream);
        file.getCOSObject().setName(COSName.AF_RELATIONSHIP, "Data");
        return file;
    }

    public static boolean isIn(PDDocument document, String name) throws IOException {
        return files(document).containsKey(name);
    }

    /** @throws BadEvidence if there is none of that name, or it is too large */
    public static Octets read(PDDocument document, String name) throws IOException {
        PDComplexFileSpecification file = files(document).get(name);
        if (file == null || file.getEmbeddedFile() == null) {
            throw new BadEvidence("The file has no attachment " + name + ".");
        }
        // A viewer may prefer either entry.
        PDEmbeddedFile twin = file.getEmbeddedFileUnicode();
        if (twin != null && !twin.getCOSObject().equals(file.getEmbeddedFile().getCOSObject())) {
            throw new BadEvidence("The file has two attachments under the name " + name + ".");
        }
        try (InputStream in = file.getEmbeddedFile().createInputStream()) {
            byte[] contents = in.readNBytes(LARGEST_MEBIBYTES << 20);
            if (in.read() >= 0) {
                throw new BadEvidence(name + " is larger than " + LARGEST_MEBIBYTES + " MiB.");
            }
            return Octets.copyOf(contents);
        }
    }

    private static Map<String, PDComplexFileSpecification> files(PDDocument document) throws IOException {
        PDEmbeddedFilesNameTreeNode tree =
                new PDDocumentNameDictionary(document.getDocumentCatalog()).getEmbeddedFiles();
        return tree == null || tree.getNames() == null ? Map.of() : tree.getNames();
    }
}
