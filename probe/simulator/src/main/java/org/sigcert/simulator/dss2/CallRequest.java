package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss2.Dss2Element.ATM_TRAFFIC_DESCRIPTOR;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_BEARER_CAPABILITY;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_SENDING_COMPLETE;
import static org.sigcert.codecs.dss2.Dss2Element.NARROWBAND_BEARER_CAPABILITY;
import static org.sigcert.codecs.dss2.Dss2Element.NARROWBAND_HIGH_LAYER_COMPATIBILITY;
import static org.sigcert.codecs.dss2.Dss2Element.NARROWBAND_LOW_LAYER_COMPATIBILITY;
import static org.sigcert.codecs.dss2.Dss2Element.QUALITY_OF_SERVICE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_QOS_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.BEARER_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.CLIPPING;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_QOS_CLASS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;

/** Turns an operator's order to place a call into the contents of a SETUP. */
final class CallRequest {
    private static final String USUAL_NUMBER = "5550100";
    private static final int BROADBAND_CELL_RATE = 1000;
    private static final int CELL_RATE_OF_64_KBITS = 171;
    private static final Octets UNRESTRICTED_64_KBITS = Octets.hex("8890");
    private static final Octets GROUP_4_FACSIMILE = Octets.hex("91a1");

    private CallRequest() {}

    static List<Element> contents(Uni uni, Order order) {
        order.takesOnly(
                "number", "channel", "signalling", "vpci", "vci", "service", "high-layer", "low-layer", "sending");
        boolean narrowband = order.prefers("service", "broadband", "narrowband");
        boolean highLayer = order.prefers("high-layer", "no", "yes");
        boolean lowLayer = order.prefers("low-layer", "no", "yes");
        boolean overlap = order.prefers("sending", "en-bloc", "overlap");
        Order.require(narrowband || !(highLayer || lowLayer || overlap));

        List<Element> contents = new ArrayList<>(bearer(narrowband));
        if (!overlap) {
            contents.add(Element.of(BROADBAND_SENDING_COMPLETE));
        }
        contents.add(number(order));
        channel(uni, order).map(ChannelChoice::element).ifPresent(contents::add);
        if (narrowband) {
            contents.add(Element.of(NARROWBAND_BEARER_CAPABILITY).with(Element.CONTENTS, UNRESTRICTED_64_KBITS));
        }
        if (highLayer) {
            contents.add(Element.of(NARROWBAND_HIGH_LAYER_COMPATIBILITY).with(Element.CONTENTS, GROUP_4_FACSIMILE));
        }
        if (lowLayer) {
            contents.add(Element.of(NARROWBAND_LOW_LAYER_COMPATIBILITY).with(Element.CONTENTS, UNRESTRICTED_64_KBITS));
        }

        return contents;
    }

    static Element number(Order order) {
        return CalledNumber.element(order.matching("number", "[0-9*#]{1,20}", USUAL_NUMBER));
    }

    private static List<Element> bearer(boolean narrowband) {
        int rate = narrowband ? CELL_RATE_OF_64_KBITS : BROADBAND_CELL_RATE;
        return List.of(
                Element.of(ATM_TRAFFIC_DESCRIPTOR)
                        .with(FORWARD_PEAK_CELL_RATE, rate)
                        .with(BACKWARD_PEAK_CELL_RATE, rate),
                Element.of(BROADBAND_BEARER_CAPABILITY)
                        .with(BEARER_CLASS, narrowband ? Admission.BCOB_A : Admission.BCOB_X)
                        .with(CLIPPING, narrowband ? 1 : 0),
                Element.of(QUALITY_OF_SERVICE)
                        .with(FORWARD_QOS_CLASS, Admission.UNSPECIFIED_QUALITY)
                        .with(BACKWARD_QOS_CLASS, Admission.UNSPECIFIED_QUALITY));
    }

    private static Optional<ChannelChoice> channel(Uni uni, Order order) {
        boolean associated = order.prefers("signalling", "explicit", "associated");
        String choice = order.choice("channel", "network", "any-vci", "exact");
        if (choice.equals("network") && !associated) {
            return Optional.empty();
        }
        int vpci = associated ? Channel.SIGNALLING_VPCI : order.whole("vpci", Channel.SIGNALLING_VPCI);
        Channel free = uni.freeChannel(vpci).orElseThrow(Order.Refused::new);
        boolean exact = choice.equals("exact");
        Channel channel = exact ? new Channel(vpci, order.whole("vci", free.vci())) : free;
        Order.require(uni.isFree(channel));
        return Optional.of(new ChannelChoice(associated, !exact, channel));
    }
}
