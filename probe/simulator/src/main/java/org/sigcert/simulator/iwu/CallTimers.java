package org.sigcert.simulator.iwu;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.links.layer.Alarm;

/** The running timers of one call. */
final class CallTimers {
    private final Surroundings around;
    private final Map<Timeout, Alarm> alarms = new EnumMap<>(Timeout.class);

    CallTimers(Surroundings around) {
        this.around = around;
    }

    void start(Timeout timeout, Runnable onExpiry) {
        stop(timeout);
        alarms.computeIfAbsent(timeout, it -> new Alarm(around.scheduler(), onExpiry))
                .start(around.settings().actual(timeout));
    }

    boolean isRunning(Timeout timeout) {
        return Optional.ofNullable(alarms.get(timeout)).filter(Alarm::running).isPresent();
    }

    void stop(Timeout... timeouts) {
        Stream.of(timeouts).map(alarms::remove).filter(Objects::nonNull).forEach(Alarm::stop);
    }
}
