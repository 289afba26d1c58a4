package org.sigcert.codecs.pcap;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Wireshark's link type for a message without its lower layers: tags that name a dissector, then the octets. */
public final class ExportedPdu {
    public static final int LINK_TYPE = 252;

    private static final short END_TAG = 0;
    private static final short DISSECTOR_TAG = 12;

    private ExportedPdu() {}

    static byte[] wrap(Packet packet) {
        byte[] name = packet.dissector().getBytes(StandardCharsets.US_ASCII);
        int room = Pcapng.padded(name.length);
        return ByteBuffer.allocate(8 + room + packet.octets().length())
                .putShort(DISSECTOR_TAG)
                .putShort((short) room)
                .put(Arrays.copyOf(name, room))
                .putShort(END_TAG)
                .putShort((short) 0)
                .put(packet.octets().toByteArray())
                .array();
    }

    public static Packet unwrap(Frame frame) throws BadCapture {
        ByteBuffer data = ByteBuffer.wrap(frame.data().toByteArray());
        String dissector = "";
        while (data.remaining() >= 4) {
            short tag = data.getShort();
            int length = Short.toUnsignedInt(data.getShort());
            if (length > data.remaining()) {
                break;
            }
            byte[] value = new byte[length];
            data.get(value);
            if (tag == DISSECTOR_TAG) {
                dissector = new String(value, StandardCharsets.US_ASCII).replace("\0", "");
            } else if (tag == END_TAG) {
                return new Packet(
                        dissector,
                        frame.time(),
                        frame.direction(),
                        frame.data().from(data.position()),
                        frame.comment());
            }
        }
        throw new BadCapture("the tags of an exported PDU are cut short");
    }
}
