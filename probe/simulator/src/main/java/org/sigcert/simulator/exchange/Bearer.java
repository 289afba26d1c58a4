package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/** The bearer services that the exchange switches, as each protocol names them. */
enum Bearer {
    SPEECH(0, 1, "8090a3"),
    UNRESTRICTED_64K(2, 1, "8890"),
    AUDIO_3K1(3, 1, "9090a3"),
    UNRESTRICTED_2X64K(7, 2, "8891"),
    UNRESTRICTED_384K(8, 6, "8893"),
    UNRESTRICTED_1536K(9, 24, "8895"),
    UNRESTRICTED_1920K(10, 30, "8897");

    private static final int LONGEST_CAPABILITY = 10;

    final long medium;
    /** How many channels or circuits a call takes. */
    final int width;

    private final Octets usualCapability;

    Bearer(long medium, int width, String usualCapability) {
        this.medium = medium;
        this.width = width;
        this.usualCapability = Octets.hex(usualCapability);
    }

    /** What an IAM asks for, or falls back to. */
    static Optional<Bearer> of(Message iam) {
        IsupParameter parameter = Fallback.isAllowed(iam)
                ? IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT_PRIME
                : IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT;
        long wanted =
                Elements.number(iam, parameter, IsupFields.TRANSMISSION_MEDIUM).orElse(-1);
        return Stream.of(values()).filter(it -> it.medium == wanted).findFirst();
    }

    static Optional<Bearer> of(Element capability) {
        if (Dss1Element.BEARER_CAPABILITY.contents(capability).length() > LONGEST_CAPABILITY) {
            return Optional.empty();
        }
        long width = switch ((int) capability.number(BearerFields.TRANSFER_RATE).orElse(0)) {
            case 16 -> 1;
            case 17 -> 2;
            case 19 -> 6;
            case 21 -> 24;
            case 23 -> 30;
            default -> capability.number(BearerFields.RATE_MULTIPLIER).orElse(0);
        };
        List<Bearer> candidates = switch ((int)
                capability.number(BearerFields.TRANSFER_CAPABILITY).orElse(-1)) {
            case 0x00 -> List.of(SPEECH);
            case 0x10 -> List.of(AUDIO_3K1);
            case 0x08, Fallback.WITH_TONES ->
                Stream.of(values()).filter(it -> !it.isVoice()).toList();
            default -> List.of();
        };
        return candidates.stream().filter(it -> it.width == width).findFirst();
    }

    /** The transmission medium requirement and user service information for a SETUP. */
    static Optional<List<Element>> parametersFor(Message setup) {
        return Fallback.parametersFor(setup)
                .or(() -> setup.first(Dss1Element.BEARER_CAPABILITY)
                        .flatMap(capability -> of(capability)
                                .map(it -> List.of(
                                        it.as(IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT),
                                        Elements.recast(capability, IsupParameter.USER_SERVICE_INFORMATION)))));
    }

    boolean isVoice() {
        return this == SPEECH || this == AUDIO_3K1;
    }

    Element as(IsupParameter type) {
        return Element.of(type).with(IsupFields.TRANSMISSION_MEDIUM, medium);
    }

    /** The bearer capabilities for an IAM, the preferred one last: its user service information, or the usual one. */
    List<Element> capabilities(Message iam) {
        Element usual = Element.of(Dss1Element.BEARER_CAPABILITY).with(Element.CONTENTS, usualCapability);
        return Elements.concat(
                List.of(capability(iam, IsupParameter.USER_SERVICE_INFORMATION).orElse(usual)),
                capability(iam, IsupParameter.USER_SERVICE_INFORMATION_PRIME)
                        .filter(it -> Fallback.isAllowed(iam))
                        .stream()
                        .toList());
    }

    private static Optional<Element> capability(Message iam, IsupParameter type) {
        return iam.first(type)
                .filter(it -> type.contents(it).length() <= LONGEST_CAPABILITY)
                .map(it -> Elements.recast(it, Dss1Element.BEARER_CAPABILITY));
    }
}
