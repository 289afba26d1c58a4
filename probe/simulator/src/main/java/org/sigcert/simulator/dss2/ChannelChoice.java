package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss2.Dss2Fields.PREFERRED_EXCLUSIVE;
import static org.sigcert.codecs.dss2.Dss2Fields.VCI;
import static org.sigcert.codecs.dss2.Dss2Fields.VPCI;
import static org.sigcert.codecs.dss2.Dss2Fields.VP_ASSOCIATED_SIGNALLING;

import java.util.Optional;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/**
 * What a connection identifier says.
 *
 * @param associated whether the path is the one that carries the signalling, whatever VPCI is written
 * @param anyVci whether the other side may choose within the path
 */
record ChannelChoice(boolean associated, boolean anyVci, Channel channel) {
    static Optional<ChannelChoice> in(Message message) {
        return message.first(Dss2Element.CONNECTION_IDENTIFIER).map(ChannelChoice::of);
    }

    static ChannelChoice of(Element identifier) {
        boolean associated = Fields.is(identifier, VP_ASSOCIATED_SIGNALLING, 0);
        int vpci = associated ? Channel.SIGNALLING_VPCI : Fields.number(identifier, VPCI);
        return new ChannelChoice(
                associated,
                Fields.is(identifier, PREFERRED_EXCLUSIVE, 1),
                new Channel(vpci, Fields.number(identifier, VCI)));
    }

    boolean covers(Channel other) {
        return anyVci ? other.vpci() == channel.vpci() : other.equals(channel);
    }

    Element element() {
        return Element.of(Dss2Element.CONNECTION_IDENTIFIER)
                .with(VP_ASSOCIATED_SIGNALLING, associated ? 0 : 1)
                .with(PREFERRED_EXCLUSIVE, anyVci ? 1 : 0)
                .with(VPCI, channel.vpci())
                .with(VCI, anyVci ? 0 : channel.vci());
    }
}
