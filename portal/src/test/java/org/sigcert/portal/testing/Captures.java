package org.sigcert.portal.testing;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Captures of ISUP, as a vendor's own analyser would save them. */
public final class Captures {
    private static final int MTP3 = 141;

    // Point code 1 calls point code 2 on circuit 5.
    private static final String FORWARD = "05" + "02400000" + "0500";
    private static final String BACKWARD = "05" + "01800000" + "0500";
    private static final String IAM =
            FORWARD + "01" + "00" + "2101" + "0a" + "00" + "0209" + "07" + "0410995255100f" + "1d038090a3" + "00";
    private static final String ACM = BACKWARD + "06" + "1614" + "00";
    private static final String ANM = BACKWARD + "09" + "00";

    private Captures() {}

    /** A call that is answered, and still up when the capture ends. */
    public static byte[] cutOffCall() {
        return pcap(IAM, ACM, ANM);
    }

    /** So many calls, each begun on a circuit of its own. */
    public static byte[] calls(int count) {
        return pcap(IntStream.range(0, count)
                .mapToObj(cic -> IAM.replace(
                        FORWARD, "05" + "02400000" + HexFormat.of().toHexDigits(Short.reverseBytes((short) cic))))
                .toArray(String[]::new));
    }

    public static byte[] pcap(String... packets) {
        ByteBuffer file = ByteBuffer.allocate(4096 + 64 * packets.length);
        file.putInt(0xa1b2c3d4)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0)
                .putInt(65_535)
                .putInt(MTP3);
        for (String hex : packets) {
            byte[] packet = HexFormat.of().parseHex(hex);
            file.putInt(file.position())
                    .putInt(0)
                    .putInt(packet.length)
                    .putInt(packet.length)
                    .put(packet);
        }
        return Arrays.copyOf(file.array(), file.position());
    }
}
