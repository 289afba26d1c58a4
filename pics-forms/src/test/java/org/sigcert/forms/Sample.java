package org.sigcert.forms;

import java.util.List;

/** A small proforma with an item of each type. */
final class Sample {
    static final Item BASIC =
            Item.pics("PC_BASIC", "Basic call", ItemType.yesNo()).mandatory();
    static final Item OVERLAP =
            Item.pics("PC_OVERLAP", "Overlap", ItemType.yesNo()).byDefault(false);
    static final Item TIMER =
            Item.pics("MCu 1.1", "T302", ItemType.yesNo()).byDefault(false).mandatoryIf(Condition.yes(OVERLAP));
    static final Item DIGITS =
            Item.pixit("PX_DIGITS", "First digits", ItemType.digits(1, 6)).askedIf(Condition.yes(OVERLAP));
    static final Item CIC =
            Item.pixit("PX_CIC", "Circuit", ItemType.whole(0, 4095)).byDefault(1);
    static final Item WAIT =
            Item.pixit("PX_WAIT", "Wait", ItemType.seconds(0.1, 2000)).byDefault(2);
    static final Item NI = Item.pixit("PX_NI", "Network", ItemType.bits(4)).byDefault("0000");
    static final Item BEARER =
            Item.pixit("PX_BEARER", "Bearer", ItemType.octets(1, 3)).byDefault("8890");
    static final Item LENGTH =
            Item.pixit("PX_LENGTH", "Its length", ItemType.octets(1, 1)).byDefault("02");
    static final Item NAME = Item.pixit("PX_NAME", "Name", ItemType.text(10)).byDefault("");
    static final Item LAW =
            Item.pixit("PX_LAW", "Law", ItemType.choice("A-law", "mu-law")).byDefault("A-law");
    static final Proforma PROFORMA = with();

    private Sample() {}

    static Proforma with(Constraint... constraints) {
        List<Item> items = List.of(BASIC, OVERLAP, TIMER, DIGITS, CIC, WAIT, NI, BEARER, LENGTH, NAME, LAW);
        return new Proforma("sample", List.of(new Section("All", items)), List.of(constraints));
    }

    /** Answers with no findings, changed by pairs of an item and its value. */
    static Answers answers(Object... pairs) {
        Answers answers = Answers.empty("sample").with(BASIC.id(), BASIC.answer(true));
        for (int i = 0; i < pairs.length; i += 2) {
            Item item = (Item) pairs[i];
            answers = answers.with(item.id(), item.answer(pairs[i + 1]));
        }
        return answers;
    }
}
