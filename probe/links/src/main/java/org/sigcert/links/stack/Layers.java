package org.sigcert.links.stack;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.lapd.Lapd;
import org.sigcert.links.layer.LayerType;
import org.sigcert.links.sigtran.Sigtran;
import org.sigcert.links.sip.SipLayer;
import org.sigcert.links.ss7.Ss7;
import org.sigcert.links.sscop.SscopLayer;

/** The link layers that an address can name. */
final class Layers {
    private static final List<LayerType> ALL =
            List.of(Sigtran.M3UA, Ss7.M2PA, Ss7.MTP2, Sigtran.IUA, Lapd.TYPE, SscopLayer.TYPE, SipLayer.TYPE);

    private Layers() {}

    static LayerType find(LinkAddress address, String payload) {
        LayerType type = ALL.stream()
                .filter(candidate -> candidate.name().equals(address.layer()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown layer '" + address.layer() + "'; the layers are " + names(any -> true)));
        if (!type.transports().contains(address.transport())) {
            throw new IllegalArgumentException(type.name() + " does not run over " + address.transport() + "; use "
                    + type.transports().stream().map(Object::toString).collect(Collectors.joining(" or ")));
        }
        if (!type.payloads().contains(payload)) {
            String able = names(other -> other.payloads().contains(payload));
            throw new IllegalArgumentException(
                    type.name() + " cannot carry " + payload + (able.isEmpty() ? "" : "; use one of " + able));
        }
        return type;
    }

    private static String names(Predicate<LayerType> wanted) {
        return ALL.stream().filter(wanted).map(LayerType::name).collect(Collectors.joining(", "));
    }
}
