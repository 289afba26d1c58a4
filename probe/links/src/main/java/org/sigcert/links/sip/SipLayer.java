package org.sigcert.links.sip;

import java.util.List;
import org.sigcert.links.address.Transport;
import org.sigcert.links.layer.LayerType;

/** SIP's transport and transaction layers (RFC 3261 17 and 18), towards one peer. */
public final class SipLayer {
    public static final LayerType TYPE = new LayerType(
            "sip", List.of(Transport.UDP, Transport.TCP), List.of("sip"), 0, false, (address, profile) -> {
                SipTimers timers = SipTimers.of(address.options());
                return context -> new SipLink(context, timers);
            });

    private SipLayer() {}
}
