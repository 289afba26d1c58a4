package org.sigcert.simulator.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;

/** A conference bridge (Q.734.1): a port for the served user, and one for each remote party. */
final class Conference {
    private final AccessCall served;
    private final int size;
    private final Port controller = new Port(0);
    private final Map<Long, Port> parties = new LinkedHashMap<>();
    private long lastParty;

    /** The served user's call has no other half when this is made. */
    Conference(AccessCall served, int size) {
        this.served = served;
        this.size = size;
        Party.join(served, controller);
    }

    boolean isControlledBy(AccessCall call) {
        return controller.peer().equals(Optional.of(call));
    }

    boolean isFloatingOrOver() {
        return controller.peer().isEmpty();
    }

    boolean isFull() {
        return parties.size() + 1 >= size;
    }

    boolean has(long party) {
        return parties.containsKey(party);
    }

    boolean mayFloat() {
        return served.exchange.data().has(Setting.FLOATING) && parties.size() > 1;
    }

    /** Returns the party's identifier. */
    long add(Party remote) {
        do {
            lastParty = lastParty % Byte.MAX_VALUE + 1;
        } while (has(lastParty));
        Port port = new Port(lastParty);
        Party.join(port, remote);
        port.tell(Notification.CONFERENCE_ESTABLISHED);
        tellOthers(port, Notification.OTHER_PARTY_ADDED);
        parties.put(port.id, port);
        return port.id;
    }

    void isolate(long party, boolean isolated) {
        Port port = port(party);
        port.isolated = isolated && !served.exchange.has(ServiceFault.ISOLATION_LEAKS);
        port.tell(isolated ? Notification.ISOLATED : Notification.REATTACHED);
        tellOthers(port, isolated ? Notification.OTHER_PARTY_ISOLATED : Notification.OTHER_PARTY_REATTACHED);
    }

    /** Takes a party out, for a private call with the served user. */
    Party split(long party) {
        Port port = port(party);
        parties.remove(party);
        port.tell(Notification.CONFERENCE_DISCONNECTED);
        tellOthers(port, Notification.OTHER_PARTY_SPLIT);
        return port.detach().orElseThrow();
    }

    void drop(long party) {
        Port port = port(party);
        parties.remove(party);
        port.release(Cause.NORMAL_CLEARING);
        tellOthers(port, Notification.OTHER_PARTY_DISCONNECTED);
    }

    /** The remote parties go on without the served user, whose call the caller clears. */
    void startFloating() {
        controller.detach();
        tellOthers(controller, Notification.CONFERENCE_FLOATING);
    }

    /** Releases the remote parties. The caller clears the served user's call. */
    void end(Cause cause) {
        controller.detach();
        List<Port> all = List.copyOf(parties.values());
        parties.clear();
        all.forEach(it -> it.release(cause));
    }

    private void left(Port port) {
        parties.remove(port.id);
        tellOthers(port, Notification.OTHER_PARTY_DISCONNECTED);
        if (isFloatingOrOver()) {
            if (parties.size() == 1) {
                end(Cause.NORMAL_CLEARING);
            }
            return;
        }
        Element notice = served.access.invoke(Operation.PARTY_DISC).with(RoseFields.PARTY_ID, port.id);
        if (parties.isEmpty()) {
            controller.detach();
            served.disconnect(Cause.NORMAL_CLEARING, List.of(notice));
        } else {
            served.tell(Facility.message(notice));
        }
    }

    private Port port(long party) {
        return Objects.requireNonNull(parties.get(party));
    }

    private void tellOthers(Port port, Notification notification) {
        List.copyOf(parties.values()).stream().filter(it -> !it.equals(port)).forEach(it -> it.tell(notification));
    }

    private final class Port extends Party {
        private final long id;
        private boolean isolated;

        Port(long id) {
            this.id = id;
        }

        /** What one party signals is of no concern to the others. */
        @Override
        void receive(Message message) {}

        @Override
        void released(Cause cause) {
            if (!equals(controller)) {
                left(this);
            } else if (mayFloat()) {
                startFloating();
            } else {
                end(cause.carrying(Octets.EMPTY));
            }
        }

        @Override
        List<Party> through() {
            return Stream.concat(Stream.of(controller), parties.values().stream())
                    .filter(it -> !isolated && !it.isolated)
                    .map(Party.class::cast)
                    .toList();
        }

        void tell(Notification notification) {
            if (!served.exchange.has(ServiceFault.SILENT_CONFERENCE)) {
                send(notification.progress());
            }
        }
    }
}
