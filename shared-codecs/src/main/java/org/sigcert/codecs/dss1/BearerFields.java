package org.sigcert.codecs.dss1;

import static org.sigcert.codecs.cause.CauseFields.CODING_STANDARD;
import static org.sigcert.codecs.message.Field.number;
import static org.sigcert.codecs.message.Field.octets;
import static org.sigcert.codecs.table.Layouts.group;
import static org.sigcert.codecs.table.Layouts.identified;
import static org.sigcert.codecs.table.Layouts.sequence;
import static org.sigcert.codecs.table.Layouts.when;

import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.table.Layout;

/** The bearer capability and the high layer compatibility, whose contents ISUP and DSS2 carry too. */
public final class BearerFields {
    public static final Field TRANSFER_CAPABILITY = number("information transfer capability", 5)
            .named(0, "speech")
            .named(8, "unrestricted digital information")
            .named(9, "restricted digital information")
            .named(16, "3.1 kHz audio")
            .named(17, "unrestricted digital information with tones")
            .named(24, "video");
    public static final Field TRANSFER_MODE =
            number("transfer mode", 2).named(0, "circuit").named(2, "packet");
    public static final Field TRANSFER_RATE = number("information transfer rate", 5)
            .named(0, "packet mode")
            .named(16, "64 kbit/s")
            .named(17, "2 x 64 kbit/s")
            .named(19, "384 kbit/s")
            .named(21, "1536 kbit/s")
            .named(23, "1920 kbit/s")
            .named(24, "multirate")
            .byDefault(16);
    public static final Field FURTHER_RATE = octets("octets 4a and 4b");
    public static final Field RATE_MULTIPLIER = number("rate multiplier", 7);
    public static final Field LAYER_1_ID = number("layer 1 identifier", 2).byDefault(1);
    public static final Field LAYER_1_PROTOCOL = number("user information layer 1 protocol", 5)
            .named(1, "V.110")
            .named(2, "G.711 mu-law")
            .named(3, "G.711 A-law")
            .named(4, "G.721")
            .named(5, "H.221 and H.242")
            .named(7, "non-ITU-T rate adaption")
            .named(8, "V.120")
            .named(9, "X.31");
    public static final Field ASYNCHRONOUS =
            number("synchronous/asynchronous", 1).naming("synchronous", "asynchronous");
    public static final Field NEGOTIATION = number("in-band negotiation", 1).naming("not possible", "possible");
    public static final Field USER_RATE = number("user rate", 5);
    public static final Field FURTHER_LAYER_1 = octets("octets 5b to 5d");
    public static final Field LAYER_2_ID = number("layer 2 identifier", 2).byDefault(2);
    public static final Field LAYER_2_PROTOCOL =
            number("user information layer 2 protocol", 5).named(2, "Q.921").named(6, "X.25 link layer");
    public static final Field LAYER_3_ID = number("layer 3 identifier", 2).byDefault(3);
    public static final Field LAYER_3_PROTOCOL =
            number("user information layer 3 protocol", 5).named(2, "Q.931").named(6, "X.25 packet layer");
    public static final Field FURTHER_LAYER_3 = octets("octets 7a and 7b");

    public static final Field INTERPRETATION = number("interpretation", 3)
            .named(4, "first identification to be used")
            .byDefault(4);
    public static final Field PRESENTATION_METHOD = number("presentation method", 2)
            .named(1, "high layer protocol profile")
            .byDefault(1);
    public static final Field HIGH_LAYER_CHARACTERISTICS = number("high layer characteristics", 7)
            .named(1, "telephony")
            .named(4, "facsimile group 2/3")
            .named(0x21, "facsimile group 4")
            .named(0x31, "teletex")
            .named(0x32, "videotex")
            .named(0x35, "telex")
            .named(0x5e, "maintenance")
            .named(0x5f, "management")
            .named(0x60, "videotelephony");
    public static final Field EXTENDED_CHARACTERISTICS = number("extended high layer characteristics", 7);

    public static final Layout BEARER_LAYOUT = sequence(
            group(CODING_STANDARD, TRANSFER_CAPABILITY),
            group(TRANSFER_MODE, TRANSFER_RATE).thenAny(FURTHER_RATE),
            when(TRANSFER_RATE, 24, group(RATE_MULTIPLIER)),
            identified(
                    0x60,
                    0x20,
                    group(LAYER_1_ID, LAYER_1_PROTOCOL)
                            .then(ASYNCHRONOUS, NEGOTIATION, USER_RATE)
                            .thenAny(FURTHER_LAYER_1)),
            identified(0x60, 0x40, group(LAYER_2_ID, LAYER_2_PROTOCOL)),
            identified(0x60, 0x60, group(LAYER_3_ID, LAYER_3_PROTOCOL).thenAny(FURTHER_LAYER_3)));
    public static final Layout HIGH_LAYER_LAYOUT = sequence(
            group(CODING_STANDARD, INTERPRETATION, PRESENTATION_METHOD),
            group(HIGH_LAYER_CHARACTERISTICS).then(EXTENDED_CHARACTERISTICS));

    private BearerFields() {}
}
