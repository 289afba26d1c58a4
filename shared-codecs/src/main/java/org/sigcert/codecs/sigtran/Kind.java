package org.sigcert.codecs.sigtran;

/** The messages of M3UA (RFC 4666) and IUA (RFC 4233), which share one numbering. */
public enum Kind {
    ERR(0, 0),
    NTFY(0, 1),
    TEI_STATUS_REQUEST(0, 2),
    TEI_STATUS_CONFIRM(0, 3),
    TEI_STATUS_INDICATION(0, 4),
    TEI_QUERY_REQUEST(0, 5),
    DATA(1, 1),
    DUNA(2, 1),
    DAVA(2, 2),
    DAUD(2, 3),
    SCON(2, 4),
    DUPU(2, 5),
    DRST(2, 6),
    ASPUP(3, 1),
    ASPDN(3, 2),
    BEAT(3, 3),
    ASPUP_ACK(3, 4),
    ASPDN_ACK(3, 5),
    BEAT_ACK(3, 6),
    ASPAC(4, 1),
    ASPIA(4, 2),
    ASPAC_ACK(4, 3),
    ASPIA_ACK(4, 4),
    DATA_REQUEST(5, 1),
    DATA_INDICATION(5, 2),
    UNIT_DATA_REQUEST(5, 3),
    UNIT_DATA_INDICATION(5, 4),
    ESTABLISH_REQUEST(5, 5),
    ESTABLISH_CONFIRM(5, 6),
    ESTABLISH_INDICATION(5, 7),
    RELEASE_REQUEST(5, 8),
    RELEASE_CONFIRM(5, 9),
    RELEASE_INDICATION(5, 10);

    private final int messageClass;
    private final int type;

    Kind(int messageClass, int type) {
        this.messageClass = messageClass;
        this.type = type;
    }

    public int messageClass() {
        return messageClass;
    }

    public int type() {
        return type;
    }
}
