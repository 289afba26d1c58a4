package org.sigcert.certificates.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.certificates.verify.Said.assertRefused;
import static org.sigcert.certificates.verify.Said.said;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationSquare;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.certificates.report.SampleReports;
import org.sigcert.certificates.report.SampleSuite;
import org.sigcert.certificates.signing.LabKeys;
import org.sigcert.certificates.signing.Pdfs;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.certificates.verify.Verification.Status;
import org.sigcert.forms.BadInput;

class ReportVerifierTest {
    @TempDir
    static Path folder;

    private static LabKeys lab;
    private static ReportSigner signer;
    private static byte[] trust;
    private static byte[] longTerm;
    private static byte[] basic;

    @BeforeAll
    static void issue() throws Exception {
        lab = new LabKeys(folder.resolve("lab"));
        signer = ReportSigner.from(lab.longTerm());
        trust = Files.readAllBytes(lab.trust());
        longTerm = SampleReports.issue(SampleReports.failing(), signer);
        basic = SampleReports.issue(SampleReports.conforming(), ReportSigner.from(lab.basic()));
    }

    @Test
    void anHonestReportHoldsEvenWhereTheProductFailed() {
        Verification verification = verify(longTerm);

        assertThat(said(verification, Status.FAILED)).isEmpty();
        assertThat(verification.holds()).isTrue();
        assertThat(said(verification, Status.PASSED))
                .contains("Test lab report signer", "existed at", "Nothing was changed")
                .contains("DOES_NOT_CONFORM (2 PASS, 1 FAIL, 1 NOT_SELECTED)");
        assertThat(said(verification, Status.NOTE)).contains("simulator").doesNotContain("demo");
    }

    @Test
    void aBasicSignatureHoldsAndSaysWhatItCannotShow() {
        Verification verification = verify(basic);

        assertThat(said(verification, Status.FAILED)).isEmpty();
        assertThat(said(verification, Status.NOT_CHECKED)).contains("revoked is unknown");
    }

    @Test
    void aKeyFileWithoutItsChainStillGivesAReportThatVerifies() throws Exception {
        byte[] report = SampleReports.issue(SampleReports.conforming(), ReportSigner.from(lab.withoutChain()));

        assertThat(said(verify(report), Status.FAILED)).isEmpty();
    }

    @Test
    void onlyALongTermSignatureOutlivesItsCertificate() {
        ReportVerifier verifier = new ReportVerifier(trust, SampleSuite::find);
        Instant later = Instant.now().plus(LabKeys.SIGNER_LIFE.multipliedBy(2));

        assertThat(said(verifier.verify(longTerm, later), Status.FAILED)).isEmpty();
        assertRefused(verifier.verify(basic, later), "has expired");
    }

    @Test
    void aFurtherTimestampDoesNoHarmUnlessItIsVisible() {
        assertThat(said(verify(lab.timestamp(longTerm, false)), Status.FAILED)).isEmpty();
        assertRefused(verify(lab.timestamp(longTerm, true)), "after signing");
    }

    @Test
    void aChangedByteIsRefused() {
        String text = new String(longTerm, StandardCharsets.ISO_8859_1);
        int inValidationData = text.indexOf("stream", text.indexOf("/DSS")) + 40;
        int inLastPadding = text.lastIndexOf("0000>");
        String nameInLastTimestamp =
                HexFormat.of().withUpperCase().formatHex("Test lab timestamp".getBytes(StandardCharsets.US_ASCII));
        int inSpareCertificate = text.lastIndexOf(nameInLastTimestamp) + 1;
        for (int offset : List.of(
                7, longTerm.length / 3, inValidationData, inLastPadding, inSpareCertificate, longTerm.length - 1)) {
            byte[] changed = longTerm.clone();
            changed[offset] ^= 1;
            assertThat(verify(changed).holds()).as("changed at %d", offset).isFalse();
        }
    }

    @Test
    void bytesAddedOrCutOffAreRefused() {
        assertRefused(verify(Arrays.copyOf(longTerm, longTerm.length + 1)), "added after signing");
        assertRefused(verify(Arrays.copyOf(basic, basic.length + 1)), "added after signing");
        assertThat(verify(Arrays.copyOf(longTerm, longTerm.length / 2)).holds()).isFalse();
    }

    enum Update {
        PAGE,
        DRAWING,
        ANNOTATION,
        ATTACHMENT,
        REPLACED_ATTACHMENT
    }

    @ParameterizedTest
    @EnumSource
    void anIncrementalUpdateIsRefusedEvenUnderAFreshTimestamp(Update update) throws IOException {
        byte[] updated = updated(longTerm, update);

        assertThat(updated).startsWith(longTerm);
        assertRefused(verify(updated), "after signing");
        assertRefused(verify(lab.timestamp(updated, false)), "after signing");
    }

    @Test
    void aSecondSignatureIsRefused() {
        assertRefused(verify(signer.sign(basic)), "this file has 2");
    }

