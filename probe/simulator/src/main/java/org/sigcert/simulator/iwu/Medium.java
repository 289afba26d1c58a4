package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.dss1.BearerFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;
import static org.sigcert.codecs.sip.SdpFields.*;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SdpElement;
import org.sigcert.simulator.Read;

/** What a call can carry, as SDP and the trunk each name it. */
enum Medium {
    PCMA("8", "PCMA/8000", 3, 0x10),
    PCMU("0", "PCMU/8000", 3, 0x10),
    CLEARMODE("97", "CLEARMODE/8000", 2, 0x08),
    G722("9", "G722/8000", 2, 0x11),
    T38("t38", "", 3, 0x10);

    private static final int SPEECH = 0;
    private static final int KILOBITS_64 = 0x10;
    private static final int MU_LAW = 2;
    private static final int A_LAW = 3;
    private static final int FACSIMILE = 4;

    private final String payload;
    private final String encoding;
    private final int transmissionMedium;
    private final int capability;

    Medium(String payload, String encoding, int transmissionMedium, int capability) {
        this.payload = payload;
        this.encoding = encoding;
        this.transmissionMedium = transmissionMedium;
        this.capability = capability;
    }

    static Optional<Medium> ofFormat(Element media, Element format, Settings settings) {
        String kind = Read.text(media, MEDIA_TYPE) + " " + Read.text(media, MEDIA_PROTOCOL);
        return Stream.of(values())
                .filter(it -> it == T38
                        ? kind.equals("image udptl")
                                && Read.text(format, PAYLOAD).equals(it.payload)
                        : kind.equals("audio RTP/AVP")
                                && Read.text(format, ENCODING).equals(it.encoding))
                .filter(it -> it.isCarried(settings))
                .findFirst();
    }

    /** What to offer for an IAM, the preferred first. Empty if its bearer cannot be carried. */
    static List<Medium> ofCall(Message iam, Settings settings) {
        long required = Read.number(iam, TRANSMISSION_MEDIUM_REQUIREMENT, IsupFields.TRANSMISSION_MEDIUM);
        if (required == SPEECH || required == PCMA.transmissionMedium) {
            return Read.number(iam, USER_SERVICE_INFORMATION, LAYER_1_PROTOCOL) == MU_LAW
                    ? List.of(PCMU, PCMA)
                    : List.of(PCMA, PCMU);
        }
        Medium digital =
                Read.number(iam, USER_SERVICE_INFORMATION, TRANSFER_CAPABILITY) == G722.capability ? G722 : CLEARMODE;
        return required == digital.transmissionMedium && digital.isCarried(settings) ? List.of(digital) : List.of();
    }

    boolean isAudio() {
        return transmissionMedium == PCMA.transmissionMedium;
    }

    Element format() {
        return Build.element(SdpElement.FORMAT, PAYLOAD, payload).with(ENCODING, Value.of(encoding));
    }

    /** The IAM's parameters. */
    List<Element> parameters(Settings settings) {
        Element required =
                Build.element(TRANSMISSION_MEDIUM_REQUIREMENT, IsupFields.TRANSMISSION_MEDIUM, transmissionMedium);
        if (!settings.has(Feature.BEARER_FROM_SDP)) {
            return List.of(required);
        }
        Element service = Build.element(USER_SERVICE_INFORMATION, TRANSFER_CAPABILITY, capability)
                .with(TRANSFER_RATE, KILOBITS_64);
        List<Element> parameters =
                List.of(required, isAudio() ? service.with(LAYER_1_PROTOCOL, this == PCMU ? MU_LAW : A_LAW) : service);
        Element facsimile = Build.element(Dss1Element.HIGH_LAYER_COMPATIBILITY, HIGH_LAYER_CHARACTERISTICS, FACSIMILE)
                .with(INTERPRETATION, 4)
                .with(PRESENTATION_METHOD, 1);
        return this == T38
                ? Build.join(parameters, List.of(Element.of(ACCESS_TRANSPORT).plus(facsimile)))
                : parameters;
    }

    private boolean isCarried(Settings settings) {
        return this == PCMA || this == PCMU || settings.has(Feature.BEARER_FROM_SDP);
    }
}
