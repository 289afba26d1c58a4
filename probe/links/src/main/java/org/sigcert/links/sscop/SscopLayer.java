package org.sigcert.links.sscop;

import java.util.List;
import org.sigcert.links.layer.LayerType;

/** SSCOP (Q.2110) with the SSCF for the user-network interface (Q.2130): one PDU a datagram. */
public final class SscopLayer {
    public static final LayerType TYPE = LayerType.overUdp("sscop", List.of("dss2"), (address, profile) -> {
        Timers timers = Timers.of(address.options());
        return context -> new Sscop(context, timers, address.listen());
    });

    private SscopLayer() {}
}
