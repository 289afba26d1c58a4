package org.sigcert.codecs.sip;

import static org.sigcert.codecs.message.Field.*;

import java.util.List;
import org.sigcert.codecs.message.Field;

/** The fields of a session description. {@link SdpElement} says where each stands. */
public final class SdpFields {
    public static final int INACTIVE = 0;
    public static final int SENDONLY = 1;
    public static final int RECVONLY = 2;
    public static final int SENDRECV = 3;

    static final List<String> DIRECTIONS = List.of("inactive", "sendonly", "recvonly", "sendrecv");

    public static final Field SESSION_ID = text("session id");
    public static final Field SESSION_VERSION = number("session version", 63);

    /** A decoded media description has the session's unless it gives its own. */
    public static final Field ADDRESS = text("connection address");

    public static final Field MEDIA_TYPE = text("media type");
    public static final Field MEDIA_PORT = number("media port", 16);
    public static final Field MEDIA_PROTOCOL = text("media protocol");

    /** A decoded media description always has one: its own, the session's, or sendrecv. */
    public static final Field DIRECTION = number("direction", 2).naming(DIRECTIONS.toArray(String[]::new));

    public static final Field PAYLOAD = text("payload");

    /** In upper case, such as {@code PCMA/8000}. */
    public static final Field ENCODING = text("encoding");

    public static final Field BANDWIDTH_TYPE = text("bandwidth type");
    public static final Field KILOBITS = number("bandwidth", 31);
    public static final Field NAME = text("name");
    public static final Field VALUE = text("value");

    private SdpFields() {}
}
