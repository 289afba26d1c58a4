package org.sigcert.agent.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.forms.BadInput;

/** Nothing here is dialled. */
class PortalAddressTest {
    private static PortalAddress address(String text) {
        return new PortalAddress(URI.create(text), Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://127.0.0.1:8080", "http://localhost", "http://[::1]:80", "https://portal.invalid"})
    void loopbackNeedsNoTls(String text) {
        assertThat(address(text).options("secret").isSsl()).isEqualTo(text.startsWith("https"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://portal.invalid", "http://127.0.0.1.invalid", "http://localhost.invalid"})
    void anyOtherHostDoes(String text) {
        assertThatThrownBy(() -> address(text)).isInstanceOf(BadInput.class).hasMessageContaining("TLS is required");
    }

    @Test
    void aTrustFileWithoutCertificatesIsRefused() {
        assertThatThrownBy(() -> address("https://portal.invalid").trusting(new byte[] {1}))
                .hasMessageContaining("not a PEM file");
    }
}
