package org.sigcert.catalog.spoil;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sigcert.catalog.engine.Matcher;
import org.sigcert.catalog.engine.Observation;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;

/** Works out, from what a passing run observed, every way to spoil it. */
public final class Spoils {
    private Spoils() {}

    /**
     * @param met the patterns whose messages are left alone; those of this run are added to it
     * @param withPreamble whether the messages of the preamble are spoilt too
     */
    public static List<Spoil> of(List<Observation> observations, Set<Pattern> met, boolean withPreamble) {
        List<Observation.Accepted> accepted = observations.stream()
                .filter(Observation.Accepted.class::isInstance)
                .map(Observation.Accepted.class::cast)
                .toList();
        List<Observation.Accepted> fresh = accepted.stream()
                .filter(it -> (withPreamble || it.phase() != Phase.PREAMBLE) && !met.contains(it.pattern()))
                .toList();
        fresh.forEach(it -> met.add(it.pattern()));
        Set<Spoil> spoils = new LinkedHashSet<>();
        for (Observation observation : observations) {
            if (observation instanceof Observation.Accepted message && fresh.contains(message)) {
                spoils.addAll(ofMessage(message));
            } else if (observation instanceof Observation.Silent silent) {
                spoils.addAll(ofSilence(silent, accepted));
            } else if (observation instanceof Observation.InWindow window) {
                fresh.stream()
                        .filter(it -> it.inbound() == window.inbound() && window.earliest() > window.marked())
                        .forEach(it -> spoils.add(
                                inject(name(it) + " comes too early", window.earliest() - 1, it, it.inbound())));
            }
        }
        return List.copyOf(spoils);
    }

    private static List<Spoil> ofMessage(Observation.Accepted accepted) {
        List<Spoil> spoils = new ArrayList<>();
        if (accepted.required()) {
            spoils.add(new Spoil.Drop(name(accepted) + " is dropped", accepted.inbound()));
        }
        Protocol protocol = accepted.pattern().type().protocol();
        Message message = protocol.decode(accepted.octets()).wellFormed().orElseThrow();
        for (Mutations.Target target : new Mutations(accepted.bindings()).of(accepted.pattern(), message)) {
            target.candidates().stream()
                    .flatMap(it -> encoded(it).stream())
                    .filter(it -> !it.equals(accepted.octets()) && !isLawful(protocol.decode(it), target, accepted))
                    .findFirst()
                    .ifPresent(it -> spoils.add(new Spoil.Replace(
                            name(accepted) + " has " + target.description(), accepted.inbound(), it)));
        }
        return spoils;
    }

    /** A changed message is no fault if it has become another of those that the case allows. */
    private static boolean isLawful(Decoded decoded, Mutations.Target target, Observation.Accepted accepted) {
        Stream<Pattern> own = target.mayStayLawful() ? Stream.of(accepted.pattern()) : Stream.empty();
        return decoded.wellFormed()
                .filter(message -> Stream.concat(own, accepted.alternatives().stream())
                        .anyMatch(it -> Matcher.accepts(it, message, accepted.bindings())))
                .isPresent();
    }

    private static Optional<Octets> encoded(Message message) {
        try {
            return Optional.of(message.encode());
        } catch (IllegalArgumentException cannotBeCoded) {
            return Optional.empty();
        }
    }

    /** The equipment says, in mid-silence, each thing that it is expected to say at that port at another time. */
    private static List<Spoil> ofSilence(Observation.Silent silent, List<Observation.Accepted> accepted) {
        long middle = (silent.from() + silent.to()) / 2;
        return accepted.stream()
                .filter(it -> it.port().equals(silent.port()))
                .map(it -> inject(
                        it.pattern().type().title() + " breaks the silence at "
                                + it.port().name(),
                        middle,
                        it,
                        0))
                .toList();
    }

    private static Spoil inject(String description, long at, Observation.Accepted message, int instead) {
        return new Spoil.Inject(
                description, at, message.port(), message.pattern().broadcast(), message.octets(), instead);
    }

    private static String name(Observation.Accepted accepted) {
        return accepted.pattern().type().title() + " in the " + accepted.phase().words();
    }
}
