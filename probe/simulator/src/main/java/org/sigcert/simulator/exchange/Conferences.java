package org.sigcert.simulator.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseError;
import org.sigcert.codecs.rose.RoseFields;

/** The conferences that the users of one access control, and the operations by which they do it (Q.954.1). */
final class Conferences {
    private static final int LARGEST = 10;

    private final Map<Long, Conference> byId = new HashMap<>();

    /** The answer, unless it went out in a clearing message. */
    Optional<Element> invoked(AccessCall call, Operation operation, Element invoke) {
        byId.values().removeIf(Conference::isFloatingOrOver);
        Optional<Conference> own =
                byId.values().stream().filter(it -> it.isControlledBy(call)).findFirst();
        if (!call.isActive()) {
            return error(invoke, RoseError.INVALID_CALL_STATE);
        } else if (operation != Operation.BEGIN_CONF && operation != Operation.ADD_CONF) {
            return own.isPresent() ? control(call, own.get(), operation, invoke) : error(invoke, RoseError.NOT_ACTIVE);
        } else if (own.isPresent() || call.hold.partner().isPresent()) {
            return error(invoke, RoseError.INTERACTION_NOT_ALLOWED);
        }
        return operation == Operation.BEGIN_CONF ? begin(call, invoke) : add(call, invoke);
    }

    /** Why the splitCONF in a SETUP cannot be done. */
    Optional<Refusal> refusalToSplit(Element invoke) {
        Optional<Conference> conference = named(invoke);
        return conference.filter(it -> it.has(party(invoke))).isPresent()
                ? Optional.empty()
                : Refusal.of(
                        Cause.FACILITY_REJECTED,
                        invoke,
                        conference.isPresent() ? RoseError.ILL_PARTY_ID : RoseError.ILL_CONFERENCE_ID);
    }

    Party split(Element invoke) {
        return named(invoke).orElseThrow().split(party(invoke));
    }

    private Optional<Element> begin(AccessCall call, Element invoke) {
        long size = invoke.number(RoseFields.CONFERENCE_SIZE).orElse(LARGEST);
        if (size > LARGEST) {
            return error(invoke, RoseError.TOO_MANY_PARTIES);
        }
        long id = LongStream.iterate(1, it -> it + 1)
                .filter(it -> !byId.containsKey(it))
                .findFirst()
                .orElseThrow();
        Party remote = call.detach().orElseThrow();
        Conference conference = new Conference(call, (int) size);
        byId.put(id, conference);
        return Optional.of(Facility.resultWithValue(invoke)
                .with(RoseFields.CONFERENCE_ID, id)
                .with(RoseFields.PARTY_ID, conference.add(remote)));
    }

    /** The remote party moves to the bridge, and the call that led to it is cleared. */
    private Optional<Element> add(AccessCall call, Element invoke) {
        Optional<Conference> conference = named(invoke);
        if (conference.isEmpty() || conference.get().isFull()) {
            return error(invoke, conference.isEmpty() ? RoseError.ILL_CONFERENCE_ID : RoseError.TOO_MANY_PARTIES);
        }
        long party = conference.get().add(call.detach().orElseThrow());
        return clear(call, Facility.resultWithValue(invoke).with(RoseFields.PARTY_ID, party));
    }

    private static Optional<Element> control(
            AccessCall call, Conference conference, Operation operation, Element invoke) {
        if (operation == Operation.END_CONF) {
            conference.end(Cause.NORMAL_CLEARING);
            return clear(call, Facility.result(invoke));
        } else if (operation == Operation.FLOAT_CONF) {
            if (!conference.mayFloat()) {
                return error(invoke, RoseError.NOT_ALLOWED);
            }
            conference.startFloating();
            return clear(call, Facility.result(invoke));
        } else if (!conference.has(party(invoke))) {
            return error(invoke, RoseError.ILL_PARTY_ID);
        } else if (operation == Operation.DROP_CONF) {
            conference.drop(party(invoke));
        } else {
            conference.isolate(party(invoke), operation == Operation.ISOLATE_CONF);
        }
        return Optional.of(Facility.result(invoke));
    }

    private Optional<Conference> named(Element invoke) {
        return Optional.ofNullable(
                        byId.get(invoke.number(RoseFields.CONFERENCE_ID).orElse(-1)))
                .filter(it -> !it.isFloatingOrOver());
    }

    private static long party(Element invoke) {
        return invoke.number(RoseFields.PARTY_ID).orElse(-1);
    }

    private static Optional<Element> clear(AccessCall call, Element result) {
        call.disconnect(Cause.NORMAL_CLEARING.at(Cause.LOCAL_NETWORK), List.of(result));
        return Optional.empty();
    }

    private static Optional<Element> error(Element invoke, RoseError error) {
        return Optional.of(Facility.error(invoke, error));
    }
}
