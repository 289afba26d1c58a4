package org.sigcert.certificates.signing;

import eu.europa.esig.dss.spi.x509.revocation.crl.ExternalResourcesCRLSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509CRL;
import java.time.Instant;
import java.util.List;
import org.sigcert.forms.BadInput;

/** CRL files. They are read anew for each signature, so that the lab can refresh them without a restart. */
record RevocationLists(List<Path> files) {
    ExternalResourcesCRLSource currentAt(Instant now) {
        return new ExternalResourcesCRLSource(files.stream()
                .map(it -> new ByteArrayInputStream(read(it, now)))
                .toArray(InputStream[]::new));
    }

    private static byte[] read(Path file, Instant now) {
        try (InputStream in = Files.newInputStream(file)) {
            X509CRL list = (X509CRL) CertificateFactory.getInstance("X.509").generateCRL(in);
            if (list.getNextUpdate() != null && list.getNextUpdate().toInstant().isBefore(now)) {
                throw new BadInput("The revocation list " + file + " ran out at "
                        + list.getNextUpdate().toInstant() + ".");
            }
            return list.getEncoded();
        } catch (NoSuchFileException e) {
            throw new BadInput(file + " does not exist.", e);
        } catch (IOException | GeneralSecurityException e) {
            throw new BadInput(file + " is not a readable certificate revocation list.", e);
        }
    }
}
