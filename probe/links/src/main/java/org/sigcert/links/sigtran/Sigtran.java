package org.sigcert.links.sigtran;

import java.util.List;
import org.sigcert.links.layer.Access;
import org.sigcert.links.layer.LayerType;
import org.sigcert.links.layer.Trunk;

/** The user adaptation layers, with the numbers that SCTP knows them by. */
public final class Sigtran {
    public static final LayerType M3UA = LayerType.sigtran("m3ua", Trunk.PAYLOADS, 3, (address, profile) -> {
        M3ua.Settings settings = M3ua.Settings.of(address);
        return context -> new M3ua(settings, context);
    });

    public static final LayerType IUA = LayerType.sigtran("iua", List.of("dss1"), 1, (address, profile) -> {
        AspSettings settings = AspSettings.iua(address);
        Access access = Access.of(address.options(), profile);
        return context ->
                settings.gateway() ? new IuaGateway(settings, access, context) : new IuaAsp(settings, access, context);
    });

    private Sigtran() {}
}
