package org.sigcert.links.sscop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sscop.SscopPdu;
import org.sigcert.codecs.sscop.SscopType;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.virtual.VirtualNetwork;

/** One end of a link, which keeps what it is told. */
final class Party implements LinkListener {
    final List<String> events = new ArrayList<>();
    final List<Octets> received = new ArrayList<>();
    final List<Octets> written = new ArrayList<>();
    final Link link;
    boolean up;

    Party(VirtualNetwork network, String options) {
        link = network.open(
                "sscop+udp://127.0.0.1:4000?" + options,
                new LinkProfile("dss2", LinkProfile.Side.NETWORK, 1, Map.of()),
                this);
    }

    @Override
    public void up() {
        up = true;
        events.add("up");
    }

    @Override
    public void down(String cause) {
        up = false;
        events.add("down");
    }

    @Override
    public void received(int endpoint, Octets message) {
        received.add(message);
        events.add(message.toString());
    }

    @Override
    public void indicated(int endpoint, Indication indication) {
        events.add(indication.name());
    }

    @Override
    public void frame(boolean inbound, String dissector, Octets frame) {
        if (!inbound) {
            written.add(frame);
        }
    }

    List<SscopPdu> written(SscopType type) {
        return written.stream()
                .flatMap(it -> SscopPdu.decode(it).stream())
                .filter(it -> it.type() == type)
                .toList();
    }
}