    @Test
    void anUntrustedSignerIsRefused() throws Exception {
        byte[] namesake = Files.readAllBytes(new LabKeys(folder.resolve("namesake")).trust());
        ReportVerifier verifier = new ReportVerifier(namesake, SampleSuite::find);

        assertRefused(verifier.verify(longTerm), "does not vouch for the signer Test lab report signer");
        assertRefused(verifier.verify(basic), "does not vouch for the signer");
    }

    @Test
    void whatIsNoSignedReportIsRefused() throws IOException {
        assertRefused(verify(new byte[0]), "not a PDF");
        assertRefused(verify(trust), "not a PDF");
        assertRefused(verify("%PDF-1.7 and no more".getBytes(StandardCharsets.US_ASCII)), "damaged");
        assertRefused(verify(Pdfs.blank()), "no signature");
        assertRefused(verify(signer.sign(Pdfs.blank())), "no attachment answers.json");
    }

    @Test
    void anotherSuiteDigestIsSaidPlainlyAndHoldsIfTheVerdictsStillFollow() {
        Suite reworded = SampleSuite.withReading("Another reading.");

        Verification verification = new ReportVerifier(trust, id -> Optional.of(reworded)).verify(longTerm);

        assertThat(verification.holds()).isTrue();
        assertThat(said(verification, Status.NOT_CHECKED))
                .contains(SuiteDigest.of(SampleSuite.SUITE) + ", but this release's digest is "
                        + SuiteDigest.of(reworded));
    }

    @Test
    void aSuiteThatJudgesOtherwiseLeavesTheVerdictsUnconfirmed() {
        Suite shorter = SampleSuite.SUITE.withCases(SampleSuite.SUITE.cases().subList(1, 4));

        Verification verification = new ReportVerifier(trust, id -> Optional.of(shorter)).verify(longTerm);

        assertRefused(verification, "but this release's digest is " + SuiteDigest.of(shorter));
        assertThat(said(verification, Status.PASSED))
                .contains("Signature", "Integrity")
                .doesNotContain("Verdicts:");
        assertThat(said(verification, Status.NOT_CHECKED)).contains("neither right nor wrong");
        assertRefused(ReportVerifier.trusting(trust).verify(longTerm), "this release has no such suite");
    }

    @Test
    void anOldReportVerifiesAfterTheKeysAreReplaced() throws Exception {
        LabKeys renewed = new LabKeys(folder.resolve("renewed"));
        String both = Files.readString(renewed.trust()) + Files.readString(lab.trust());
        ReportVerifier verifier = new ReportVerifier(both.getBytes(StandardCharsets.US_ASCII), SampleSuite::find);

        assertThat(said(verifier.verify(longTerm), Status.FAILED)).isEmpty();
        assertThat(said(
                        verifier.verify(
                                SampleReports.issue(SampleReports.conforming(), ReportSigner.from(renewed.longTerm()))),
                        Status.FAILED))
                .isEmpty();
    }

    @Test
    void anUntrustedTimestampIsRefused() throws Exception {
        byte[] stamped = new LabKeys(folder.resolve("stranger")).timestamp(longTerm, false);

        assertRefused(verify(stamped), "does not vouch for the timestamp authority");
    }

    @Test
    void aTrustFileMayBeSavedByAnyEditorButMustHoldACertificate() {
        byte[] saved = new String(trust, StandardCharsets.US_ASCII)
                .replace("\n", "\r\n")
                .getBytes(StandardCharsets.UTF_16);

        assertThat(new ReportVerifier(saved, SampleSuite::find).verify(basic).holds())
                .isTrue();
        assertThatThrownBy(() -> ReportVerifier.trusting(new byte[0])).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> ReportVerifier.trusting(basic)).isInstanceOf(BadInput.class);
    }

    private static byte[] updated(byte[] pdf, Update update) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDPage first = document.getPage(0);
            switch (update) {
                case PAGE -> document.addPage(new PDPage());
                case DRAWING ->
                    new PDPageContentStream(document, first, PDPageContentStream.AppendMode.APPEND, false).close();
                case ANNOTATION -> {
                    PDAnnotationSquare cover = new PDAnnotationSquare();
                    cover.setRectangle(new PDRectangle(10, 10, 20, 20));
                    first.getAnnotations().add(cover);
                    first.getCOSObject().setNeedToBeUpdated(true);
                }
                case ATTACHMENT -> attach(document, "extra.json");
                case REPLACED_ATTACHMENT -> attach(document, "result.json");
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.saveIncremental(out);
            return out.toByteArray();
        }
    }

    private static void attach(PDDocument document, String name) throws IOException {
        var tree = document.getDocumentCatalog().getNames().getEmbeddedFiles();
        Map<String, PDComplexFileSpecification> files = new TreeMap<>(tree.getNames());
        PDComplexFileSpecification file = new PDComplexFileSpecification();
        file.setFile(name);
        file.setEmbeddedFile(new PDEmbeddedFile(document, new ByteArrayInputStream(new byte[] {'{', '}'})));
        files.put(name, file);
        tree.setNames(files);
    }

    private static Verification verify(byte[] pdf) {
        return new ReportVerifier(trust, SampleSuite::find).verify(pdf);
    }
}
