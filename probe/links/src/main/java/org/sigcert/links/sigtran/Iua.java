package org.sigcert.links.sigtran;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sigcert.codecs.iua.Dlci;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sigtran.Kind;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.sigtran.Tag;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.layer.Access;
import org.sigcert.links.layer.Layer;
import org.sigcert.links.layer.LayerContext;

/** IUA (RFC 4233): what the ASP and the gateway do alike. LAPD itself is the gateway's business. */
abstract class Iua implements Layer {
    static final long RELEASE_BY_MANAGEMENT = 0;
    static final long RELEASE_BY_PHYSICAL_LAYER = 1;
    static final long RELEASE_FOR_OTHER_REASON = 3;
    static final long TEI_ASSIGNED = 0;
    static final long TEI_UNASSIGNED = 1;
    private static final int TRAFFIC_STREAM = 1;

    final Access access;
    final LayerContext context;
    final Asp asp;
    /** The TEI of each endpoint; none where the endpoints are TEIs themselves. */
    final List<Integer> teis;

    Iua(AspSettings settings, Access access, LayerContext context) {
        this.access = access;
        this.context = context;
        this.asp = new Asp(settings, context, new Traffic());
        this.teis = access.endpointsAreTeis() || !access.fixedTeis().isEmpty()
                ? access.fixedTeis()
                : IntStream.range(0, access.endpoints())
                        .mapToObj(endpoint -> Access.FIRST_AUTOMATIC_TEI + endpoint)
                        .toList();
    }

    abstract void activated();

    /** Every data link is gone, with the ASP or with the connection. */
    abstract void deactivated();

    /** The kinds that the far end may send. */
    abstract Set<Kind> inbound();

    /** A message about one of our data links. */
    abstract void handle(Kind kind, int tei, SigtranMessage message);

    abstract Kind unitData();

    abstract void sendOn(int tei, Octets message);

    abstract void establishOn(int tei);

    abstract void releaseOn(int tei);

    @Override
    public final void start() {
        asp.start();
    }

    @Override
    public final void stop() {
        deactivated();
        asp.stop();
    }

    @Override
    public final void read(Octets pdu) {
        asp.read(pdu);
    }

    @Override
    public final void send(int endpoint, Octets message) {
        if (endpoint == Link.BROADCAST && asp.isActive()) {
            writeData(unitData(), LapdFrame.GROUP_TEI, message);
            context.indicate(endpoint, Indication.DELIVERED);
        } else {
            ask(endpoint, tei -> sendOn(tei, message), Indication.RELEASED);
        }
    }

    @Override
    public final void establish(int endpoint) {
        ask(endpoint, this::establishOn, Indication.RELEASED);
    }

    @Override
    public final void release(int endpoint) {
        ask(endpoint, this::releaseOn, Indication.RELEASE_CONFIRMED);
    }

    private void ask(int endpoint, Consumer<Integer> request, Indication otherwise) {
        int endpoints = access.endpointsAreTeis() ? LapdFrame.GROUP_TEI : teis.size();
        if (asp.isActive() && endpoint >= 0 && endpoint < endpoints) {
            request.accept(access.endpointsAreTeis() ? endpoint : teis.get(endpoint));
        } else {
            context.indicate(endpoint, otherwise);
        }
    }

    final void indicate(int tei, Indication indication) {
        context.indicate(endpoint(tei), indication);
    }

    final void deliver(int tei, SigtranMessage message) {
        context.received(endpoint(tei), message.get(Tag.IUA_PROTOCOL_DATA).orElse(Octets.EMPTY));
    }

    private int endpoint(int tei) {
        if (tei == LapdFrame.GROUP_TEI) {
            return Link.BROADCAST;
        }
        return access.endpointsAreTeis() ? tei : teis.indexOf(tei);
    }

    final SigtranMessage about(Kind kind, int tei) {
        return SigtranMessage.of(kind)
                .with(Tag.INTERFACE_IDENTIFIER, asp.key().orElse(0L))
                .with(Tag.DLCI, new Dlci(LapdFrame.CALL_CONTROL_SAPI, tei).encode());
    }

    final void write(SigtranMessage message) {
        context.write(message.messageClass() == Kind.ERR.messageClass() ? 0 : TRAFFIC_STREAM, message.encode());
    }

    final void writeData(Kind kind, int tei, Octets message) {
        write(about(kind, tei).with(Tag.IUA_PROTOCOL_DATA, message));
    }

    private void route(Kind kind, Dlci dlci, SigtranMessage message) {
        int tei = dlci.tei();
        if (dlci.sapi() != LapdFrame.CALL_CONTROL_SAPI) {
            return;
        }
        if (kind == Kind.UNIT_DATA_REQUEST || kind == Kind.UNIT_DATA_INDICATION) {
            if (tei == LapdFrame.GROUP_TEI || isOurs(tei)) {
                deliver(tei, message);
            }
        } else if (isOurs(tei) || kind == Kind.TEI_STATUS_REQUEST || kind == Kind.TEI_QUERY_REQUEST) {
            handle(kind, tei, message);
        } else if (kind == Kind.DATA_REQUEST || kind == Kind.DATA_INDICATION || kind == Kind.ESTABLISH_REQUEST) {
            asp.refuse(
                    ErrorCode.UNASSIGNED_TEI.message(),
                    "the far end uses TEI " + tei + ", but we have " + teis + "; check the options mode and tei");
        }
    }

    private boolean isOurs(int tei) {
        return tei != LapdFrame.GROUP_TEI && (access.endpointsAreTeis() || teis.contains(tei));
    }

    private final class Traffic implements Asp.Traffic {
        @Override
        public void activated() {
            Iua.this.activated();
        }

        @Override
        public void deactivated() {
            Iua.this.deactivated();
        }

        @Override
        public boolean handle(Kind kind, SigtranMessage message) {
            if (!inbound().contains(kind)) {
                return false;
            }
            if (asp.admits(message)) {
                Dlci.decode(message.get(Tag.DLCI).orElse(Octets.EMPTY))
                        .match(
                                dlci -> route(kind, dlci, message),
                                fault -> asp.refuse(
                                        ErrorCode.PROTOCOL_ERROR.message(),
                                        "the far end sent " + kind + " with no DLCI"));
            }
            return true;
        }
    }
}
