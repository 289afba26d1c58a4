package org.sigcert.codecs.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sigcert.codecs.message.Octets;

/** What must hold of a parser, whatever it is given. A subclass is a seeded test, and a target for {@link Fuzzer}. */
public abstract class FuzzTarget {
    private static final int[] EDGES = {0, 1, 0x7f, 0x80, 0xff, '"', ',', '-', '9', '\n'};

    /** Inputs that the parser accepts. */
    protected abstract List<Octets> seeds();

    /** Parses, and throws if anything is amiss. False if the parser refused the input in the way that it should. */
    protected abstract boolean accepts(Octets input);

    protected int tries() {
        return 2000;
    }

    protected static List<Octets> hex(String... seeds) {
        return Stream.of(seeds).map(Octets::hex).toList();
    }

    protected static List<Octets> texts(String... seeds) {
        return Stream.of(seeds)
                .map(it -> Octets.copyOf(it.getBytes(StandardCharsets.UTF_8)))
                .toList();
    }

    @Test
    final void damagedInputIsReadOrRefused() {
        List<Octets> seeds = seeds();
        seeds.forEach(seed -> assertTrue(accepts(seed), () -> "a seed is refused: " + seed));
        Random random = new Random(getClass().getSimpleName().hashCode());
        int refused = 0;
        for (int i = 0; i < tries(); i++) {
            Octets input = seeds.get(random.nextInt(seeds.size()));
            for (int changes = 1 + random.nextInt(3); changes > 0 && input.length() > 0; changes--) {
                input = damage(input, random);
            }
            try {
                refused += accepts(input) ? 0 : 1;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("on the input " + input, e);
            }
        }
        assertTrue(refused > 0, "no damage was noticed");
    }

    private static Octets damage(Octets input, Random random) {
        int at = random.nextInt(input.length());
        int end = Math.min(input.length(), at + 1 + random.nextInt(16));
        Octets rest = switch (random.nextInt(8)) {
            case 0 -> Octets.EMPTY;
            case 1 -> input.from(end);
            case 2 -> input.slice(at, end).concat(input.from(at));
            case 3, 4 -> Octets.of(EDGES[random.nextInt(EDGES.length)]).concat(input.from(at + 1));
            case 5 -> Octets.of(random.nextInt(256)).concat(input.from(at + 1));
            default -> Octets.of(input.at(at) ^ (1 << random.nextInt(8))).concat(input.from(at + 1));
        };
        return input.slice(0, at).concat(rest);
    }
}
