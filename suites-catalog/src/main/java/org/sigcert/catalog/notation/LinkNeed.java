package org.sigcert.catalog.notation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Condition;

/**
 * A link that a suite needs from the bench, whatever layers the bench puts under it.
 *
 * @param side the side that the probe plays
 * @param endpoints how many terminals the probe plays on an access; otherwise 1
 * @param defaults what a link layer may need to know from the answers, such as point codes; never an address
 * @param neededIf where this does not hold, the link is neither demanded of the bench nor opened
 */
public record LinkNeed(
        String name,
        Protocol protocol,
        Side side,
        int endpoints,
        List<Default> defaults,
        Condition neededIf,
        List<AddressClaim> claims) {
    public LinkNeed {
        defaults = List.copyOf(defaults);
        claims = List.copyOf(claims);
    }

    public LinkNeed(String name, Protocol protocol, Side side, int endpoints, List<Default> defaults) {
        this(name, protocol, side, endpoints, defaults, Condition.ALWAYS, List.of());
    }

    public LinkNeed onlyIf(Condition condition) {
        return new LinkNeed(name, protocol, side, endpoints, defaults, condition, claims);
    }

    public LinkNeed claiming(AddressClaim... addresses) {
        return new LinkNeed(name, protocol, side, endpoints, defaults, neededIf, List.of(addresses));
    }

    /** How the answers disagree with the ends that the link came up with, if they do. */
    public Optional<String> conflict(Answers answers, Map<LinkEnd, String> ends) {
        return claims.stream()
                .flatMap(it -> Stream.ofNullable(ends.get(it.end()))
                        .flatMap(host -> it.conflict(answers, name, host).stream()))
                .findFirst();
    }

    public boolean isAlwaysNeeded() {
        return neededIf.equals(Condition.ALWAYS);
    }

    public Port port(String portName, int endpoint) {
        return new Port(portName, name, endpoint);
    }

    /** Text, which is known from the moment that the link is up. */
    public Expr end(LinkEnd end) {
        return end.of(name);
    }

    public enum Side {
        USER,
        NETWORK,
        PEER
    }

    public record Default(String option, Expr value) {}
}
