package org.sigcert.links.ss7;

import java.time.Duration;
import java.util.Optional;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp3.Mtp3Message;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.address.LinkOptions;

/**
 * What the address says of a signalling link.
 *
 * @param identity empty if it is to be learnt from the far end's link test
 * @param dpc the equipment's point code, which is the adjacent one unless a transfer point lies between
 */
record Ss7Settings(Optional<Identity> identity, Optional<Integer> dpc, boolean emergency, Duration t7) {
    /** What both ends of a link must agree on. */
    record Identity(int own, int adjacent, int ni, int slc) {
        /** As the message's receiver would have to be set. */
        static Identity addressedBy(Mtp3Message message) {
            return new Identity(message.dpc(), message.opc(), message.ni(), message.sls());
        }

        Mtp3Message label(int si, Octets payload) {
            return new Mtp3Message(ni, 0, si, adjacent, own, slc, payload);
        }

        /** In the words of an address. */
        String describe(String adjacentOption) {
            return "opc=" + own + " " + adjacentOption + "=" + adjacent + " ni=" + ni + " slc=" + slc;
        }
    }

    static Ss7Settings of(LinkAddress address) {
        LinkOptions options = address.options();
        Optional<Integer> own = options.pointCode("opc");
        Optional<Integer> dpc = options.pointCode("dpc");
        Optional<Integer> adjacent = options.pointCode("adjacent").or(() -> dpc);
        int ni = options.whole("ni", 0, 3, 0);
        int slc = options.whole("slc", 0, 15, 0);
        if (own.isPresent() != adjacent.isPresent()) {
            throw new IllegalArgumentException("give both of the options opc (ours) and dpc, or neither");
        }
        return new Ss7Settings(
                own.map(ours -> new Identity(ours, adjacent.orElseThrow(), ni, slc)),
                dpc,
                options.choice("proving", "emergency", "normal").equals("emergency"),
                options.seconds("t7", Duration.ofSeconds(2)));
    }

    String describe(Identity some) {
        return some.describe(identity.map(Identity::adjacent).equals(dpc) ? "dpc" : "adjacent");
    }
}
