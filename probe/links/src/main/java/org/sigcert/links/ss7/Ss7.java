package org.sigcert.links.ss7;

import org.sigcert.links.layer.LayerType;
import org.sigcert.links.layer.Trunk;

/** MTP3 over one signalling link, which is M2PA or MTP2. */
public final class Ss7 {
    private static final int M2PA_PROTOCOL_ID = 5;

    public static final LayerType M2PA = LayerType.sigtran("m2pa", Trunk.PAYLOADS, M2PA_PROTOCOL_ID, over(M2pa::new));
    public static final LayerType MTP2 = LayerType.hdlc("mtp2", Trunk.PAYLOADS, over(Mtp2::new));

    private Ss7() {}

    private static LayerType.Configurer over(SignallingLink.Factory link) {
        return (address, profile) -> {
            Ss7Settings settings = Ss7Settings.of(address);
            return context -> new Mtp3(settings, context, link);
        };
    }
}
