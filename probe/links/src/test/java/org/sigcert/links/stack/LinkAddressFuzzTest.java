package org.sigcert.links.stack;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.links.LinkProfile;

/** Addresses are only checked here. No name is looked up and no socket is opened. */
class LinkAddressFuzzTest extends FuzzTarget {
    private static final List<LinkProfile> PROFILES = Stream.of("isup", "dss1", "dss2")
            .map(payload -> new LinkProfile(payload, LinkProfile.Side.USER, 1, Map.of("opc", "1", "dpc", "2")))
            .toList();

    @Override
    protected List<Octets> seeds() {
        return texts(
                "m3ua+tcp://127.0.0.1:2905?opc=1&dpc=2&rc=7",
                "m2pa+sctp://127.0.0.1:3565?local=127.0.0.1:3566&homes=127.0.0.2,127.0.0.3",
                "mtp2+udp://[::1]:4000?listen=true",
                "iua+sctp://127.0.0.1:9900?interface=1",
                "lapd+udp://127.0.0.1:4001",
                "sscop+udp://127.0.0.1:4002?local=127.0.0.1%3A4003");
    }

    @Override
    protected boolean accepts(Octets input) {
        String address = new String(input.toByteArray(), StandardCharsets.UTF_8);
        boolean accepted = false;
        for (LinkProfile profile : PROFILES) {
            try {
                LinkStack.validate(address, profile);
                accepted = true;
            } catch (IllegalArgumentException e) {
                assertFalse(e instanceof NumberFormatException, () -> "Java's own words: " + e.getMessage());
                assertFalse(e.getMessage().isBlank());
            }
        }
        return accepted;
    }
}
