package org.sigcert.certificates.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import eu.europa.esig.dss.enumerations.Indication;
import eu.europa.esig.dss.simplereport.SimpleReport;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.signing.DemoAuthority;
import org.sigcert.certificates.signing.LabKeys;
import org.sigcert.certificates.signing.Pdfs;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.codecs.testing.Outside;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

class ReportIssuerTest {
    private static final String NAMES = "Łódź Δίκτυα Связь";
    private static final String MARKUP = "<b>R&amp;D</b> \"x\" ]]> <img src='logo.png'/>";

    @TempDir
    static Path folder;

    private static DemoAuthority demo;
    private static ReportSigner lab;
    private static byte[] failing;
    private static byte[] certificate;

    @BeforeAll
    static void issue() throws Exception {
        demo = DemoAuthority.in(folder.resolve("demo"));
        lab = ReportSigner.from(new LabKeys(folder.resolve("lab")).basic());
        Particulars awkward = new Particulars(
                SampleReports.imprint("<&> 1"),
                new Particulars.Product(NAMES, MARKUP, "中\u0000" + Character.toString(0x202E) + "א"),
                new Particulars.Site("B".repeat(300), "taller than a page ".repeat(400)),
                new Particulars.Review(
                        "Demo reviewer",
                        "A line.\r\n".repeat(90) + "The last.\n\u0301",
                        SampleReports.START,
                        List.of(new Overruling(
                                "CLEAR_02",
                                Verdict.FAIL,
                                Verdict.INCONC,
                                "Contents † PASS\n".repeat(240),
                                NAMES,
                                SampleReports.START))),
                new Particulars.LogHead(7, "ab".repeat(32)));
        failing = SampleReports.issue(
                SampleReports.with(SampleReports.failing(), awkward), ReportSigner.from(demo.settings()));
        byte[] conforming = SampleReports.issue(SampleReports.conforming(), lab);
        certificate = SampleReports.issuer(ReportSigner.from(demo.settings()))
                .certify(SampleReports.imprint("C-1"), conforming);
    }

