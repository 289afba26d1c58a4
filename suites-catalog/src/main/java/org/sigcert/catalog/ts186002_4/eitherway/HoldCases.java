package org.sigcert.catalog.ts186002_4.eitherway;

import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Bearers.conversation;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offer;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offerAccepted;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitOffers;
import static org.sigcert.catalog.ts186002_4.system.Sessions.directed;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_FROM_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_TO_SIP;
import static org.sigcert.catalog.ts186002_4.system.Timing.SETTLE;
import static org.sigcert.codecs.sip.SdpFields.ADDRESS;
import static org.sigcert.codecs.sip.SdpFields.DIRECTION;
import static org.sigcert.codecs.sip.SdpFields.INACTIVE;
import static org.sigcert.codecs.sip.SdpFields.RECVONLY;
import static org.sigcert.codecs.sip.SdpFields.SENDONLY;
import static org.sigcert.codecs.sip.SdpFields.SENDRECV;
import static org.sigcert.codecs.sip.SipMethod.INVITE;
import static org.sigcert.codecs.sip.SipMethod.UPDATE;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.CaseBuilder;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.system.Services;
import org.sigcert.codecs.sip.SipMethod;

/** Groups 502 and 602: either party holds and retrieves. */
public final class HoldCases {
    /** The old way of holding, with the address 0.0.0.0, is no longer recommended but not forbidden. */
    private static final Check HOLDING_OFFER = anyOf(is(DIRECTION, SENDONLY, INACTIVE), is(ADDRESS, text("0.0.0.0")));

    private static final Step HELD_FROM_THE_TRUNK =
            sequence(SETTLE, Services.Notice.REMOTE_HOLD.sent(), unitOffers(HOLDING_OFFER));

    private HoldCases() {}

    public static List<TestCase> cases() {
        return Stream.concat(of("502", ACTIVE_FROM_SIP).stream(), of("602", ACTIVE_TO_SIP).stream())
                .toList();
    }

    private static List<TestCase> of(String group, State call) {
        Step held = change(INVITE, "sendonly", Services.Notice.REMOTE_HOLD, RECVONLY, INACTIVE);
        Step retrieved = change(INVITE, "sendrecv", Services.Notice.REMOTE_RETRIEVAL, SENDRECV);
        return List.of(
                table(
                        List.of(
                                row("sendonly", held),
                                row("inactive", change(INVITE, "inactive", Services.Notice.REMOTE_HOLD, INACTIVE))),
                        hold -> hold(
                                        group + "_001",
                                        "A re-INVITE that holds the media is answered to suit, and gives CPG with remote hold.")
                                .variant(hold.name())
                                .in(call)
                                .then(hold.value())
                                .endsIn(ACTIVE)),
                hold(
                                group + "_002",
                                "A re-INVITE that takes the media back gives CPG with remote retrieval, and the parties can speak.")
                        .in(call)
                        .then(held, retrieved, conversation())
                        .endsIn(ACTIVE),
                hold(group + "_003", "UPDATE holds and retrieves as a re-INVITE does.")
                        .selectedIf(yes(Pics.UPDATE))
                        .in(call)
                        .then(
                                change(UPDATE, "sendonly", Services.Notice.REMOTE_HOLD, RECVONLY, INACTIVE),
                                change(UPDATE, "sendrecv", Services.Notice.REMOTE_RETRIEVAL, SENDRECV))
                        .endsIn(ACTIVE),
                hold(
                                group + "_004",
                                "CPG with remote hold gives an offer that holds the media, and remote retrieval one that takes them back.")
                        .in(call)
                        .then(
                                HELD_FROM_THE_TRUNK,
                                SETTLE,
                                Services.Notice.REMOTE_RETRIEVAL.sent(),
                                unitOffers(is(DIRECTION, SENDRECV)),
                                conversation())
                        .endsIn(ACTIVE),
                hold(group + "_005", "When the trunk holds a call that the SIP side has held, the offer is inactive.")
                        .in(call)
                        .then(
                                held,
                                SETTLE,
                                Services.Notice.REMOTE_HOLD.sent(),
                                unitOffers(anyOf(is(DIRECTION, INACTIVE), is(ADDRESS, text("0.0.0.0")))))
                        .endsIn(ACTIVE));
    }

    private static Step change(SipMethod method, String direction, Services.Notice notice, long... answers) {
        return sequence(
                offer(method, directed(direction)),
                together(offerAccepted(method, is(DIRECTION, answers)), notice.received()));
    }

    private static CaseBuilder hold(String number, String statement) {
        return lab(number, statement, mapping("9.2"), rfc(3264, "6.1 and 8.4"), Q1912)
                .selectedIf(yes(Pics.HOLD));
    }
}
