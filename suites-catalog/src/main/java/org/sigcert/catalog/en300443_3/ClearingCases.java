package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Capabilities.*;
import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.en300443_3.Response.*;
import static org.sigcert.catalog.en300443_3.Sent.*;
import static org.sigcert.catalog.en300443_3.States.*;
import static org.sigcert.catalog.notation.Steps.*;

import java.util.List;
import org.sigcert.catalog.notation.Step;
import org.sigcert.codecs.dss2.Dss2Message;

/** Groups 14 to 17. */
final class ClearingCases {
    private ClearingCases() {}

    static List<Group> groups() {
        Group exceptions = new Group(14, "Clearing/Exception conditions", U1);
        exceptions.row(1).given(releaseComplete()).expect(noMessage(U0));

        Group byUser = new Group(15, "Clearing/Initiated by the user", U11_INCOMING);
        int row = 1;
        for (CallState state : List.of(U3, U4, U7, U8, U9, U10_INCOMING, U10_OUTGOING)) {
            clearsOnRequest(byUser.row(row++), state);
        }
        byUser.row(8).given(releaseComplete()).expect(noMessage(U0));
        byUser.row(9).in(U11_OUTGOING).given(releaseComplete()).expect(noMessage(U0));
        Response repeats = Response.of(Timer.T308.expiresWith(anyRelease()), U11);
        byUser.row(10).expect(repeats);
        byUser.row(11).in(U11_OUTGOING).expect(repeats);

        Group byNetwork = new Group(16, "Clearing/Initiated by the network", U1);
        row = 1;
        for (CallState state : List.of(U1, U3, U4, U7, U8, U9, U10_INCOMING, U10_OUTGOING)) {
            byNetwork
                    .row(row++)
                    .in(state)
                    .given(release())
                    .expect(Response.of(reply(Dss2Message.RELEASE_COMPLETE), U0));
        }

        Group collision = new Group(17, "Clearing/Clear collision", U11_INCOMING);
        collision.row(1).given(release()).expect(noMessage(U0));
        collision.row(2).in(U11_OUTGOING).given(release()).expect(noMessage(U0));

        return List.of(exceptions, byUser, byNetwork, collision);
    }

    private static void clearsOnRequest(Group.Row row, CallState state) {
        Step released = receives(anyRelease());
        if (state.timer().isPresent()) {
            Step overtaken = giveUp(state.timer().get() + " ran out before the user cleared");
            released = oneOf(sequence(receives(reply(Dss2Message.RELEASE, cause(102))), overtaken), released);
            row.reading(
                    "A RELEASE with cause 102 comes from the state's timer, and does not show that the user can clear.");
        }
        row.selectedIf(CAN_CLEAR).in(state).given(Requests.CLEAR).expect(Response.of(within(USER_TIME, released), U11));
    }
}
