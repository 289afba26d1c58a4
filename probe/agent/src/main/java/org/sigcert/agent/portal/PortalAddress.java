package org.sigcert.agent.portal;

import io.vertx.core.http.WebSocketConnectOptions;
import java.net.URI;
import java.util.List;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.forms.BadInput;

/** Where the portal is, and what the probe shows it. */
final class PortalAddress {
    private final URI portal;
    private final String credential;

    PortalAddress(URI portal, String credential) {
        if (portal.getHost() == null
                || portal.getPort() > 0xffff
                || !List.of("http", "https").contains(String.valueOf(portal.getScheme()))) {
            throw new BadInput(
                    "The portal's address must be like https://HOST or http://HOST:PORT, not " + portal + ".");
        }
        if (!credential.matches("[!-~]+")) {
            throw new BadInput("The credential must be one word, just as the portal showed it.");
        }
        this.portal = portal;
        this.credential = credential;
    }

    WebSocketConnectOptions options() {
        boolean secure = portal.getScheme().equals("https");
        return new WebSocketConnectOptions()
                .setSsl(secure)
                .setHost(portal.getHost())
                .setPort(portal.getPort() >= 0 ? portal.getPort() : secure ? 443 : 80)
                .setURI(portal.getRawPath().replaceAll("/+$", "") + Wire.PATH)
                .setAllowOriginHeader(false)
                .setTimeout(Wire.PATIENCE.toMillis())
                .addHeader(Wire.CREDENTIAL_HEADER, credential);
    }
}
