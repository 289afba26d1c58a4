package org.sigcert.links.lapd;

import java.util.List;
import org.sigcert.links.layer.LayerType;

/** LAPD (Q.921), one frame a datagram. */
public final class Lapd {
    public static final LayerType TYPE = LayerType.hdlc("lapd", List.of("dss1"), (address, profile) -> {
        LapdSettings settings = LapdSettings.of(address, profile);
        return context -> settings.access().endpointsAreTeis()
                ? new MultipointNetwork(settings, context)
                : new Terminals(settings, context);
    });

    private Lapd() {}
}
