package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.en300443_3.Response.*;
import static org.sigcert.catalog.en300443_3.Sent.*;
import static org.sigcert.catalog.en300443_3.States.*;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;

/** Group 33. */
final class NotificationCases {
    private NotificationCases() {}

    static Group group() {
        Group group = new Group(33, "Notification", U10_INCOMING);
        Pattern notify = reply(Dss2Message.NOTIFY, Check.has(Dss2Element.NOTIFICATION_INDICATOR));
        int row = 1;
        for (CallState state : List.of(U10_INCOMING, U10_OUTGOING)) {
            group.row(row++)
                    .selectedIf(Capabilities.CAN_NOTIFY)
                    .in(state)
                    .given(Requests.NOTIFY)
                    .expect(asAsked(notify, state));
        }
        for (CallState state : List.of(U3, U4, U7, U8, U9, U10_INCOMING, U10_OUTGOING)) {
            group.row(row++).in(state).given(notification()).expect(noMessage(state));
        }
        String stable =
                "The text has no selection line, but only equipment that is stable in the state can remain in it.";
        group.row(5).reading(stable);
        group.row(7).reading(stable);
        return group;
    }
}
