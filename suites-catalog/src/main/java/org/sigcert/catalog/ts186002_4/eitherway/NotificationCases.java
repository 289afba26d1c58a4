package org.sigcert.catalog.ts186002_4.eitherway;

import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Piece.verbatim;
import static org.sigcert.catalog.notation.Steps.judged;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.when;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.system.Bearers.conversation;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.incoming;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Dialog.IS_HELD;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.UNIT_MAY_HOLD;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitOffers;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.CONFERENCE_DISCONNECTED;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.CONFERENCE_ESTABLISHED;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.ISOLATED;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.OTHER_PARTY_ADDED;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.OTHER_PARTY_DISCONNECTED;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.OTHER_PARTY_ISOLATED;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.OTHER_PARTY_REATTACHED;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.OTHER_PARTY_SPLIT;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.REATTACHED;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.REMOTE_HOLD;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.TRANSFER_ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.Services.Notice.TRANSFER_ALERTING;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_FROM_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_TO_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.codecs.isup.IsupMessage.FAC;
import static org.sigcert.codecs.isup.IsupMessage.LOP;
import static org.sigcert.codecs.isup.IsupParameter.MESSAGE_COMPATIBILITY_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.REMOTE_OPERATIONS;
import static org.sigcert.codecs.isup.IsupParameter.SERVICE_ACTIVATION;
import static org.sigcert.codecs.isup.IsupServiceFields.DISCARD_MESSAGE;
import static org.sigcert.codecs.isup.IsupServiceFields.END_NODE;
import static org.sigcert.codecs.isup.IsupServiceFields.MESSAGE_NOT_PASSED_ON;
import static org.sigcert.codecs.sip.SdpFields.DIRECTION;
import static org.sigcert.codecs.sip.SdpFields.SENDRECV;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Octets;

/** Conference, three-party and call transfer, which profiles A and B do not carry. Their signals must do no harm. */
public final class NotificationCases {
    private static final Rule.Source CONFERENCE = recalled("Q.734.1");
    private static final Rule.Source THREE_PARTY = recalled("Q.734.2");
    private static final Rule.Source TRANSFER = recalled("Q.732.7");

    private NotificationCases() {}

    public static List<TestCase> cases() {
        return Stream.of(
                        conference("504", ACTIVE_FROM_SIP), conference("604", ACTIVE_TO_SIP),
                        threeParty("505", ACTIVE_FROM_SIP), threeParty("605", ACTIVE_TO_SIP),
                        transfer("512", ACTIVE_FROM_SIP), transfer("611", ACTIVE_TO_SIP))
                .flatMap(List::stream)
                .toList();
    }

    private static List<TestCase> conference(String group, State call) {
        return List.of(
                table(
                        List.of(
                                OTHER_PARTY_ADDED,
                                OTHER_PARTY_ISOLATED,
                                OTHER_PARTY_REATTACHED,
                                OTHER_PARTY_SPLIT,
                                OTHER_PARTY_DISCONNECTED,
                                CONFERENCE_DISCONNECTED),
                        notice -> lab(
                                        group + "_001",
                                        "The notifications of a conference leave the call as it is.",
                                        Q1912,
                                        CONFERENCE)
                                .variant(notice.toString())
                                .in(call)
                                .then(CONFERENCE_ESTABLISHED.sent(), notice.sent(), silence(SIP, TRUNK))
                                .endsIn(STILL_ACTIVE)),
                lab(group + "_002", "A conferee who is isolated and reattached can speak again.", Q1912, CONFERENCE)
                        .in(call)
                        .then(
                                UNIT_MAY_HOLD,
                                CONFERENCE_ESTABLISHED.sent(),
                                ISOLATED.sent(),
                                silence(TRUNK),
                                REATTACHED.sent())
                        .then(when(IS_HELD, unitOffers(is(DIRECTION, SENDRECV))), conversation())
                        .endsIn(STILL_ACTIVE));
    }

    private static List<TestCase> threeParty(String group, State call) {
        return List.of(
                lab(
                                group + "_001",
                                "The start and end of a three-party call leave the active call as it is.",
                                Q1912,
                                THREE_PARTY)
                        .in(call)
                        .then(
                                CONFERENCE_ESTABLISHED.sent(),
                                CONFERENCE_DISCONNECTED.sent(),
                                silence(SIP, TRUNK),
                                conversation())
                        .endsIn(STILL_ACTIVE),
                lab(
                                group + "_002",
                                "A held call survives being joined to a three-party call and held again.",
                                Q1912,
                                THREE_PARTY)
                        .in(call)
                        .then(
                                UNIT_MAY_HOLD,
                                REMOTE_HOLD.sent(),
                                silence(TRUNK),
                                CONFERENCE_ESTABLISHED.sent(),
                                silence(TRUNK))
                        .then(CONFERENCE_DISCONNECTED.sent(), REMOTE_HOLD.sent(), silence(TRUNK))
                        .endsIn(STILL_ACTIVE));
    }

    private static List<TestCase> transfer(String group, State call) {
        Piece activation = verbatim(SERVICE_ACTIVATION, Expr.of(Octets.of(1)).called("call transfer"));
        Piece component = verbatim(
                REMOTE_OPERATIONS,
                joined(Expr.of(Octets.of(0x91)), answer(FieldItems.COMPONENT)).called("PX_ISUP_FAC_comp_txDef"));
        Step loopRequest = toTrunk(
                LOP,
                Piece.routine(element(
                        MESSAGE_COMPATIBILITY_INFORMATION,
                        set(END_NODE, 1),
                        set(DISCARD_MESSAGE, 1),
                        set(MESSAGE_NOT_PASSED_ON, 1))),
                Piece.routine(
                        verbatim(IsupParameter.byCode(0x43), Expr.of(Octets.of(1))),
                        verbatim(IsupParameter.byCode(0x44), Expr.of(Octets.of(0)))));
        Rules mayRespond =
                Rules.INHERITED.with(List.of(Reflex.ignore(TRUNK, incoming(LOP)), Reflex.ignore(TRUNK, incoming(FAC))));
        return List.of(
                table(
                        List.of(
                                row(
                                        "FAC with call transfer active",
                                        toTrunk(FAC, activation, TRANSFER_ACTIVE.parameter())),
                                row(
                                        "FAC with call transfer alerting",
                                        toTrunk(FAC, activation, TRANSFER_ALERTING.parameter())),
                                row("FAC with a component", toTrunk(FAC, component)),
                                row("CPG with call transfer active", TRANSFER_ACTIVE.sent())),
                        message -> lab(
                                        group + "_001",
                                        "The news of a call transfer leaves the call as it is.",
                                        Q1912,
                                        TRANSFER)
                                .variant(message.name())
                                .in(call)
                                .then(judged(mayRespond, message.value(), silence(SIP, TRUNK)))
                                .endsIn(STILL_ACTIVE)),
                lab(
                                group + "_002",
                                "A loop prevention request, whether or not it gets a response, leaves the call as it is.",
                                Q1912,
                                TRANSFER)
                        .in(call)
                        .then(judged(mayRespond, loopRequest, silence(SIP, TRUNK)))
                        .endsIn(STILL_ACTIVE));
    }
}
