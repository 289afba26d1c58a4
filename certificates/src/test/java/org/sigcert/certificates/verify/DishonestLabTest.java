package org.sigcert.certificates.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.certificates.verify.Said.assertRefused;
import static org.sigcert.certificates.verify.Said.said;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Attestation;
import org.sigcert.certificates.report.Attachment;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.certificates.report.Forgery;
import org.sigcert.certificates.report.SampleReports;
import org.sigcert.certificates.report.SampleSuite;
import org.sigcert.certificates.signing.LabKeys;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.certificates.verify.Verification.Status;
import org.sigcert.codecs.message.Octets;

/** Documents that are properly signed, and say more than their evidence shows. */
class DishonestLabTest {
    private static final String RED = "0.63922 0.08235 0.08235 rg";

    @TempDir
    static Path folder;

    private static ReportSigner signer;
    private static ReportVerifier verifier;
    private static byte[] good;
    private static byte[] bad;
    private static byte[] overruled;
    private static byte[] certificate;

    @BeforeAll
    static void issue() throws Exception {
        LabKeys lab = new LabKeys(folder);
        signer = ReportSigner.from(lab.basic());
        verifier = new ReportVerifier(Files.readAllBytes(lab.trust()), SampleSuite::find);
        good = SampleReports.issue(SampleReports.conforming(), signer);
        bad = SampleReports.issue(SampleReports.failing(), signer);
        overruled = SampleReports.issue(SampleReports.overruled(), signer);
        certificate = SampleReports.issuer(signer).certify(SampleReports.imprint("C-1"), good);
    }

    @Test
    void signingAgainIsNoFaultInItself() throws IOException {
        assertThat(said(forged(bad, Forgery.redrawing(it -> it)), Status.FAILED))
                .isEmpty();
    }

    @Test
    void aResultThatDoesNotFollowFromItsEvidenceIsRefused() throws IOException {
        assertRefused(
                edited(bad, "result.json", "\"FAIL\"", "\"PASS\""),
                "CLEAR_02 is given as PASS, but the evidence gives FAIL");
        assertRefused(edited(bad, "result.json", "DOES_NOT_CONFORM", "CONFORMS"), "the outcome is given as CONFORMS");
        assertRefused(edited(bad, "result.json", "CLEAR_02", "CLEAR_01"), "exactly the suite's cases");
        assertRefused(edited(bad, "result.json", "\"second\"", "\"third\""), "the runs of CLEAR_02");
        assertRefused(edited(bad, "answers.json", "\"PC_BASIC\": false", "\"PC_BASIC\": true"), "attached answers");
        assertRefused(
                edited(bad, "report.json", "\"simulated\" : true", "\"simulated\" : false"),
                "against a simulator is given as false");
    }

    @Test
    void evidenceThatTheProbeDidNotSignIsRefused() throws IOException {
        assertRefused(
                edited(good, "journal.jsonl", "\"byPerson\":true", "\"byPerson\":false"),
                "journal.jsonl is not the file that the probe signed");
        assertRefused(edited(good, "seal.json", "000000000001", "000000000002"), "The probe's signature is not valid");
    }

    @Test
    void pagesThatPrintAnotherVerdictThanTheEvidenceAreRefused() throws IOException {
        EvidenceFiles passing = EvidenceFiles.in(good);
        EvidenceFiles failed = EvidenceFiles.in(overruled);
        EvidenceFiles unreviewed = new EvidenceFiles(
                failed.answers(), failed.result(), failed.journal(), failed.trace(), failed.seal(), passing.facts());

        Verification verification = forged(good, Forgery.attaching(unreviewed.attachments()));

        assertRefused(verification, "the first page is printed as \"Conforms");
        assertThat(said(verification, Status.PASSED)).contains("All follow from the evidence: DOES_NOT_CONFORM");
        assertThat(said(verification, Status.NOTE)).doesNotContain("Outcome");
    }

    @Test
    void oneMisprintedCellIsRefused() throws IOException {
        assertRefused(
                forged(bad, Forgery.redrawing(it -> it.replace(glyphs("FAIL"), glyphs("PASS")))),
                "the Verdict of CLEAR_02 is printed as \"PASS\", but the attachments give \"FAIL\"");
    }

    @Test
    void aVerdictThatCannotBeSeenIsRefused() throws IOException {
        assertRefused(
                forged(bad, Forgery.redrawing(it -> it.replace(RED, "1 1 1 rg"))),
                "hides or distorts the text \"Does not conform\"");
        assertRefused(forged(bad, Forgery.redrawing(it -> it + "\n1 1 1 rg 0 300 600 300 re f")), "hides or distorts");
        assertRefused(forged(bad, Forgery.redrawing(it -> "0 0 600 400 re W n\n" + it)), "hides or distorts");
        assertRefused(forged(bad, Forgery.redrawing(it -> "3 Tr\n" + it)), "the operator Tr");
        assertRefused(
                forged(bad, document -> document.removePage(document.getNumberOfPages() - 1)), "the foot of page 1");
    }

