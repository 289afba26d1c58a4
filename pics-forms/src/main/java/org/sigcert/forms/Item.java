package org.sigcert.forms;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/**
 * One question of a proforma.
 *
 * @param fallback the default, which stands for an answer that is not given
 * @param labDefined whether the lab added the item, rather than the standard
 * @param reference where the standard defines the item, or empty
 */
public record Item(
        String id,
        Part part,
        String label,
        String help,
        ItemType type,
        Optional<Answer> fallback,
        boolean labDefined,
        String reference,
        Status status) {

    public enum Part {
        /** What the equipment supports. */
        PICS,
        /** How to test it. */
        PIXIT
    }

    /** When the item needs an answer, and when that answer has to be yes. */
    public record Status(Condition askedIf, Condition mandatoryIf) {}

    public static Item pics(String id, String label, ItemType type) {
        return of(id, Part.PICS, label, type);
    }

    public static Item pixit(String id, String label, ItemType type) {
        return of(id, Part.PIXIT, label, type);
    }

    private static Item of(String id, Part part, String label, ItemType type) {
        Status optional = new Status(Condition.ALWAYS, Condition.NEVER);
        return new Item(id, part, label, "", type, Optional.empty(), false, "", optional);
    }

    public Item help(String text) {
        return new Item(id, part, label, text, type, fallback, labDefined, reference, status);
    }

    /** Sets the default: an {@link Answer}, a {@link Duration}, a number, a boolean, or text as a person writes it. */
    public Item byDefault(Object value) {
        return new Item(id, part, label, help, type, Optional.of(answer(value)), labDefined, reference, status);
    }

    public Item reference(String clause) {
        return new Item(id, part, label, help, type, fallback, labDefined, clause, status);
    }

    public Item asLabDefined() {
        return new Item(id, part, label, help, type, fallback, true, reference, status);
    }

    public Item mandatory() {
        return mandatoryIf(Condition.ALWAYS);
    }

    public Item mandatoryIf(Condition condition) {
        return with(new Status(status.askedIf(), condition));
    }

    public Item askedIf(Condition condition) {
        return with(new Status(condition, status.mandatoryIf()));
    }

    public boolean isAsked(Answers answers) {
        return status.askedIf().holds(answers);
    }

    public boolean isMandatory(Answers answers) {
        return isAsked(answers) && status.mandatoryIf().holds(answers);
    }

    /** Reads what someone typed for this item. */
    public Parsed parse(String typed) {
        return AnswerParser.parse(type, typed);
    }

    /**
     * Takes a value, in any form that {@link #byDefault} does, as an answer to this item.
     *
     * @throws BadInput if it is not of the item's type
     */
    public Answer answer(Object value) {
        Parsed parsed = parse(written(value));
        if (parsed instanceof Parsed.Refused refused) {
            throw new BadInput(id + ": " + refused.message());
        }
        return ((Parsed.Accepted) parsed).answer();
    }

    private static String written(Object value) {
        if (value instanceof Answer answer) {
            return answer.text();
        }
        if (value instanceof Duration duration) {
            return new Answer.Seconds(duration).text();
        }
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value.toString();
    }

    private Item with(Status changed) {
        return new Item(id, part, label, help, type, fallback, labDefined, reference, changed);
    }
}
