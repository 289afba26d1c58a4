package org.sigcert.codecs.sigtran;

/** The parameter tags of M3UA, M2UA and IUA. */
public final class Tag {
    public static final int INTERFACE_IDENTIFIER = 0x0001;
    public static final int DLCI = 0x0005;
    public static final int ROUTING_CONTEXT = 0x0006;
    public static final int HEARTBEAT_DATA = 0x0009;
    public static final int TRAFFIC_MODE = 0x000b;
    public static final int ERROR_CODE = 0x000c;
    public static final int STATUS = 0x000d;
    public static final int IUA_PROTOCOL_DATA = 0x000e;
    public static final int RELEASE_REASON = 0x000f;
    public static final int TEI_STATUS = 0x0010;
    public static final int ASP_IDENTIFIER = 0x0011;
    public static final int AFFECTED_POINT_CODE = 0x0012;
    public static final int NETWORK_APPEARANCE = 0x0200;
    public static final int USER_CAUSE = 0x0204;
    public static final int M3UA_PROTOCOL_DATA = 0x0210;
    public static final int M2UA_PROTOCOL_DATA = 0x0300;
    public static final int M2UA_TTC_PROTOCOL_DATA = 0x0301;

    private Tag() {}
}
