package org.sigcert.codecs.sscop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The kinds of PDU in ITU-T Q.2110, each with the layout of its trailer. */
public enum SscopType {
    BGN(1, true, Word.SEQUENCE, Word.CREDIT),
    BGAK(2, true, Word.RESERVED, Word.CREDIT),
    END(3, true, Word.RESERVED, Word.RESERVED),
    ENDAK(4, false, Word.RESERVED, Word.RESERVED),
    RS(5, true, Word.SEQUENCE, Word.CREDIT),
    RSAK(6, false, Word.RESERVED, Word.CREDIT),
    BGREJ(7, true, Word.RESERVED, Word.RESERVED),
    SD(8, true, Word.NUMBER),
    ER(9, false, Word.SEQUENCE, Word.CREDIT),
    POLL(10, false, Word.POLL, Word.NUMBER),
    STAT(11, false, Word.POLL, Word.CREDIT, Word.NUMBER),
    USTAT(12, false, Word.CREDIT, Word.NUMBER),
    UD(13, true, Word.RESERVED),
    MD(14, true, Word.RESERVED),
    ERAK(15, false, Word.RESERVED, Word.CREDIT);

    /** What the low three octets of a word of the trailer hold. */
    enum Word {
        RESERVED,
        SEQUENCE,
        POLL,
        CREDIT,
        NUMBER
    }

    private final int code;
    private final boolean carriesData;

    private final List<Word> trailer;

    SscopType(int code, boolean carriesData, Word... trailer) {
        this.code = code;
        this.carriesData = carriesData;
        this.trailer = List.of(trailer);
    }

    static Optional<SscopType> of(int code) {
        return Arrays.stream(values()).filter(it -> it.code == code).findFirst();
    }

    int code() {
        return code;
    }

    boolean carriesData() {
        return carriesData;
    }

    List<Word> trailer() {
        return trailer;
    }

    boolean allowsListOf(int elements) {
        return this == STAT || elements == (this == USTAT ? 2 : 0);
    }
}
