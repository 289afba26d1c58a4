package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.List;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;

/** What a called user is shown of an IAM. */
final class Presentation {
    private Presentation() {}

    /** The elements of the SETUP, but for the channel and the user-to-user services. */
    static List<Element> of(Access access, Message iam) {
        Exchange exchange = access.exchange();
        List<Element> elements = new ArrayList<>(Elements.concat(
                LineIdentity.CALLING.withoutSubaddress(AccessTransport.unpack(iam)),
                Bearer.of(iam).orElseThrow().capabilities(iam),
                List.of(Numbers.calledForAccess(iam), Element.of(Dss1Element.SENDING_COMPLETE)),
                LineIdentity.CALLING.forAccess(exchange, iam),
                Redirection.forAccess(iam),
                Facility.elements(invokes(access, iam))));
        if (!Elements.isSet(iam, IsupParameter.FORWARD_CALL_INDICATORS, IsupFields.ISUP_INDICATOR)) {
            elements.add(ProgressRules.indicator(ProgressRules.NOT_END_TO_END));
        } else if (!Elements.isSet(iam, IsupParameter.FORWARD_CALL_INDICATORS, IsupFields.ISDN_ACCESS)) {
            elements.add(ProgressRules.indicator(ProgressRules.ORIGIN_NOT_ISDN));
        }
        if (exchange.has(ServiceFault.DROPS_SUBADDRESSES)) {
            elements.removeIf(
                    it -> it.type() == Dss1Element.CALLED_PARTY_SUBADDRESS || LineIdentity.CALLING.isSubaddress(it));
        }
        return elements;
    }

    private static List<Element> invokes(Access access, Message iam) {
        Arrangement data = access.exchange().data();
        List<Element> invokes = new ArrayList<>();
        if (ClosedUserGroup.isWithinGroup(data, iam)) {
            invokes.add(access.invoke(Operation.CUG_CALL).with(RoseFields.CUG_INDEX, ClosedUserGroup.INDEX));
        }
        iam.first(IsupParameter.MLPP_PRECEDENCE)
                .filter(it -> data.has(Setting.MLPP))
                .ifPresent(it -> invokes.add(Precedence.forAccess(it, access.invoke(Operation.MLPP_CALL_REQUEST))));
        return invokes;
    }
}
