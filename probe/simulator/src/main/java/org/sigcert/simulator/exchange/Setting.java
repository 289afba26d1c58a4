package org.sigcert.simulator.exchange;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The exchange data that an operator can arrange. The first value of each is its default. */
enum Setting {
    ISUP("isup92|q767"),
    LACKS("nothing|segmentation|multirate|cug|mcid|uus"),
    UUS("provided|refused"),
    FALLBACK("no|incoming|outgoing"),
    LONG_IAM("no|yes"),
    CONGESTION("no|ordinary|flash-override"),
    CIRCUITS("all|1"),
    TRANSIT("none|A|B|C|D"),
    CHANNELS("all|1|0"),
    LINES("free|busy"),
    CLIR("no|yes"),
    COLP("no|yes"),
    COLR("no|yes"),
    SCREENING("yes|no"),
    CLI("sent|on-request|unavailable"),
    COL("on-request|always|unavailable"),
    CUG("none|first|second"),
    OUTGOING_ACCESS("no|yes"),
    INCOMING_ACCESS("no|yes"),
    INCOMING_BARRED("no|yes"),
    MCID("no|per-call|permanent"),
    DIVERSION("none|busy|no-reply|unconditional|deflection"),
    DIVERT_TO("|[0-9]{1,15}"),
    RELEASE("immediate|late"),
    NOTIFY("yes|no"),
    WAITING("no|yes"),
    FLOATING("no|yes"),
    MLPP("no|yes"),
    EXPIRING("none|T303|T9|T6|T38|T2|T39|no-reply|waiting");

    private final Pattern values;

    Setting(String values) {
        this.values = Pattern.compile(values);
    }

    static Optional<Setting> named(String name) {
        return Stream.of(values())
                .filter(it ->
                        it.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(name))
                .findFirst();
    }

    boolean allows(String value) {
        return values.matcher(value).matches();
    }

    String byDefault() {
        return values.pattern().substring(0, values.pattern().indexOf('|'));
    }
}
