package org.sigcert.links.sigtran;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.sigtran.Tag;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.address.LinkOptions;

/**
 * Our part in the ASP procedures that M3UA and IUA share.
 *
 * @param initiates whether we send ASPUP and ASPAC
 * @param accepts whether we acknowledge the far end's
 * @param twoWay whether both must happen, as in the double exchange
 * @param key the routing context or interface identifier
 */
record AspSettings(
        Dialect dialect,
        boolean initiates,
        boolean accepts,
        boolean twoWay,
        boolean gateway,
        Optional<Long> key,
        Optional<Long> aspId,
        Optional<Long> trafficMode,
        Optional<Duration> heartbeat) {
    static final long LARGEST = 0xffffffffL;
    private static final List<String> TRAFFIC_MODES = List.of("none", "override", "loadshare", "broadcast");

    /** What differs between the two protocols. */
    enum Dialect {
        M3UA("m3ua", Tag.ROUTING_CONTEXT, "routing context", "rc", ErrorCode.INVALID_ROUTING_CONTEXT),
        IUA("iua", Tag.INTERFACE_IDENTIFIER, "interface identifier", "interface", ErrorCode.INVALID_INTERFACE);

        final String layer;
        final int keyTag;
        final String keyName;
        final String keyOption;
        final ErrorCode wrongKey;

        Dialect(String layer, int keyTag, String keyName, String keyOption, ErrorCode wrongKey) {
            this.layer = layer;
            this.keyTag = keyTag;
            this.keyName = keyName;
            this.keyOption = keyOption;
            this.wrongKey = wrongKey;
        }
    }

    static AspSettings m3ua(LinkAddress address) {
        LinkOptions options = address.options();
        String role = address.listen()
                ? options.choice("role", "sgp", "asp", "ipsp")
                : options.choice("role", "asp", "ipsp", "sgp");
        boolean ipsp = role.equals("ipsp");
        boolean twoWay = options.choice("exchange", "single", "double").equals("double");
        if (twoWay && !ipsp) {
            throw new IllegalArgumentException("exchange=double needs role=ipsp");
        }
        return new AspSettings(
                Dialect.M3UA,
                role.equals("asp") || twoWay || (ipsp && !address.listen()),
                !role.equals("asp"),
                twoWay,
                role.equals("sgp"),
                options.whole("rc", 0, LARGEST),
                options.whole("asp-id", 0, LARGEST),
                trafficMode(options.choice("traffic-mode", TRAFFIC_MODES.toArray(String[]::new))),
                heartbeat(options));
    }

    static AspSettings iua(LinkAddress address) {
        LinkOptions options = address.options();
        boolean asp = (address.listen() ? options.choice("role", "sg", "asp") : options.choice("role", "asp", "sg"))
                .equals("asp");
        Optional<Long> identifier = options.whole("interface", 0, LARGEST);
        return new AspSettings(
                Dialect.IUA,
                asp,
                !asp,
                false,
                !asp,
                asp ? identifier.or(() -> Optional.of(0L)) : identifier,
                options.whole("asp-id", 0, LARGEST),
                trafficMode(options.choice("traffic-mode", "override", "loadshare")),
                heartbeat(options));
    }

    private static Optional<Long> trafficMode(String word) {
        return Optional.of((long) TRAFFIC_MODES.indexOf(word)).filter(code -> code > 0);
    }

    private static Optional<Duration> heartbeat(LinkOptions options) {
        return options.text("heartbeat").equals(Optional.of("off"))
                ? Optional.empty()
                : Optional.of(options.seconds("heartbeat", Duration.ofSeconds(10)));
    }
}
