package org.sigcert.simulator.exchange;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The value of each {@link Setting} in one exchange. */
record Arrangement(Map<Setting, String> values) {
    static final Arrangement DEFAULT = new Arrangement(Map.of());

    /** The timers that can be made to expire soon, by the names that an operator gives them. */
    static final Map<String, Timeout> EXPIRING = Map.of(
            "T303",
            Timeout.T303,
            "T9",
            Timeout.T9,
            "T6",
            Timeout.T6,
            "T38",
            Timeout.T38,
            "T2",
            Timeout.T2,
            "T39",
            Timeout.T39,
            "no-reply",
            Timeout.T_NO_REPLY,
            "waiting",
            Timeout.T_WAITING);

    /** Empty if a name or a value is unknown. */
    static Optional<Arrangement> of(Map<String, String> parameters) {
        Map<Setting, String> values = new EnumMap<>(Setting.class);
        parameters.forEach((name, value) ->
                Setting.named(name).filter(it -> it.allows(value)).ifPresent(it -> values.put(it, value)));
        return values.size() == parameters.size() ? Optional.of(new Arrangement(values)) : Optional.empty();
    }

    static Duration shortened(Timeout timeout) {
        return Duration.ofMillis(timeout == Timeout.T303 ? 300 : 500);
    }

    String get(Setting setting) {
        return values.getOrDefault(setting, setting.byDefault());
    }

    boolean is(Setting setting, String value) {
        if (!setting.allows(value)) {
            throw new IllegalArgumentException(setting + " is never " + value);
        }
        return get(setting).equals(value);
    }

    boolean has(Setting setting) {
        return is(setting, "yes");
    }

    boolean isQ767() {
        return is(Setting.ISUP, "q767");
    }

    /** Whether the network is without something that ISUP'92 brought. */
    boolean lacksIsup92(String service) {
        return isQ767() || is(Setting.LACKS, service);
    }

    boolean isExpiring(Timeout timeout) {
        return timeout == EXPIRING.get(get(Setting.EXPIRING));
    }
}