    @Test
    void pdfsigCallsTheSignatureValid() throws Exception {
        Path file = Files.write(folder.resolve("report.pdf"), failing);
        Process pdfsig = new ProcessBuilder(Outside.program("pdfsig").toString(), "-nocert", file.toString())
                .redirectErrorStream(true)
                .start();

        String said = new String(pdfsig.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(said.split("Signature #2", -1)[0])
                .contains("Sigcert demo report signer", "ETSI.CAdES.detached", "Signature is Valid.");
    }

    @Test
    void dssPassesItWithOnlyTheAnchor() {
        SimpleReport report = Pdfs.validate(failing, demo.trust());

        assertThat(report.getIndication(report.getFirstSignatureId())).isEqualTo(Indication.TOTAL_PASSED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void veraPdfPassesItAsPdfA3u(boolean report) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        try (PDFAParser parser = Foundries.defaultInstance()
                        .createParser(new ByteArrayInputStream(report ? failing : certificate), PDFAFlavour.PDFA_3_U);
                PDFAValidator validator = Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_3_U, false)) {
            ValidationResult result = validator.validate(parser);

            assertThat(result.getTestAssertions()).isEmpty();
            assertThat(result.isCompliant()).isTrue();
        }
    }

    @Test
    void everyPageHasBothNoticesAndItsNumber() throws IOException {
        List<String> pages = pages(failing);

        assertThat(pages).hasSizeGreaterThan(4);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i))
                    .contains(
                            Manuscript.DEMO_NOTICE,
                            Manuscript.SIMULATOR_NOTICE,
                            "Page " + (i + 1) + " of " + pages.size());
        }
    }

    @Test
    void eachNoticeAppearsOnlyWhereItIsTrue() throws IOException {
        assertThat(pages(SampleReports.issue(SampleReports.failing(), lab)))
                .allSatisfy(page -> assertThat(page).contains("SIMULATED").doesNotContain("DEMO"));
        assertThat(pages(SampleReports.issue(SampleReports.conforming(), ReportSigner.from(demo.settings()))))
                .allSatisfy(page -> assertThat(page).contains("DEMO").doesNotContain("SIMULATED"));
    }

    @Test
    void usersTextStaysTextAndNoneOfItIsLost() throws IOException {
        String text = String.join(" ", pages(failing));

        assertThat(text).contains(NAMES, MARKUP, "[U+4E2D][U+0000][U+202E][U+05D0]", "The last. [U+0301]");
        assertThat(text.split("A line\\.", -1)).hasSize(91);
        assertThat(text.replace(" ", "")).contains("B".repeat(300));
        assertThat(text.split("taller", -1)).hasSize(401);
    }

    @Test
    void aFailingReportShowsWhatFailedAndWhatTheLabDecided() throws IOException {
        assertThat(String.join(" ", pages(failing)))
                .contains("Does not conform", "Of 3 selected test cases, 2 passed and 1 failed.")
                .contains("PC_BASIC: Support is mandatory")
                .contains("CLEAR_01 yes yes PASS", "CLEAR_02 yes yes FAIL", "CLEAR_03 no no NOT SELECTED PC_HOLD is no")
                .contains("probe ← equipment RELEASE COMPLETE", "probe ← equipment CONNECT")
                .containsPattern("CLEAR_02, second Purpose [^.]*RELEASE COMPLETE")
                .contains("1 first 3 to 4 FAIL", "2 second 5 to 6 FAIL")
                .contains("TONE_01 Do you hear a tone? yes")
                .contains("PC_BASIC Basic call (mandatory) no", "PX_WAIT † Longest wait for a reply 2 s (default)")
                .contains("second clearing message. all", "Any steady tone counts. TONE_01", "Test cases TONE_01")
                .contains("Lanes 1: one case at a time", "Entry 7 " + "ab".repeat(32), "by Demo signer")
                .contains(SuiteDigest.of(SampleSuite.SUITE), ProbeKey.fingerprint(SampleReports.PROBE_KEY.publicKey()));
    }

    @Test
    void aLaterPassDoesNotHideAnEarlierFailure() throws IOException {
        CampaignResult before =
                ResultJson.read(EvidenceFiles.in(failing).result().toByteArray());
        ReportContent run = SampleReports.conforming();
        ReportContent content = new ReportContent(
                run.particulars(),
                run.journal(),
                run.trace(),
                run.seal(),
                List.of(new ReportContent.EarlierCampaign(
                        SampleReports.START.minusSeconds(60),
                        before,
                        SampleReports.overruled().particulars().review().overrulings())));

        List<String> pages = pages(SampleReports.issue(content, lab));

        assertThat(pages.get(0)).contains("Conforms", "3 passed and 0 failed", "1 other campaign of this version");
        assertThat(String.join(" ", pages))
                .contains(
                        "Other campaign of 2026-03-02 09:29:00 UTC Does not conform. Verdicts: 2 PASS, 1 FAIL",
                        "CLEAR_02 FAIL PASS The cable was loose.")
                .doesNotContain("DEMO", "SIMULATED");
    }

    @Test
    void bookmarksLeadToTheirHeadings() throws IOException {
        List<String> pages = pages(failing);
        try (PDDocument document = Loader.loadPDF(failing)) {
            Iterable<PDOutlineItem> chapters =
                    document.getDocumentCatalog().getDocumentOutline().children();

            assertThat(chapters).hasSize(13);
            for (PDOutlineItem chapter : chapters) {
                int page = document.getPages().indexOf(chapter.findDestinationPage(document));
                assertThat(pages.get(page)).contains(chapter.getTitle());
            }
        }
    }

    @Test
    void theEvidenceIsAttachedUnchanged() {
        EvidenceFiles files = EvidenceFiles.in(failing);

        assertThat(files.journal()).isEqualTo(SampleReports.failing().journal());
        assertThat(files.trace()).isEqualTo(SampleReports.failing().trace());
        assertThat(new String(files.answers().toByteArray(), StandardCharsets.UTF_8))
                .contains("\"PC_BASIC\": false");
    }

    @Test
    void evidenceThatDoesNotFitTogetherGetsNoReport() {
        ReportContent good = SampleReports.conforming();
        ReportContent mixed = new ReportContent(
                good.particulars(), good.journal(), SampleReports.failing().trace(), good.seal(), List.of());

        assertThatThrownBy(() -> SampleReports.issue(mixed, lab)).isInstanceOf(BadEvidence.class);
    }

    @Test
    void anOverruledVerdictStaysInTheReportWithWhoAndWhy() throws IOException {
        List<String> pages = pages(SampleReports.issue(SampleReports.overruled(), lab));

        assertThat(pages.get(0))
                .contains("Incomplete", "1 failed", "By the evidence alone, the outcome is: Does not conform.")
                .doesNotContain("Conforms");
        assertThat(String.join(" ", pages))
                .contains("CLEAR_02 FAIL PASS The cable was loose. Demo reviewer", "CLEAR_02 yes yes FAIL");
    }

    @Test
    void aCertificateIsOnePageWhoseCodeLeadsToThePublicPage() throws Exception {
        assertThat(pages(certificate))
                .singleElement()
                .asString()
                .contains("Sample exchange", "conforms to the sample standard", "2026-0042", "DEMO");
        try (PDDocument document = Loader.loadPDF(certificate)) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 150);
            int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
            BinaryBitmap picture = new BinaryBitmap(
                    new HybridBinarizer(new RGBLuminanceSource(page.getWidth(), page.getHeight(), pixels)));

            assertThat(new QRCodeReader()
                            .decode(picture, Map.of(DecodeHintType.TRY_HARDER, true))
                            .getText())
                    .isEqualTo("https://lab.example/check/C-1");
        }
    }

    @Test
    void aCertificateKeepsToOnePageWithTheLongestNames() throws IOException {
        ReportContent run = SampleReports.conforming();
        Particulars given = run.particulars();
        Particulars.Product product = new Particulars.Product("Wide ".repeat(51), "Wide ".repeat(40), "W".repeat(100));
        byte[] report = SampleReports.issue(
                SampleReports.with(
                        run, new Particulars(given.imprint(), product, given.site(), given.review(), given.logHead())),
                lab);

        assertThat(pages(SampleReports.issuer(lab).certify(SampleReports.imprint("C-2"), report)))
                .hasSize(1);
    }

    private static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            stripper.setPageEnd("\f");
            return Stream.of(stripper.getText(document).split("\f"))
                    .map(it -> it.replaceAll("\\s+", " "))
                    .toList();
        }
    }
}
