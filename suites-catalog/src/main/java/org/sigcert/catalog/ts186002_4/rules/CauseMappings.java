package org.sigcert.catalog.ts186002_4.rules;

import static org.sigcert.catalog.ts186002_4.rules.Lab.byRules;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Expr;

/** The four tables that map causes to final responses and back. */
public final class CauseMappings {
    /** Q.1912.5 of 2004, as the lab knows it. A cause that it does not list counts as the last of its class. */
    public static final List<Mapping> Q1912_CAUSE_TO_STATUS = table(
            gives(404, 1, 5, 91),
            gives(410, 22),
            gives(480, 16, 18, 19, 20, 21, 25, 31, 34, 102, 127),
            gives(484, 28),
            gives(486, 17),
            gives(500, 2, 3, 4, 29, 38, 41, 42, 47, 50, 57, 58, 63, 65, 70, 79, 88, 95, 97, 99, 103, 110, 111),
            gives(502, 27));

    /** RFC 3398, 7.2.4.1. The causes 63 and 95 stand for those that it does not list. */
    public static final List<Mapping> RFC_CAUSE_TO_STATUS = table(
            gives(403, 21, 55, 57, 87),
            gives(404, 1, 2, 3, 26),
            gives(408, 18),
            gives(410, 22, 23),
            gives(480, 19, 20, 31),
            gives(484, 28),
            gives(486, 17),
            gives(488, 65, 70),
            gives(500, 63, 95, 111, 127),
            gives(501, 29, 79),
            gives(502, 27),
            gives(503, 34, 38, 41, 42, 47, 58, 88),
            gives(504, 102));

    /** Q.1912.5 of 2004, as the lab knows it. */
    public static final List<Mapping> Q1912_STATUS_TO_CAUSE = table(
            gives(1, 404, 604),
            gives(17, 486, 600),
            gives(20, 480),
            gives(21, 603),
            gives(22, 410),
            gives(28, 484),
            gives(
                    127, 400, 401, 402, 403, 405, 406, 407, 408, 413, 414, 415, 416, 420, 421, 423, 481, 482, 483, 485,
                    488, 493),
            gives(127, 500, 501, 502, 503, 504, 505, 513, 580, 606));

    /** RFC 3398, 8.2.6.1, which misprints 505 as a second 504. */
    public static final List<Mapping> RFC_STATUS_TO_CAUSE = table(
            gives(1, 404, 485, 604),
            gives(17, 486, 600),
            gives(18, 480),
            gives(21, 401, 402, 403, 407, 603),
            gives(22, 410),
            gives(25, 482, 483),
            gives(28, 484),
            gives(31, 488, 606),
            gives(38, 502),
            gives(41, 400, 481, 500, 503),
            gives(63, 405),
            gives(79, 406, 415, 501),
            gives(102, 408, 504),
            gives(127, 413, 414, 416, 420, 421, 423, 505, 513));

    private CauseMappings() {}

    /** What a value becomes under the rules that the PICS picks. */
    public static Expr lookUp(int from, List<Mapping> ofQ1912, List<Mapping> ofRfc) {
        return byRules(find(from, ofQ1912), find(from, ofRfc));
    }

    private static long find(int from, List<Mapping> table) {
        return table.stream()
                .filter(it -> it.from() == from)
                .findFirst()
                .orElseThrow()
                .allowed()[0];
    }

    private static Mapping[] gives(int result, int... values) {
        return IntStream.of(values)
                .mapToObj(it -> new Mapping(it, List.of(result)))
                .toArray(Mapping[]::new);
    }

    private static List<Mapping> table(Mapping[]... lines) {
        return Stream.of(lines)
                .flatMap(Stream::of)
                .sorted(Comparator.comparingInt(Mapping::from))
                .toList();
    }
}
