package org.sigcert.codecs.sscop;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.message.Octets;

/**
 * One SSCOP PDU. What its type has no place for is zero or empty. Numbers are written modulo their width.
 *
 * @param sequence N(SQ) of BGN, RS and ER, or N(PS) of POLL and STAT
 * @param credit N(MR), the first number that the sender of this PDU will not accept
 * @param number N(S) of SD and POLL, or N(R) of STAT and USTAT
 * @param list where each run of missing or received PDUs starts, in turn
 * @param bySscop whether an END comes from SSCOP itself and not from its user
 */
public record SscopPdu(
        SscopType type, int sequence, int credit, int number, List<Integer> list, boolean bySscop, Octets data) {
    private static final int WORD = 4;
    private static final int NUMBER_MASK = 0xffffff;
    private static final int SOURCE_BIT = 0x10;

    public SscopPdu {
        sequence &= type.trailer().contains(SscopType.Word.SEQUENCE) ? 0xff : NUMBER_MASK;
        credit &= NUMBER_MASK;
        number &= NUMBER_MASK;
        list = list.stream().map(it -> it & NUMBER_MASK).toList();
    }

    /** A PDU that starts, resets or ends a connection, or acknowledges one that does. */
    public static SscopPdu control(SscopType type, int sequence, int credit) {
        return new SscopPdu(type, sequence, credit, 0, List.of(), false, Octets.EMPTY);
    }

    public static SscopPdu end(boolean bySscop) {
        return new SscopPdu(SscopType.END, 0, 0, 0, List.of(), bySscop, Octets.EMPTY);
    }

    public static SscopPdu sequencedData(int number, Octets data) {
        return new SscopPdu(SscopType.SD, 0, 0, number, List.of(), false, data);
    }

    public static SscopPdu poll(int poll, int next) {
        return new SscopPdu(SscopType.POLL, poll, 0, next, List.of(), false, Octets.EMPTY);
    }

    public static SscopPdu status(int poll, int credit, int expected, List<Integer> list) {
        return new SscopPdu(SscopType.STAT, poll, credit, expected, list, false, Octets.EMPTY);
    }

    public static SscopPdu unsolicitedStatus(int credit, int expected, int firstMissing, int nextReceived) {
        return new SscopPdu(
                SscopType.USTAT, 0, credit, expected, List.of(firstMissing, nextReceived), false, Octets.EMPTY);
    }

    /** Empty if the type is unknown or the length does not suit it. Q.2110 discards such a PDU. */
    public static Optional<SscopPdu> decode(Octets octets) {
        if (octets.length() < WORD || octets.length() % WORD != 0) {
            return Optional.empty();
        }
        int flags = octets.at(octets.length() - WORD);
        return SscopType.of(flags & 0x0f).flatMap(type -> decode(type, flags, octets));
    }

    private static Optional<SscopPdu> decode(SscopType type, int flags, Octets octets) {
        int body = octets.length() - WORD * type.trailer().size();
        int padding = type.carriesData() ? flags >> 6 : 0;
        if (body < padding || !(type.carriesData() || type.allowsListOf(body / WORD))) {
            return Optional.empty();
        }
        ByteBuffer words = ByteBuffer.wrap(octets.toByteArray());
        List<Integer> list = new ArrayList<>();
        for (int at = 0; !type.carriesData() && at < body; at += WORD) {
            list.add(words.getInt(at));
        }
        words.position(body);
        int sequence = 0;
        int credit = 0;
        int number = 0;
        for (SscopType.Word word : type.trailer()) {
            int value = words.getInt();
            switch (word) {
                case SEQUENCE, POLL -> sequence = value;
                case CREDIT -> credit = value;
                case NUMBER -> number = value;
                case RESERVED -> {}
            }
        }
        boolean bySscop = type == SscopType.END && (flags & SOURCE_BIT) != 0;
        Octets data = type.carriesData() ? octets.slice(0, body - padding) : Octets.EMPTY;
        return Optional.of(new SscopPdu(type, sequence, credit, number, list, bySscop, data));
    }

    public Octets encode() {
        int padding = Math.floorMod(-data.length(), WORD);
        ByteBuffer out = ByteBuffer.allocate(
                data.length() + padding + WORD * (list.size() + type.trailer().size()));
        out.put(data.toByteArray()).put(new byte[padding]);
        list.forEach(out::putInt);
        for (SscopType.Word word : type.trailer()) {
            out.putInt(
                    switch (word) {
                        case SEQUENCE, POLL -> sequence;
                        case CREDIT -> credit;
                        case NUMBER -> number;
                        case RESERVED -> 0;
                    });
        }
        out.put(out.capacity() - WORD, (byte) (padding << 6 | (bySscop ? SOURCE_BIT : 0) | type.code()));
        return Octets.copyOf(out.array());
    }
}
