package org.sigcert.simulator.exchange;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** The information elements that cross the trunk unchanged, inside the access transport parameter. */
final class AccessTransport {
    private static final int MOST_OF_A_KIND = 2;

    /** The longest contents that Q.931 allows each element. A longer one counts as invalid and is left behind. */
    private static final Map<Dss1Element, Integer> LONGEST = new EnumMap<>(Map.of(
            Dss1Element.PROGRESS_INDICATOR, 2,
            Dss1Element.CONNECTED_SUBADDRESS, 21,
            Dss1Element.CALLING_PARTY_SUBADDRESS, 21,
            Dss1Element.CALLED_PARTY_SUBADDRESS, 21,
            Dss1Element.LOW_LAYER_COMPATIBILITY, 16,
            Dss1Element.HIGH_LAYER_COMPATIBILITY, 3));

    private AccessTransport() {}

    /** What may be carried of a DSS1 message, or of an access transport parameter. */
    static List<Element> carried(Composite source) {
        return LONGEST.entrySet().stream()
                .flatMap(kind -> source.all(kind.getKey()).stream()
                        .filter(it -> isValid(kind.getKey(), it, kind.getValue()))
                        .limit(MOST_OF_A_KIND))
                .toList();
    }

    static List<Element> progressIndicators(List<Element> elements) {
        return elements.stream()
                .filter(it -> it.type() == Dss1Element.PROGRESS_INDICATOR)
                .toList();
    }

    static List<Element> unpack(Message isup) {
        return isup.first(IsupParameter.ACCESS_TRANSPORT)
                .map(AccessTransport::carried)
                .orElse(List.of());
    }

    static Message pack(Message isup, List<Element> elements) {
        return elements.isEmpty() ? isup : isup.plus(new Element(IsupParameter.ACCESS_TRANSPORT, Map.of(), elements));
    }

    private static boolean isValid(Dss1Element kind, Element element, int longest) {
        int length = kind.contents(element).length();
        return length > 0
                && length <= longest
                && (kind != Dss1Element.PROGRESS_INDICATOR
                        || element.number(Dss1Fields.PROGRESS_DESCRIPTION).isPresent());
    }
}
