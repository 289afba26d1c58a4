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
import org.sigcert.codecs.table.TableElement;

/** The bearer services that the exchange switches, as each protocol names them. */
enum Bearer {
    SPEECH(0, 0x00, "8090a3"),
    UNRESTRICTED_64K(2, 0x08, "8890"),
    AUDIO_3K1(3, 0x10, "9090a3");

    private static final int LONGEST_CAPABILITY = 10;

    private final long medium;
    private final long transferCapability;
    private final Octets usualCapability;

    Bearer(long medium, long transferCapability, String usualCapability) {
        this.medium = medium;
        this.transferCapability = transferCapability;
        this.usualCapability = Octets.hex(usualCapability);
    }

    /** The bearer capability for an IAM: its user service information, or else what its medium stands for. */
    static Optional<Element> capabilityFor(Message iam) {
        long wanted = Elements.number(
                        iam, IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT, IsupFields.TRANSMISSION_MEDIUM)
                .orElse(-1);
        return Stream.of(values())
                .filter(it -> it.medium == wanted)
                .findFirst()
                .map(it -> contents(iam, IsupParameter.USER_SERVICE_INFORMATION).orElse(it.usualCapability))
                .map(it -> Element.of(Dss1Element.BEARER_CAPABILITY).with(Element.CONTENTS, it));
    }

    /** The transmission medium requirement and user service information for a SETUP. */
    static Optional<List<Element>> parametersFor(Message setup) {
        long wanted = Elements.number(setup, Dss1Element.BEARER_CAPABILITY, BearerFields.TRANSFER_CAPABILITY)
                .orElse(-1);
        return Stream.of(values())
                .filter(it -> it.transferCapability == wanted)
                .findFirst()
                .flatMap(bearer -> contents(setup, Dss1Element.BEARER_CAPABILITY)
                        .map(capability -> List.of(
                                Element.of(IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT)
                                        .with(IsupFields.TRANSMISSION_MEDIUM, bearer.medium),
                                Element.of(IsupParameter.USER_SERVICE_INFORMATION)
                                        .with(Element.CONTENTS, capability))));
    }

    private static Optional<Octets> contents(Message message, TableElement type) {
        return message.first(type).map(type::contents).filter(it -> it.length() <= LONGEST_CAPABILITY);
    }
}
