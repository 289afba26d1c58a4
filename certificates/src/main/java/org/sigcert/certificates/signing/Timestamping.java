package org.sigcert.certificates.signing;

import eu.europa.esig.dss.model.TimestampBinary;
import eu.europa.esig.dss.service.SecureRandomNonceSource;
import eu.europa.esig.dss.service.http.commons.TimestampDataLoader;
import eu.europa.esig.dss.service.tsp.OnlineTSPSource;
import eu.europa.esig.dss.spi.x509.tsp.KeyEntityTSPSource;
import eu.europa.esig.dss.spi.x509.tsp.TSPSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.cert.CertificateParsingException;
import java.util.List;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.sigcert.forms.BadInput;

/** Where timestamps come from. */
sealed interface Timestamping {
    TSPSource source();

    boolean isDemo();

    /** Its timestamps in the form of {@link Envelope}, whichever form the authority prefers. */
    default TSPSource canonicalSource() {
        TSPSource source = source();
        return (algorithm, digest) -> {
            try {
                return new TimestampBinary(new Envelope(
                                source.getTimeStampResponse(algorithm, digest).getBytes())
                        .canonical());
            } catch (IOException e) {
                throw new UncheckedIOException("The timestamp cannot be used. " + e.getMessage(), e);
            }
        };
    }

    /** An RFC 3161 authority, reached over HTTP. */
    record Remote(URI address) implements Timestamping {
        private static final int TIMEOUT_MILLIS = 20_000;

        @Override
        public TSPSource source() {
            TimestampDataLoader http = new TimestampDataLoader();
            http.setTimeoutConnection(TIMEOUT_MILLIS);
            http.setTimeoutResponse(TIMEOUT_MILLIS);
            http.setTimeoutSocket(TIMEOUT_MILLIS);
            OnlineTSPSource source = new OnlineTSPSource(address.toString(), http);
            source.setNonceSource(new SecureRandomNonceSource());
            return source;
        }

        @Override
        public boolean isDemo() {
            return false;
        }
    }

    /** A key of the lab's own, with this machine's clock. */
    record Local(SigningKey key) implements Timestamping {
        /** Lab-defined, under the arc for UUIDs, which needs no registration. */
        private static final String POLICY = "2.25.171920475385209118262950493206745310837";

        public Local {
            if (!mayTimestamp(key)) {
                throw new BadInput("The certificate of " + key + " lacks the extended key usage timeStamping.");
            }
        }

        private static boolean mayTimestamp(SigningKey key) {
            try {
                return List.of(KeyPurposeId.id_kp_timeStamping.getId())
                        .equals(key.certificate().getExtendedKeyUsage());
            } catch (CertificateParsingException e) {
                return false;
            }
        }

        @Override
        public TSPSource source() {
            KeyEntityTSPSource source = new KeyEntityTSPSource(key.privateKey(), key.certificate(), key.chain());
            source.setTsaPolicy(POLICY);
            return source;
        }

        @Override
        public boolean isDemo() {
            return key.isDemo();
        }
    }
}
