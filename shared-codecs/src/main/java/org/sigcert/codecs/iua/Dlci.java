package org.sigcert.codecs.iua;

import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.Parsed;
import org.sigcert.codecs.pdu.Unsigned;

/** IUA's data link connection identifier. */
public record Dlci(int sapi, int tei) {
    public Dlci {
        Unsigned.requireFit("a SAPI", sapi, 6);
        Unsigned.requireFit("a TEI", tei, 7);
    }

    public static Parsed<Dlci> decode(Octets value) {
        return value.length() < 2
                ? new Parsed.Invalid<>(value.length(), "the DLCI is shorter than two octets")
                : new Parsed.Valid<>(new Dlci(value.at(0) >> 2, value.at(1) >> 1));
    }

    public Octets encode() {
        return Octets.of(sapi << 2, tei << 1 | 1, 0, 0);
    }
}
