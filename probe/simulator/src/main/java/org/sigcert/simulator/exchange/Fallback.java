package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** Calls that prefer 64 kbit/s with tones and announcements, but make do with speech or audio (Q.764 2.5, Q.931 5.11). */
final class Fallback {
    static final int WITH_TONES = 0x11;
    private static final int PREFERRED_64K = 6;

    private Fallback() {}

    static boolean isAllowed(Message iam) {
        return Elements.number(iam, IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT, IsupFields.TRANSMISSION_MEDIUM)
                        .orElse(-1)
                == PREFERRED_64K;
    }

    /** Empty unless the SETUP has both bearer capabilities. */
    static Optional<List<Element>> parametersFor(Message setup) {
        return preferred(setup)
                .flatMap(preferred -> lesser(setup)
                        .map(lesser -> List.of(
                                Element.of(IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT)
                                        .with(IsupFields.TRANSMISSION_MEDIUM, PREFERRED_64K),
                                Bearer.of(lesser).orElseThrow().as(IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT_PRIME),
                                Elements.recast(lesser, IsupParameter.USER_SERVICE_INFORMATION),
                                Elements.recast(preferred, IsupParameter.USER_SERVICE_INFORMATION_PRIME))));
    }

    /** The IAM that goes on once an exchange has fallen back. */
    static Message perform(Message iam, Bearer lesser) {
        return Elements.replace(
                Elements.without(
                        iam,
                        IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT_PRIME,
                        IsupParameter.USER_SERVICE_INFORMATION_PRIME),
                lesser.as(IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT));
    }

    /** What the answer message says, if the called terminal did not take the preferred bearer. */
    static List<Element> forAnswer(Message iam, Message connect) {
        return Bearer.of(iam)
                .filter(it -> isAllowed(iam) && preferred(connect).isEmpty())
                .map(it -> it.as(IsupParameter.TRANSMISSION_MEDIUM_USED))
                .stream()
                .toList();
    }

    /** The bearer capability that tells a caller who offered two which one is in use. */
    static List<Element> forCaller(Message setup, boolean fellBack) {
        return parametersFor(setup).flatMap(it -> fellBack ? lesser(setup) : preferred(setup)).stream()
                .toList();
    }

    private static Optional<Element> preferred(Message message) {
        return message.all(Dss1Element.BEARER_CAPABILITY).stream()
                .filter(it -> it.number(BearerFields.TRANSFER_CAPABILITY).orElse(-1) == WITH_TONES
                        && Bearer.of(it).isPresent())
                .findFirst();
    }

    private static Optional<Element> lesser(Message setup) {
        return setup.all(Dss1Element.BEARER_CAPABILITY).stream()
                .filter(it -> Bearer.of(it).filter(Bearer::isVoice).isPresent())
                .findFirst();
    }
}
