package org.sigcert.simulator.exchange;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Message;

/**
 * One half of a call within an exchange. Two halves are joined, and speak ISUP to each other whatever lies behind them.
 * A message is handled before {@link #send} returns, so a half changes its state first and sends last.
 */
abstract class Party {
    private @Nullable Party peer;

    static void join(Party one, Party other) {
        one.peer = other;
        other.peer = one;
    }

    /** Any message but REL from the other half. */
    abstract void receive(Message message);

    /** The other half has gone. */
    abstract void released(Cause cause);

    /** The network of the user who can talk and listen here, if there is one. */
    Optional<String> speaker() {
        return Optional.empty();
    }

    /** The halves with which this one shares its speech path, apart from its peer. */
    List<Party> through() {
        return List.of();
    }

    final Optional<Party> peer() {
        return Optional.ofNullable(peer);
    }

    final void send(Message message) {
        if (peer != null) {
            peer.receive(message);
        }
    }

    final void release(Cause cause) {
        detach().ifPresent(it -> it.released(cause));
    }

    /** Parts from the other half without telling it, so that it can be joined elsewhere. */
    final Optional<Party> detach() {
        Optional<Party> former = peer();
        former.ifPresent(it -> it.peer = null);
        peer = null;
        return former;
    }

    /** The networks whose users can be heard here. */
    final Set<String> heard() {
        Set<Party> reached = new HashSet<>(List.of(this));
        Deque<Party> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            Party next = open.remove();
            Stream.concat(next.peer().stream(), next.through().stream())
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return reached.stream().flatMap(it -> it.speaker().stream()).collect(Collectors.toSet());
    }
}
