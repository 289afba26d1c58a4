package org.sigcert.catalog.ts186002_4.fromsip;

import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.PROFILE_B;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Bearers.conversation;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.testerHangsUp;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.addressComplete;
import static org.sigcert.catalog.ts186002_4.system.FromSip.answered;
import static org.sigcert.catalog.ts186002_4.system.FromSip.answeredWithOffer;
import static org.sigcert.catalog.ts186002_4.system.FromSip.connect;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refused;
import static org.sigcert.catalog.ts186002_4.system.FromSip.ringing;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizure;
import static org.sigcert.catalog.ts186002_4.system.Invitation.USUAL_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Sessions.CLEAR_CHANNEL;
import static org.sigcert.catalog.ts186002_4.system.Sessions.USUAL_MEDIA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.VIDEO;
import static org.sigcert.catalog.ts186002_4.system.Sessions.audioStream;
import static org.sigcert.catalog.ts186002_4.system.Sessions.codec;
import static org.sigcert.catalog.ts186002_4.system.Sessions.lines;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_FROM_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ADDRESS_COMPLETE;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.RINGING;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.Timing.beyond;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.sip.SdpElement.MEDIA;
import static org.sigcert.codecs.sip.SdpElement.SDP;
import static org.sigcert.codecs.sip.SdpFields.MEDIA_PORT;
import static org.sigcert.codecs.sip.SdpFields.MEDIA_TYPE;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.eitherway.SessionCases;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.system.Invitation;

/** Groups 106 and 107: what ANM and CON become, and the session that follows. */
public final class AnswerCases {
    private AnswerCases() {}

    public static List<TestCase> cases() {
        Check noVideo = has(SDP, has(MEDIA, is(MEDIA_TYPE, text("video")), is(MEDIA_PORT, 0)));
        return List.of(
                lab("106_001", "ANM gives 200 with the answer, and the parties can speak.", mapping("7.2.7"), Q1912)
                        .in(RINGING)
                        .then(toTrunk(ANM), answered(), conversation())
                        .endsIn(ACTIVE),
                lab("106_002", "ANM gives 200 after an early ACM too.", mapping("7.2.7"), Q1912)
                        .in(ADDRESS_COMPLETE)
                        .then(toTrunk(ANM), answered())
                        .endsIn(ACTIVE),
                lab("106_003", "The ACK gives nothing on the trunk.", mapping("7.3"), Q1912)
                        .in(RINGING)
                        .then(toTrunk(ANM), answered(), silence(TRUNK))
                        .endsIn(STILL_ACTIVE),
                lab("106_004", "The answer has a codec of the offer.", rfc(3264, "6.1"))
                        .in(ringingAfter(USUAL_INVITE.offering(answer(SipItems.BOTH_LAWS)), "of PCMA and PCMU"))
                        .then(toTrunk(ANM), answered(audioStream(codec("PCMA/8000", "PCMU/8000"))))
                        .endsIn(ACTIVE),
                lab("106_005", "Where the INVITE had no offer, the 200 has one.", rfc(3261, "13.3.1.4"), Q1912)
                        .in(ringingAfter(USUAL_INVITE.withoutOffer(), "left to the unit"))
                        .then(toTrunk(ANM), answeredWithOffer(), conversation())
                        .endsIn(STILL_ACTIVE),
                lab(
                                "106_006",
                                "Of audio and video, the unit takes the audio and rejects the video, or else refuses the whole.",
                                rfc(3264, "6"),
                                Q1912)
                        .in(IDLE)
                        .then(USUAL_INVITE.offering(lines(USUAL_MEDIA, VIDEO)).sent())
                        .then(oneOf(
                                sequence(seizure(), connect(), answered(noVideo), testerHangsUp(unitReleases())),
                                refused(488, 415, 606)))
                        .endsIn(IDLE),
                lab("106_007", "An offer of CLEARMODE is answered with CLEARMODE.", rfc(4040, "5"), rfc(3264, "6.1"))
                        .selectedIf(all(PROFILE_B, yes(Pics.CLEARMODE)))
                        .in(ringingAfter(USUAL_INVITE.offering(CLEAR_CHANNEL), "of CLEARMODE"))
                        .then(toTrunk(ANM), answered(audioStream(codec("CLEARMODE/8000"))))
                        .endsIn(ACTIVE),
                SessionCases.unchangedOffer("106_008", ACTIVE_FROM_SIP),
                SessionCases.update("106_009", ACTIVE_FROM_SIP),
                SessionCases.unacceptableOffer("106_010", ACTIVE_FROM_SIP),
                SessionCases.solicitedOffer("106_011", ACTIVE_FROM_SIP),
                lab(
                                "107_001",
                                "CON gives 200 with the answer, and the parties can speak.",
                                mapping("7.1.2 and 7.2.7"),
                                Q1912)
                        .in(SEIZED)
                        .then(connect(), answered(), conversation())
                        .endsIn(ACTIVE),
                lab(
                                "107_002",
                                "CON gives 200 with an offer where the INVITE had none.",
                                mapping("7.2.7"),
                                rfc(3261, "13.3.1.4"))
                        .in(IDLE)
                        .then(USUAL_INVITE.withoutOffer().sent(), seizure(), connect(), answeredWithOffer())
                        .endsIn(STILL_ACTIVE),
                lab("107_003", "CON stops T7.", Q764, mapping("7.2"))
                        .in(SEIZED)
                        .then(connect(), answered(), silence(beyond(Span.of(TimerItems.T7)), TRUNK, SIP))
                        .endsIn(STILL_ACTIVE));
    }

    private static State ringingAfter(Invitation invite, String offer) {
        return State.named("a ringing call from SIP with the offer " + offer)
                .reachedBy(invite.sent(), seizure(), addressComplete(SUBSCRIBER_FREE), ringing());
    }
}
