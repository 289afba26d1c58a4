package org.sigcert.links.layer;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.address.LinkOptions;

/**
 * How terminals share an ISDN access, whichever layer reaches it.
 *
 * @param network whether we are the network side
 * @param endpoints how many data links we keep; unused on the network side of a multipoint access
 * @param fixedTeis one for each endpoint, or none if they are to be assigned
 */
public record Access(boolean network, boolean primary, boolean multipoint, int endpoints, List<Integer> fixedTeis) {
    public static final int FIRST_AUTOMATIC_TEI = 64;

    /** Reads the options {@code access}, {@code mode} and {@code tei}. */
    public static Access of(LinkOptions options, LinkProfile profile) {
        boolean network = profile.side() == LinkProfile.Side.NETWORK;
        boolean primary = options.choice("access", "basic", "primary").equals("primary");
        boolean multipoint = (primary
                        ? options.choice("mode", "point-to-point")
                        : options.choice("mode", "multipoint", "point-to-point"))
                .equals("multipoint");
        int endpoints = network ? 1 : profile.endpoints();
        if (!multipoint && endpoints > 1) {
            throw new IllegalArgumentException(
                    "a point-to-point access has one terminal, but " + endpoints + " are needed");
        }
        Optional<String> teis = options.text("tei");
        if (teis.isPresent() && network && multipoint) {
            throw new IllegalArgumentException("the network side of a multipoint access takes no option tei");
        }
        List<Integer> fixed = teis.map(text -> teis(text, endpoints)).orElse(multipoint ? List.of() : List.of(0));
        return new Access(network, primary, multipoint, endpoints, fixed);
    }

    private static List<Integer> teis(String text, int endpoints) {
        List<Integer> teis = Stream.of(text.split(",", -1))
                .map(tei -> tei.matches("\\d{1,3}") ? Integer.parseInt(tei) : LapdFrame.GROUP_TEI)
                .toList();
        if (teis.size() != endpoints
                || Set.copyOf(teis).size() != endpoints
                || Collections.max(teis) >= LapdFrame.GROUP_TEI) {
            throw new IllegalArgumentException("option tei is '" + text + "', but must be " + endpoints
                    + " different TEIs from 0 to 126, with commas between");
        }
        return teis;
    }

    /** Whether endpoints are the TEIs of whatever terminals turn up, rather than a fixed few counted from 0. */
    public boolean endpointsAreTeis() {
        return network && multipoint;
    }
}
