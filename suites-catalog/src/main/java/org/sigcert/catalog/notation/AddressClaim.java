package org.sigcert.catalog.notation;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Item;

/** An item in which the vendor says where one end of a link is. It is held against the link, and never steers it. */
public record AddressClaim(Item item, LinkEnd end) {
    private static final int IPV6_GROUPS = 8;

    /** Empty if the answer is empty, or names the host that the link has at this end. */
    public Optional<String> conflict(Answers answers, String link, String actualHost) {
        return answers.valueOf(item)
                .map(it -> it instanceof Answer.Hex hex ? host(Octets.hex(hex.value())) : it.text())
                .filter(it -> !it.isEmpty() && !normal(it).equals(normal(actualHost)))
                .map(it -> item.id() + " says " + it + ", but that end of the bench's link " + link + " is "
                        + actualHost + ". Correct the answer or leave it empty, or use another bench.");
    }

    private static String host(Octets octets) {
        if (octets.length() == 2 * IPV6_GROUPS) {
            return IntStream.range(0, IPV6_GROUPS)
                    .mapToObj(it -> Integer.toHexString((octets.at(2 * it) << 8) | octets.at(2 * it + 1)))
                    .collect(Collectors.joining(":"));
        }
        return IntStream.range(0, octets.length())
                .mapToObj(it -> Integer.toString(octets.at(it)))
                .collect(Collectors.joining("."));
    }

    /** An IPv6 address can be written in several ways. No name is looked up. */
    private static String normal(String host) {
        String bare = host.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]|%.*", "");
        long groups = Stream.of(bare.split(":", -1)).filter(it -> !it.isEmpty()).count();
        String zeros = ":" + "0:".repeat((int) Math.max(0, IPV6_GROUPS - groups));
        return bare.replace("::", zeros).replaceAll("^:|:$", "").replaceAll("(?<=^|:)0+(?=\\p{XDigit})", "");
    }
}
