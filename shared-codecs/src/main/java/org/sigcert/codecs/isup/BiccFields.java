package org.sigcert.codecs.isup;

import static org.sigcert.codecs.message.Field.number;
import static org.sigcert.codecs.message.Field.octets;
import static org.sigcert.codecs.table.Layouts.*;

import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.table.Layout;

/** The fields of the application transport parameter (Q.763), and of the bearer control that it carries (Q.765.5). */
public final class BiccFields {
    public static final int BAT_ASE = 5;

    public static final Field APPLICATION_CONTEXT = number("application context identifier", 7)
            .named(BAT_ASE, "BAT ASE")
            .byDefault(BAT_ASE);
    public static final Field FURTHER_CONTEXT = octets("application context identifier, continued");
    public static final Field APPLICATION_SPARE = number("spare", 5);
    public static final Field APPLICATION_NOTIFICATION =
            number("send notification indicator", 1).naming("do not send", "send");
    public static final Field APPLICATION_RELEASE =
            number("release call indicator", 1).naming("do not release", "release");
    public static final Field NEW_SEQUENCE = number("sequence indicator", 1)
            .naming("subsequent segment", "new sequence")
            .byDefault(1);
    public static final Field SEGMENTS_TO_FOLLOW =
            number("APM segmentation indicator", 6).named(0, "final segment");
    public static final Field SEGMENTATION_REFERENCE = number("segmentation local reference", 7);
    public static final Field ORIGINATING_ADDRESS = octets("originating address");
    public static final Field DESTINATION_ADDRESS = octets("destination address");

    /** What another application, or one segment of several, carries. */
    public static final Field APPLICATION_DATA = octets("APM-user information");

    // Of every bearer element
    public static final Field BEARER_INSTRUCTIONS = number("compatibility information", 7);
    public static final Field FURTHER_BEARER_INSTRUCTIONS = octets("further compatibility information");

    /** 1 where the length takes two octets though one would do. */
    public static final Field LONG_LENGTH = number("length in two octets", 1);

    public static final Field ACTION = number("action indicator", 8)
            .naming(
                    "no indication",
                    "connect backward",
                    "connect forward",
                    "connect forward, no notification",
                    "connect forward, plus notification",
                    "connect forward, no notification, with selected codec",
                    "connect forward, plus notification, with selected codec",
                    "use idle",
                    "connected",
                    "switched",
                    "selected codec");
    public static final Field BEARER_OCTETS = octets("value");
    public static final Field BEARER_TYPE = number("bearer network connection characteristics", 8)
            .naming("no indication", "AAL type 1", "AAL type 2", "structured AAL type 1", "IP/RTP", "TDM");
    public static final Field CODEC_ORGANISATION = number("organisation identifier", 8)
            .named(1, "ITU-T")
            .named(2, "ETSI")
            .byDefault(1);
    public static final Field CODEC_TYPE = number("codec type", 8);
    public static final Field CODEC_CONFIGURATION = octets("codec configuration");
    public static final Field TUNNELLING =
            number("bearer control tunnelling indicator", 1).naming("no indication", "to be used");

    private BiccFields() {}

    static Layout applicationTransport() {
        Layout bearerControl =
                sequence(counted(ORIGINATING_ADDRESS), counted(DESTINATION_ADDRESS), nested(BearerElements.CODING));
        return sequence(
                group(APPLICATION_CONTEXT).thenAny(FURTHER_CONTEXT),
                group(APPLICATION_SPARE, APPLICATION_NOTIFICATION, APPLICATION_RELEASE),
                group(NEW_SEQUENCE, SEGMENTS_TO_FOLLOW).then(SEGMENTATION_REFERENCE),
                when(APPLICATION_CONTEXT, BAT_ASE, when(NEW_SEQUENCE, 1, when(SEGMENTS_TO_FOLLOW, 0, bearerControl))),
                rest(APPLICATION_DATA));
    }
}
