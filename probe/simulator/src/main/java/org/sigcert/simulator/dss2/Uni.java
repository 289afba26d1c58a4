package org.sigcert.simulator.dss2;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Scheduler;
import org.sigcert.simulator.Options;

/** What the procedures at one user-network interface share: the link, the settings and the calls. */
final class Uni {
    private final Scheduler scheduler;
    private final Options options;
    private final Consumer<Octets> link;
    private final Settings settings = new Settings();
    private final Map<CallReference, Call> calls = new LinkedHashMap<>();
    private int lastReference;

    Uni(Scheduler scheduler, Options options, Consumer<Octets> link) {
        this.scheduler = scheduler;
        this.options = options;
        this.link = link;
    }

    Scheduler scheduler() {
        return scheduler;
    }

    Settings settings() {
        return settings;
    }

    boolean has(Fault fault) {
        return options.faults().contains(fault.id());
    }

    /** Whether it sends what the standard leaves optional. */
    boolean isTalkative() {
        return options.mode().equals(Dss2Simulator.TALKATIVE);
    }

    void send(Message message) {
        if (!has(Fault.MUTE)) {
            link.accept(message.encode());
        }
    }

    /** Sends RELEASE or RELEASE COMPLETE. */
    void sendClearing(Message message, Element cause) {
        send(message.plus(has(Fault.ALWAYS_NORMAL_CAUSE) ? Cause.NORMAL_CLEARING.element() : cause));
    }

    CallReference newReference() {
        CallReference reference;
        do {
            lastReference = lastReference % (CallReference.DUMMY - 1) + 1;
            reference = new CallReference(lastReference, true);
        } while (calls.containsKey(reference));
        return reference;
    }

    void add(CallReference reference, Call call) {
        calls.put(reference, call);
    }

    void remove(CallReference reference) {
        calls.remove(reference);
    }

    Optional<Call> call(CallReference reference) {
        return Optional.ofNullable(calls.get(reference));
    }

    /** A copy, oldest first. */
    List<Call> calls() {
        return List.copyOf(calls.values());
    }

    boolean isFree(Channel channel) {
        return channel.exists()
                && !settings.channelsExhausted
                && calls.values().stream().noneMatch(call -> call.uses(channel::equals));
    }

    Optional<Channel> freeChannel(int vpci) {
        return Channel.allIn(vpci).filter(this::isFree).findFirst();
    }
}
