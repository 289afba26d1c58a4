package org.sigcert.codecs.lapd;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.Parsed;
import org.sigcert.codecs.pdu.Unsigned;

/**
 * A Q.921 TEI management message: the information field of a UI frame on SAPI 63.
 *
 * @param teis the action indicators; only a check response may have several
 */
public record TeiMessage(Action type, int reference, List<Integer> teis) {
    private static final int MANAGEMENT_ENTITY = 0x0f;
    private static final int HEADER = 4;

    public enum Action {
        REQUEST(1),
        ASSIGNED(2),
        DENIED(3),
        CHECK_REQUEST(4),
        CHECK_RESPONSE(5),
        REMOVE(6),
        VERIFY(7);

        private final int code;

        Action(int code) {
            this.code = code;
        }
    }

    public TeiMessage {
        teis = List.copyOf(teis);
        teis.forEach(tei -> Unsigned.requireFit("a TEI", tei, 7));
        if (teis.isEmpty()) {
            throw new IllegalArgumentException("a TEI management message names at least one TEI");
        }
    }

    public TeiMessage(Action type, int reference, int tei) {
        this(type, reference, List.of(tei));
    }

    public int tei() {
        return teis.get(0);
    }

    public static Parsed<TeiMessage> decode(Octets information) {
        if (information.length() <= HEADER || information.at(0) != MANAGEMENT_ENTITY) {
            return new Parsed.Invalid<>(0, "it is not a whole TEI management message");
        }
        Optional<Action> type = Stream.of(Action.values())
                .filter(candidate -> candidate.code == information.at(3))
                .findFirst();
        if (type.isEmpty()) {
            return new Parsed.Invalid<>(3, "TEI management message type " + information.at(3) + " is not defined");
        }
        List<Integer> teis = new ArrayList<>();
        for (int at = HEADER; at < information.length(); at++) {
            teis.add(information.at(at) >> 1);
            if ((information.at(at) & 1) == 1) {
                int excess = information.length() - at - 1;
                return excess > 0
                        ? new Parsed.Invalid<>(at + 1, "a TEI management message has " + excess + " octets too many")
                        : new Parsed.Valid<>(new TeiMessage(type.get(), (int) Unsigned.read(information, 1, 2), teis));
            }
        }
        return new Parsed.Invalid<>(information.length(), "the list of TEIs has no end");
    }

    public Octets encode() {
        int[] indicators = teis.stream().mapToInt(tei -> tei << 1).toArray();
        indicators[indicators.length - 1] |= 1;
        return Octets.of(MANAGEMENT_ENTITY)
                .concat(Unsigned.write(reference, 2))
                .concat(Octets.of(type.code))
                .concat(Octets.of(indicators));
    }
}
