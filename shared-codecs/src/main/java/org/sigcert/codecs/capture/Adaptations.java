package org.sigcert.codecs.capture;

import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.iua.Dlci;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.m2pa.M2paMessage;
import org.sigcert.codecs.m3ua.ProtocolData;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Frame;
import org.sigcert.codecs.pdu.Unsigned;
import org.sigcert.codecs.sigtran.CommonHeader;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.sigtran.Tag;

/** M3UA, M2UA, M2PA and IUA. The message class tells them apart, so no port or payload identifier is needed. */
final class Adaptations {
    private static final int M3UA_TRANSFER = 1;
    private static final int IUA_TRANSFER = 5;
    private static final int M2UA_TRANSFER = 6;
    private static final int HIGHEST_CLASS = 14;
    private static final int HIGHEST_TYPE = 17;
    private static final int DATA = 1;
    private static final int LAST_IUA_DATA = 4;
    private static final int LONGEST = 0xffff;

    private final Delivery delivery;

    Adaptations(Delivery delivery) {
        this.delivery = delivery;
    }

    /** The length in what looks like a common header at an offset, or 0. */
    static int lengthAt(Octets octets, int at) {
        if (octets.length() - at < CommonHeader.LENGTH
                || octets.at(at) != CommonHeader.VERSION
                || octets.at(at + 1) != 0
                || octets.at(at + 2) > HIGHEST_CLASS
                || octets.at(at + 3) > HIGHEST_TYPE) {
            return 0;
        }
        long length = Unsigned.read(octets, at + 4, 4);
        return length >= CommonHeader.LENGTH && length <= LONGEST ? (int) length : 0;
    }

    void read(Frame frame, Octets octets) {
        if (octets.length() > 2 && octets.at(2) == M2paMessage.MESSAGE_CLASS) {
            if (delivery.valid(frame, "M2PA", M2paMessage.decode(octets)) instanceof M2paMessage.UserData data
                    && data.message().length() > 0) {
                delivery.mtp3(frame, data.message());
            }
            return;
        }
        SigtranMessage message = delivery.valid(frame, "SIGTRAN", SigtranMessage.decode(octets));
        if (message == null) {
            return;
        }
        if (message.messageClass() == M3UA_TRANSFER && message.type() == DATA) {
            m3ua(frame, message);
        } else if (message.messageClass() == M2UA_TRANSFER && message.type() == DATA) {
            m2ua(frame, message);
        } else if (message.messageClass() == IUA_TRANSFER
                && message.type() >= DATA
                && message.type() <= LAST_IUA_DATA) {
            iua(frame, message);
        }
    }

    private void m3ua(Frame frame, SigtranMessage message) {
        Octets value = message.get(Tag.M3UA_PROTOCOL_DATA).orElse(Octets.EMPTY);
        ProtocolData data = delivery.valid(frame, "M3UA", ProtocolData.decode(value));
        if (data != null) {
            delivery.m3ua(frame, data);
        }
    }

    private void m2ua(Frame frame, SigtranMessage message) {
        delivery.mtp3(
                frame,
                message.get(Tag.M2UA_PROTOCOL_DATA)
                        .or(() -> message.get(Tag.M2UA_TTC_PROTOCOL_DATA)
                                .map(withLength -> withLength.from(Math.min(1, withLength.length()))))
                        .orElse(Octets.EMPTY));
    }

    private void iua(Frame frame, SigtranMessage message) {
        Dlci dlci =
                delivery.valid(frame, "IUA", Dlci.decode(message.get(Tag.DLCI).orElse(Octets.EMPTY)));
        if (dlci != null && dlci.sapi() == LapdFrame.CALL_CONTROL_SAPI) {
            delivery.message(
                    frame,
                    new Route.DataLink(dlci.sapi(), dlci.tei()),
                    Dss1.CODEC,
                    message.get(Tag.IUA_PROTOCOL_DATA).orElse(Octets.EMPTY));
        }
    }
}
