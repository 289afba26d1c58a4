package org.sigcert.links.layer;

import java.util.List;
import java.util.function.Function;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.address.Transport;

/**
 * A kind of link layer.
 *
 * @param name as in an address; also the Wireshark dissector of its PDUs
 * @param payloads the ids of the protocols that it carries
 * @param payloadProtocolId its number in SCTP, or 0
 * @param hdlc whether a gateway may pass its frames with their check sequence, so that it has the option {@code fcs}
 */
public record LayerType(
        String name,
        List<Transport> transports,
        List<String> payloads,
        int payloadProtocolId,
        boolean hdlc,
        Configurer configurer) {

    public static LayerType overUdp(String name, List<String> payloads, Configurer configurer) {
        return new LayerType(name, List.of(Transport.UDP), payloads, 0, false, configurer);
    }

    public static LayerType hdlc(String name, List<String> payloads, Configurer configurer) {
        return new LayerType(name, List.of(Transport.UDP), payloads, 0, true, configurer);
    }

    public static LayerType sigtran(String name, List<String> payloads, int payloadProtocolId, Configurer configurer) {
        return new LayerType(
                name, List.of(Transport.SCTP, Transport.TCP), payloads, payloadProtocolId, false, configurer);
    }

    /** Reads all of a layer's options, once, and returns what makes a layer for each peer. */
    public interface Configurer {
        /** @throws IllegalArgumentException naming the option that is wrong */
        Function<LayerContext, Layer> configure(LinkAddress address, LinkProfile profile);
    }
}
