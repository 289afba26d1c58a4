package org.sigcert.links;

import java.util.Map;

/**
 * What the user of a link needs from it, whatever layer the bench chose.
 *
 * @param payload the id of the protocol to be carried, such as {@code isup}
 * @param side our side of a user-network interface
 * @param endpoints how many terminals we play on the user side of an access; otherwise 1
 * @param defaults options that hold unless the address sets them, and that a layer without them ignores: {@code opc},
 *     {@code dpc} and {@code ni} for ISUP, and {@code access} ({@code basic} or {@code primary}) for DSS1
 */
public record LinkProfile(String payload, Side side, int endpoints, Map<String, String> defaults) {
    public LinkProfile {
        defaults = Map.copyOf(defaults);
    }

    public enum Side {
        USER,
        NETWORK,
        PEER
    }
}
