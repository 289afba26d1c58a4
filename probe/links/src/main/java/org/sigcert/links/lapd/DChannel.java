package org.sigcert.links.lapd;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.lapd.LapdFrame.FrameType;
import org.sigcert.codecs.lapd.TeiMessage;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.layer.Layer;
import org.sigcert.links.layer.LayerContext;

/** What both sides of an access do alike: addressing, broadcast, and sorting the frames that come in. */
abstract class DChannel implements Layer {
    final LapdSettings settings;
    final LayerContext context;
    private boolean heard;
    private @Nullable String oddity;

    DChannel(LapdSettings settings, LayerContext context) {
        this.settings = settings;
        this.context = context;
    }

    abstract void manage(TeiMessage message);

    /** A call control frame for one TEI, which need not be ours. */
    abstract void route(LapdFrame frame);

    abstract Optional<DataLink> dataLink(int endpoint);

    @Override
    public final void read(Octets pdu) {
        heard = true;
        LapdFrame.decode(pdu).match(this::sort, this::unreadable);
    }

    private void sort(LapdFrame frame) {
        boolean commandOnly = frame.type() == FrameType.I
                || frame.type() == FrameType.UI
                || frame.type() == FrameType.SABME
                || frame.type() == FrameType.DISC;
        if (commandOnly && !isCommand(frame)) {
            oddity = "the far end also plays the " + (settings.access().network() ? "network" : "user")
                    + " side; set it to the other";
        } else if (frame.tei() != LapdFrame.GROUP_TEI) {
            if (frame.sapi() == LapdFrame.CALL_CONTROL_SAPI) {
                route(frame);
            }
        } else if (frame.type() == FrameType.UI && frame.sapi() == LapdFrame.MANAGEMENT_SAPI) {
            TeiMessage.decode(frame.information()).match(this::manage, this::unreadable);
        } else if (frame.type() == FrameType.UI && frame.sapi() == LapdFrame.CALL_CONTROL_SAPI) {
            context.received(Link.BROADCAST, frame.information());
        }
    }

    private void unreadable(String fault) {
        oddity = "a frame could not be read (" + fault + "); check the option fcs";
    }

    final boolean isCommand(LapdFrame received) {
        return received.cr() != settings.access().network();
    }

    /** The likely cause of a far end's not answering. */
    final String suspicion(String ifItSpeaks) {
        if (oddity != null) {
            return oddity;
        }
        return heard
                ? ifItSpeaks
                : "nothing at all has come back, so check the address, that the far end sends to our port (option"
                        + " local), and the option fcs";
    }

    @Override
    public final void send(int endpoint, Octets message) {
        if (endpoint == Link.BROADCAST) {
            broadcast(LapdFrame.CALL_CONTROL_SAPI, message);
            context.indicate(endpoint, Indication.DELIVERED);
        } else {
            ask(endpoint, link -> link.send(message), Indication.RELEASED);
        }
    }

    @Override
    public final void establish(int endpoint) {
        ask(endpoint, DataLink::establish, Indication.RELEASED);
    }

    @Override
    public final void release(int endpoint) {
        ask(endpoint, DataLink::release, Indication.RELEASE_CONFIRMED);
    }

    private void ask(int endpoint, Consumer<DataLink> request, Indication withoutTei) {
        dataLink(endpoint).ifPresentOrElse(request, () -> context.indicate(endpoint, withoutTei));
    }

    final void write(TeiMessage.Action type, int reference, int tei) {
        broadcast(LapdFrame.MANAGEMENT_SAPI, new TeiMessage(type, reference, tei).encode());
    }

    private void broadcast(int sapi, Octets information) {
        boolean cr = settings.access().network();
        context.write(new LapdFrame(sapi, cr, LapdFrame.GROUP_TEI, FrameType.UI, false, 0, 0, information).encode());
    }
}