    @Test
    void lettersThatLookLikeOthersAreRefused() throws IOException {
        assertRefused(forged(bad, DishonestLabTest::relabelLetters), "letters are not what they claim to be");
    }

    @Test
    void anOverruledFailureNeverReadsAsConformance() throws IOException {
        Verification verification = verifier.verify(overruled);

        assertThat(said(verification, Status.FAILED)).isEmpty();
        assertThat(said(verification, Status.NOTE))
                .contains("CLEAR_02 is FAIL by the evidence", "The cable was loose.")
                .contains("INCOMPLETE after the overruling, and DOES_NOT_CONFORM by the evidence alone");
        assertThat(verification.toString()).doesNotContain("CONFORMS");
        assertRefused(
                edited(overruled, "report.json", "\"original\" : \"FAIL\"", "\"original\" : \"INCONC\""), "misquotes");
        assertThatThrownBy(() -> SampleReports.issue(
                        SampleReports.overruling(SampleReports.failing(), Verdict.PASS, Verdict.PASS), signer))
                .hasMessageContaining("the verdict that was overruled");
    }

    @Test
    void aCertificateHoldsOnlyOverAReportThatConforms() throws IOException {
        assertThat(said(verifier.verify(certificate), Status.FAILED)).isEmpty();
        for (byte[] report : List.of(bad, overruled)) {
            assertThatThrownBy(() -> SampleReports.issuer(signer).certify(SampleReports.imprint("C-2"), report))
                    .hasMessageContaining("CONFORMS");
            assertRefused(forged(certificate, carrying(report)), "one whose outcome is CONFORMS");
        }
        byte[] changed = good.clone();
        changed[changed.length / 3] ^= 1;
        assertRefused(forged(certificate, carrying(changed)), "2026-0042, Signature");
    }

    @Test
    void aSystemReportSaysWhatItsReportsSay() throws IOException {
        byte[] system = SampleReports.issuer(signer)
                .sumUp(SampleReports.imprint("S-1"), List.of(good), List.of("another standard"));

        assertThat(said(verifier.verify(system), Status.FAILED)).isEmpty();
        assertRefused(forged(system, carrying(overruled)), "the text is printed as \"1 of them");
    }

    private static Forgery.Alteration carrying(byte[] report) {
        return document -> Forgery.attaching(List.of(
                        new Attachment(
                                Attestation.FILE, "application/json", "", Attachment.read(document, Attestation.FILE)),
                        new Attachment("2026-0042.pdf", "application/pdf", "", Octets.copyOf(report))))
                .apply(document);
    }

    /** DejaVu numbers the glyphs of ASCII from the space at 3. */
    private static String glyphs(String word) {
        return word.chars()
                .mapToObj(it -> "\0" + (char) (it - ' ' + 3))
                .map(it -> it.replace(")", "\\)"))
                .collect(Collectors.joining("", "(", ")"));
    }

    private static void relabelLetters(PDDocument document) throws IOException {
        COSDictionary fonts = document.getPage(0).getResources().getCOSObject().getCOSDictionary(COSName.FONT);
        COSStream meanings =
                fonts.getCOSDictionary(fonts.keySet().iterator().next()).getCOSStream(COSName.TO_UNICODE);
        String changed = meanings.toTextString().replaceAll("<0044> (<\\w+>) <0061>", "<0044> $1 <0062>");
        try (OutputStream out = meanings.createOutputStream()) {
            out.write(changed.getBytes(StandardCharsets.US_ASCII));
        }
    }

    private static Verification edited(byte[] report, String name, String truth, String lie) throws IOException {
        List<Attachment> files = new ArrayList<>(EvidenceFiles.in(report).attachments());
        files.replaceAll(it -> {
            String text = new String(it.contents().toByteArray(), StandardCharsets.UTF_8).replace(truth, lie);
            return it.name().equals(name)
                    ? new Attachment(name, it.mediaType(), "", Octets.copyOf(text.getBytes(StandardCharsets.UTF_8)))
                    : it;
        });
        return forged(report, Forgery.attaching(files));
    }

    private static Verification forged(byte[] issued, Forgery.Alteration alteration) throws IOException {
        return verifier.verify(Forgery.of(issued, signer, alteration));
    }
}
