package org.sigcert.certificates.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.europa.esig.dss.enumerations.Indication;
import eu.europa.esig.dss.enumerations.SignatureLevel;
import eu.europa.esig.dss.simplereport.SimpleReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.forms.BadInput;

class DemoAuthorityTest {
    @TempDir
    Path folder;

    @Test
    void itsKeysMakeALongTermSignatureThatNeedsOnlyTheAnchor() throws IOException {
        DemoAuthority authority = DemoAuthority.in(folder);
        ReportSigner signer = ReportSigner.from(authority.settings());

        SimpleReport report = Pdfs.validate(signer.sign(Pdfs.blank()), authority.trust());

        assertThat(signer.isDemo()).isTrue();
        assertThat(report.getSignatureFormat(report.getFirstSignatureId()))
                .isEqualTo(SignatureLevel.PAdES_BASELINE_LTA);
        assertThat(report.getIndication(report.getFirstSignatureId())).isEqualTo(Indication.TOTAL_PASSED);
    }

    @Test
    void onlyTheOwnerCanReadTheKeys() throws IOException {
        Path keys = folder.resolve("new/keys");
        DemoAuthority.in(keys);

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(keys)))
                .isEqualTo("rwx------");
        try (Stream<Path> listing = Files.list(keys)) {
            assertThat(listing)
                    .hasSize(5)
                    .allSatisfy(file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                            .isEqualTo("rw-------"));
        }
    }

    @Test
    void keysAreMadeOnceAndALostAnchorComesBack() throws IOException {
        DemoAuthority first = DemoAuthority.in(folder);
        String anchor = Files.readString(first.trust());
        Files.delete(first.trust());

        DemoAuthority second = DemoAuthority.in(folder);

        assertThat(second.settings()).isEqualTo(first.settings());
        assertThat(second.trust()).hasContent(anchor);
    }

    @Test
    void aLostKeyIsNamedAndNotReplaced() throws IOException {
        DemoAuthority.in(folder);
        Files.delete(folder.resolve("timestamp.p12"));

        assertThatThrownBy(() -> DemoAuthority.in(folder))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("timestamp.p12 is missing");
    }
}
