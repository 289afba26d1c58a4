package org.sigcert.codecs.rose;

import static org.sigcert.codecs.rose.Shape.any;
import static org.sigcert.codecs.rose.Shape.bool;
import static org.sigcert.codecs.rose.Shape.choice;
import static org.sigcert.codecs.rose.Shape.enumerated;
import static org.sigcert.codecs.rose.Shape.integer;
import static org.sigcert.codecs.rose.Shape.sequence;
import static org.sigcert.codecs.rose.Shape.signed;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;

/** The table of the components, and of the arguments and results that are subdivided. */
final class Syntax {
    private static final Shape ID = signed(RoseFields.INVOKE_ID);
    private static final Shape GLOBAL = Shape.objectIdentifier(RoseFields.GLOBAL_VALUE);
    private static final Shape OPERATION = choice(integer(RoseFields.OPERATION), GLOBAL);
    private static final Shape UNDIVIDED = any(RoseFields.ARGUMENT);
    private static final Shape DIGITS = Shape.numeric(RoseFields.PARTY_DIGITS);
    private static final Shape ADDRESS =
            sequence(choice(sequence(enumerated(RoseFields.PARTY_TYPE), DIGITS).tagged(1), DIGITS.tagged(0)));
    private static final Shape CONFERENCE = integer(RoseFields.CONFERENCE_ID);
    private static final Shape PARTY = integer(RoseFields.PARTY_ID);

    private static final Map<Operation, Shape> ARGUMENTS = new EnumMap<>(Map.ofEntries(
            Map.entry(
                    Operation.USER_USER_SERVICE,
                    sequence(
                            integer(RoseFields.UUS_SERVICE).tagged(1),
                            bool(RoseFields.UUS_PREFERRED).tagged(2))),
            Map.entry(
                    Operation.CUG_CALL,
                    sequence(
                            bool(RoseFields.OUTGOING_ACCESS).tagged(1).optional(),
                            integer(RoseFields.CUG_INDEX).tagged(2).optional())),
            Map.entry(
                    Operation.CALL_DEFLECTION,
                    sequence(ADDRESS, bool(RoseFields.PRESENTATION_ALLOWED).optional())),
            Map.entry(
                    Operation.MLPP_CALL_REQUEST,
                    sequence(
                            enumerated(RoseFields.PRECEDENCE),
                            enumerated(RoseFields.LFB_INDICATION),
                            Shape.string(RoseFields.MLPP_DOMAIN))),
            Map.entry(Operation.MLPP_CALL_PREEMPTION, enumerated(RoseFields.PREEMPTION)),
            Map.entry(Operation.BEGIN_CONF, integer(RoseFields.CONFERENCE_SIZE)),
            Map.entry(Operation.ADD_CONF, CONFERENCE),
            Map.entry(Operation.SPLIT_CONF, sequence(CONFERENCE, PARTY)),
            Map.entry(Operation.DROP_CONF, PARTY),
            Map.entry(Operation.ISOLATE_CONF, PARTY),
            Map.entry(Operation.REATTACH_CONF, PARTY),
            Map.entry(Operation.PARTY_DISC, PARTY)));

    private static final Map<Operation, Shape> RESULTS = new EnumMap<>(Map.of(
            Operation.MLPP_CALL_REQUEST, enumerated(RoseFields.MLPP_STATUS),
            Operation.BEGIN_CONF, sequence(CONFERENCE, PARTY.optional()),
            Operation.ADD_CONF, PARTY));

    private Syntax() {}

    /** The shape of a component, given the operation that it names. */
    static Shape of(Component type, Element component) {
        return shape(
                type,
                Operation.of(component)
                        .map(tableOf(type)::get)
                        .map(it -> choice(UNDIVIDED.unread(), it))
                        .orElse(UNDIVIDED));
    }

    static List<Field> fieldsOf(Component type) {
        return Stream.of(
                        type == Component.OTHER ? Stream.<Field>empty() : shape(type, UNDIVIDED).fields().stream(),
                        tableOf(type).values().stream().flatMap(it -> it.fields().stream()),
                        Stream.of(RoseFields.AS_RECEIVED, Element.CONTENTS))
                .flatMap(it -> it)
                .distinct()
                .toList();
    }

    private static Map<Operation, Shape> tableOf(Component type) {
        return type == Component.INVOKE ? ARGUMENTS : type == Component.RETURN_RESULT ? RESULTS : Map.of();
    }

    private static Shape shape(Component type, Shape argument) {
        return switch (type) {
            case INVOKE ->
                sequence(ID, signed(RoseFields.LINKED_ID).tagged(0).optional(), OPERATION, argument.optional())
                        .tagged(1);
            case RETURN_RESULT ->
                sequence(ID, sequence(OPERATION, argument.optional()).optional())
                        .tagged(2);
            case RETURN_ERROR ->
                sequence(ID, choice(integer(RoseFields.ERROR), GLOBAL), argument.optional())
                        .tagged(3);
            case REJECT ->
                sequence(
                                choice(ID, Shape.nothing()),
                                choice(
                                        integer(RoseFields.GENERAL_PROBLEM).tagged(0),
                                        integer(RoseFields.INVOKE_PROBLEM).tagged(1),
                                        integer(RoseFields.RESULT_PROBLEM).tagged(2),
                                        integer(RoseFields.ERROR_PROBLEM).tagged(3)))
                        .tagged(4);
            case OTHER -> throw new IllegalArgumentException(type.title() + ": it needs its contents");
        };
    }
}
