package org.sigcert.forms.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sigcert.forms.Answers;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Parsed;
import org.sigcert.forms.Proforma;

/** Finds the item for each name in a file, reads its value by its type, and gathers all that is wrong. */
final class Resolver {
    private static final int MOST_COMPLAINTS = 20;
    /** A spreadsheet keeps no more digits of a number. */
    private static final int EXACT_DIGITS = 15;

    private final Proforma proforma;
    private final Map<String, Item> items = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Resolver(Proforma proforma) {
        this.proforma = proforma;
        proforma.items().forEach(item -> items.put(ModuleParametersWriter.identifier(item), item));
        proforma.items().forEach(item -> items.put(item.id(), item));
    }

    Optional<Item> item(String name) {
        return Optional.ofNullable(items.get(name));
    }

    Answers answers(List<Given> all) {
        List<Answers.Entry> entries = new ArrayList<>();
        Map<String, String> answeredAt = new HashMap<>();
        List<String> complaints = new ArrayList<>();
        for (Given given : all) {
            Item item = items.get(given.name());
            if (item == null) {
                complaints.add(given.place()
                        + (given.name().isEmpty()
                                ? ": There is an answer, but no item."
                                : ", " + BadInput.quote(given.name()) + ": " + proforma.suite()
                                        + " has no such item."));
            } else if (!given.value().isBlank()) {
                String earlier = answeredAt.putIfAbsent(item.id(), given.place());
                Parsed parsed = earlier == null
                        ? parse(item, given.value())
                        : new Parsed.Refused("The item is answered twice, also in " + earlier + ".");
                if (parsed instanceof Parsed.Accepted accepted) {
                    entries.add(new Answers.Entry(item.id(), accepted.answer()));
                } else if (parsed instanceof Parsed.Refused refused) {
                    complaints.add(given.place() + ", " + item.id() + ": " + refused.message());
                }
            }
        }
        if (!complaints.isEmpty()) {
            int more = complaints.size() - MOST_COMPLAINTS;
            throw new BadInput(complaints.stream().limit(MOST_COMPLAINTS).collect(Collectors.joining("\n"))
                    + (more > 0 ? "\nAnd " + more + " more." : ""));
        }
        return new Answers(proforma.suite(), entries);
    }

    private static Parsed parse(Item item, Cell cell) {
        if (cell.kind() == Cell.Kind.UNUSABLE) {
            return new Parsed.Refused(cell.text());
        }
        Parsed parsed = item.parse(cell.text());
        int longest = mostDigits(item.type());
        if (longest == 0) {
            return parsed;
        }
        if (cell.kind() == Cell.Kind.NUMBER && !isIntact(cell.text(), item.type(), longest)) {
            return new Parsed.Refused("The cell holds the number " + cell.text()
                    + ", so the spreadsheet may have dropped" + " leading zeros. Format the cell as text, and type "
                    + item.type().describe() + " again.");
        }
        if (parsed instanceof Parsed.Refused refused) {
            if (cell.text().matches("\\d+") && cell.text().length() < longest) {
                return new Parsed.Refused(refused.message() + " A spreadsheet may have dropped leading zeros.");
            }
            if (cell.text().matches("(?i)\\d[.,]?\\d*E\\+\\d+")) {
                return new Parsed.Refused(refused.message() + " A spreadsheet has rounded it to a number.");
            }
        }
        return parsed;
    }

    /** Of a type whose leading zeros count; otherwise 0. */
    private static int mostDigits(ItemType type) {
        if (type instanceof ItemType.Bits bits) {
            return bits.length();
        }
        if (type instanceof ItemType.Octets octets) {
            return 2 * octets.maxLength();
        }
        return type instanceof ItemType.Digits digits ? digits.maxLength() : 0;
    }

    /** No zero can be missing from a number that fills its type, but the octets 10E2 become the number 1000. */
    private static boolean isIntact(String number, ItemType type, int longest) {
        boolean maybeExponent = type instanceof ItemType.Octets && longest > 2 && number.endsWith("0");
        return number.length() >= longest && number.length() <= EXACT_DIGITS && !maybeExponent;
    }
}
