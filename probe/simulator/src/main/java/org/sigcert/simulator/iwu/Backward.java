package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupParameter.*;

import java.util.List;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** Tells the trunk how a call into SIP is getting on: ACM, CPG, and ANM or CON. */
final class Backward {
    private final Call call;
    private final Message iam;

    Backward(Call call, Message iam) {
        this.call = call;
        this.iam = iam;
    }

    void earlyAddressComplete() {
        if (call.stage == Call.Stage.SETTING_UP) {
            addressComplete(false, List.of());
        }
    }

    /** Under Q.1912.5, profiles A and B tell the trunk of nothing but alerting and diversion. */
    void provisional(Message response) {
        int status = response.type().code();
        boolean rfc = call.settings.followsRfc();
        List<Element> diversion = status <= 181 ? Diversions.backward(response) : List.of();
        if (status == 180) {
            if (!call.isRinging() || !diversion.isEmpty()) {
                report(Call.EVENT_ALERTING, diversion);
            }
            call.stage = Call.Stage.ALERTING;
        } else if (status == 181 && rfc) {
            earlyAddressComplete();
            report(Call.EVENT_FORWARDED, diversion);
        } else if (rfc || !diversion.isEmpty()) {
            report(Call.EVENT_PROGRESS, diversion);
        }
    }

    void answer(Message ok) {
        Message answer =
                call.stage == Call.Stage.SETTING_UP ? first(IsupMessage.CON, false) : Message.of(IsupMessage.ANM);
        call.stage = Call.Stage.ANSWERED;
        call.timers.stop(Timeout.TOIW1, Timeout.TOIW2, Timeout.TOIW3);
        call.toTrunk(Build.plus(answer, call.identities.connectedParty(iam, ok)));
    }

    private void report(int event, List<Element> more) {
        if (call.stage == Call.Stage.SETTING_UP) {
            addressComplete(event == Call.EVENT_ALERTING, more);
        } else {
            call.toTrunk(Build.plus(Call.progressMessage(event), more));
        }
    }

    private void addressComplete(boolean subscriberFree, List<Element> more) {
        call.stage = Call.Stage.ADDRESS_COMPLETE;
        call.timers.stop(Timeout.TOIW2);
        call.toTrunk(Build.plus(first(IsupMessage.ACM, subscriberFree), more));
    }

    private Message first(IsupMessage type, boolean subscriberFree) {
        Element indicators = new Indicators(call.settings, call.session.medium()).backward(subscriberFree);
        return Build.plus(Message.of(type).plus(indicators), Services.userToUserResponse(iam));
    }
}
