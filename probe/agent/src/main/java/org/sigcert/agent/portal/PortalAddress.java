package org.sigcert.agent.portal;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.WebSocketClientOptions;
import io.vertx.core.http.WebSocketConnectOptions;
import io.vertx.core.net.PemTrustOptions;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.forms.BadInput;

/** Where the portal is, how the probe knows it, and how it gets in for the first time. Not a record, which would print the code. */
public final class PortalAddress {
    private final URI portal;
    private final Optional<String> enrolmentCode;
    private final Optional<Buffer> authorities;

    /** @throws BadInput if the address is wrong, or would send evidence across a network in the clear */
    public PortalAddress(URI portal, Optional<String> enrolmentCode) {
        this(portal, enrolmentCode, Optional.empty());
        if (portal.getHost() == null
                || portal.getPort() > 0xffff
                || !List.of("http", "https").contains(String.valueOf(portal.getScheme()))) {
            throw new BadInput("The portal's address must be like https://HOST, not " + portal + ".");
        }
        if (!isSecure() && !Wire.isLoopback(portal.getHost())) {
            throw new BadInput("TLS is required off loopback: use https:// to reach " + portal.getHost() + ".");
        }
        if (!enrolmentCode.stream().allMatch(it -> it.matches("[!-~]+"))) {
            throw new BadInput("The enrolment code must be one word, just as the portal showed it.");
        }
    }

    private PortalAddress(URI portal, Optional<String> enrolmentCode, Optional<Buffer> authorities) {
        this.portal = portal;
        this.enrolmentCode = enrolmentCode;
        this.authorities = authorities;
    }

    /** Trusts the certificates of a PEM file, in place of the Java runtime's authorities. */
    public PortalAddress trusting(byte[] pem) {
        String refusal = "This is not a PEM file of certificates.";
        try {
            if (!new String(pem, StandardCharsets.ISO_8859_1).contains("-----BEGIN CERTIFICATE-----")
                    || CertificateFactory.getInstance("X.509")
                            .generateCertificates(new ByteArrayInputStream(pem))
                            .isEmpty()) {
                throw new BadInput(refusal);
            }
        } catch (CertificateException e) {
            throw new BadInput(refusal, e);
        }
        return new PortalAddress(portal, enrolmentCode, Optional.of(Buffer.buffer(pem)));
    }

    WebSocketClientOptions clientOptions() {
        WebSocketClientOptions options = new WebSocketClientOptions()
                .setVerifyHost(true)
                .setMaxFrameSize(Wire.LONGEST_MESSAGE)
                .setMaxMessageSize(Wire.LONGEST_MESSAGE);
        authorities.ifPresent(pem -> options.setTrustOptions(new PemTrustOptions().addCertValue(pem)));
        return options;
    }

    WebSocketConnectOptions options(String credential) {
        WebSocketConnectOptions options = new WebSocketConnectOptions()
                .setSsl(isSecure())
                .setHost(portal.getHost())
                .setPort(portal.getPort() >= 0 ? portal.getPort() : isSecure() ? 443 : 80)
                .setURI(portal.getRawPath().replaceAll("/+$", "") + Wire.PATH)
                .setAllowOriginHeader(false)
                .setTimeout(Wire.PATIENCE.toMillis())
                .addHeader(Wire.CREDENTIAL_HEADER, credential);
        enrolmentCode.ifPresent(code -> options.addHeader(Wire.ENROLMENT_HEADER, code));
        return options;
    }

    String whyUnknown() {
        return enrolmentCode.isPresent()
                ? "The portal refuses this probe: it was revoked, or its enrolment code is wrong, used or out of date."
                : "The portal refuses this probe: it was revoked, or has never been enrolled and needs an enrolment code.";
    }

    private boolean isSecure() {
        return portal.getScheme().equals("https");
    }
}
