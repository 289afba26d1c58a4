package org.sigcert.codecs.capture;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.m3ua.ProtocolData;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.codecs.mtp3.Mtp3Message;
import org.sigcert.codecs.pcap.Frame;
import org.sigcert.codecs.pdu.Parsed;

/** Where every layer hands over what it found. */
final class Delivery {
    private static final int ITU_POINT_CODE_BITS = 14;

    private final Consumer<CapturedMessage> messages;
    private final Consumer<CaptureWarning> warnings;

    Delivery(Consumer<CapturedMessage> messages, Consumer<CaptureWarning> warnings) {
        this.messages = messages;
        this.warnings = warnings;
    }

    private static boolean isCallControl(int serviceIndicator) {
        return serviceIndicator == Isup.ISUP || serviceIndicator == Isup.BICC;
    }

    void message(Frame frame, Route route, Protocol protocol, Octets octets) {
        messages.accept(new CapturedMessage(frame.number(), frame.time(), frame.direction(), route, protocol, octets));
    }

    /** From the service information octet on. */
    void mtp3(Frame frame, Octets octets) {
        Mtp3Message message = valid(frame, "MTP3", Mtp3Message.decode(octets));
        if (message != null && isCallControl(message.si())) {
            message(frame, new Route.PointCodes(message.opc(), message.dpc()), Isup.CODEC, octets);
        }
    }

    /** A point code that is too wide for an ITU label is 0 in the octets, and whole in the route. */
    void m3ua(Frame frame, ProtocolData data) {
        if (isCallControl(data.si())) {
            Mtp3Message itu = new Mtp3Message(
                    data.ni() & 3,
                    data.priority() & 3,
                    data.si(),
                    itu(data.dpc()),
                    itu(data.opc()),
                    data.sls() & 15,
                    data.payload());
            message(frame, new Route.PointCodes(data.opc(), data.dpc()), Isup.CODEC, itu.encode());
        }
    }

    private static int itu(long pointCode) {
        return pointCode >> ITU_POINT_CODE_BITS == 0 ? (int) pointCode : 0;
    }

    /** The PDU or, after a warning, null. */
    <T> @Nullable T valid(Frame frame, String layer, Parsed<T> parsed) {
        if (parsed instanceof Parsed.Invalid<T> invalid) {
            warn(frame.number(), layer + ": " + invalid.cause());
            return null;
        }
        return ((Parsed.Valid<T>) parsed).pdu();
    }

    void warn(long frame, String cause) {
        warnings.accept(new CaptureWarning(frame, cause));
    }
}
