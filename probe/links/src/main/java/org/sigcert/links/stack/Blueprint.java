package org.sigcert.links.stack;

import java.util.function.Function;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.layer.Layer;
import org.sigcert.links.layer.LayerContext;
import org.sigcert.links.layer.LayerType;

/** An address that has been checked against a profile: all that is needed to open the link. */
record Blueprint(LinkAddress address, LayerType type, boolean fcs, Function<LayerContext, Layer> layers) {
    static Blueprint of(String text, LinkProfile profile) {
        try {
            LinkAddress address = LinkAddress.parse(text, profile.defaults());
            LayerType type = Layers.find(address, profile.payload());
            boolean fcs = type.hdlc() && address.options().flag("fcs");
            Function<LayerContext, Layer> layers = type.configurer().configure(address, profile);
            address.options().refuseUnknown();
            return new Blueprint(address, type, fcs, layers);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("link address '" + text + "': " + e.getMessage(), e);
        }
    }
}
