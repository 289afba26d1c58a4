package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.sip.SdpElement.*;
import static org.sigcert.codecs.sip.SdpFields.*;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Value;
import org.sigcert.simulator.Read;

/** The unit's side of offer and answer (RFC 3264). It takes one stream, and refuses any others. */
final class Session {
    /** The discard port: the unit sends and takes no media. */
    private static final int PORT = 9;

    final Preconditions preconditions = new Preconditions();

    private final Surroundings around;

    /** Every media line, with no direction or preconditions. */
    private List<Element> streams = List.of();

    private Optional<Medium> medium = Optional.empty();
    private List<Element> lastSent = List.of();
    private int version;
    private boolean heldByTrunk;
    private boolean heldBySip;

    Session(Surroundings around) {
        this.around = around;
    }

    /** Sets the session up for our first offer. */
    void propose(List<Medium> media) {
        medium = Optional.of(media.get(0));
        streams = List.of(new Element(
                MEDIA,
                Map.of(MEDIA_PORT, Value.of(PORT)),
                media.stream().map(Medium::format).toList()));
    }

    Medium medium() {
        return medium.orElseThrow();
    }

    boolean isHeldBySip() {
        return heldBySip;
    }

    boolean isHeldByTrunk() {
        return heldByTrunk;
    }

    void holdByTrunk(boolean held) {
        heldByTrunk = held;
    }

    Element offer() {
        return description((heldBySip ? 0 : SENDONLY) | (heldByTrunk ? 0 : RECVONLY));
    }

    /** False if the answer refuses the stream. */
    boolean takeAnswer(Element answer) {
        Optional<Element> taken = answer.all(MEDIA).stream()
                .filter(it -> Read.number(it, MEDIA_PORT) != 0 && usable(it).isPresent())
                .findFirst();
        taken.ifPresent(preconditions::read);
        return taken.isPresent();
    }

    /** Empty, with nothing changed, if the offer has nothing that the circuit can carry. */
    Optional<Element> answer(Element offer) {
        List<Element> offered = offer.all(MEDIA);
        OptionalInt place = IntStream.range(0, offered.size())
                .filter(i -> Read.number(offered.get(i), MEDIA_PORT) != 0
                        && usable(offered.get(i)).isPresent())
                .findFirst();
        if (place.isEmpty()) {
            return Optional.empty();
        }
        Element chosen = offered.get(place.getAsInt());
        Element format = usable(chosen).orElseThrow();
        medium = Medium.ofFormat(chosen, format, around.settings());
        streams = IntStream.range(0, offered.size())
                .mapToObj(i -> i == place.getAsInt()
                        ? line(chosen, PORT, format)
                        : line(offered.get(i), 0, offered.get(i).first(FORMAT).orElseThrow()))
                .toList();
        preconditions.read(chosen);
        long direction = Read.number(chosen, DIRECTION);
        // The address 0.0.0.0 is the older way to hold (RFC 3264 8.4).
        heldBySip = (direction & RECVONLY) == 0 || Read.text(chosen, ADDRESS).equals("0.0.0.0");
        return Optional.of(
                description((heldBySip ? 0 : SENDONLY) | (heldByTrunk || (direction & SENDONLY) == 0 ? 0 : RECVONLY)));
    }

    /** Once the circuit is set up, it cannot change between audio and digital. */
    private Optional<Element> usable(Element media) {
        return media.all(FORMAT).stream()
                .filter(format -> Medium.ofFormat(media, format, around.settings())
                        .filter(it -> it.isAudio() == medium.orElse(it).isAudio())
                        .isPresent())
                .findFirst();
    }

    private static Element line(Element offered, int port, Element format) {
        return Build.element(MEDIA, MEDIA_TYPE, Read.text(offered, MEDIA_TYPE))
                .with(MEDIA_PROTOCOL, Value.of(Read.text(offered, MEDIA_PROTOCOL)))
                .with(MEDIA_PORT, port)
                .plus(format);
    }

    private Element description(int direction) {
        List<Element> extras = Build.join(List.of(Build.element(BANDWIDTH, KILOBITS, 64)), preconditions.attributes());
        List<Element> media = streams.stream()
                .map(it -> Read.number(it, MEDIA_PORT) == 0
                        ? it
                        : new Element(MEDIA, it.values(), Build.join(it.elements(), extras)).with(DIRECTION, direction))
                .toList();
        version += media.equals(lastSent) ? 0 : 1;
        lastSent = media;
        return new Element(
                SDP,
                Map.of(
                        SESSION_VERSION,
                        Value.of(version),
                        ADDRESS,
                        Value.of(around.agent().ends().local().host())),
                media);
    }
}
