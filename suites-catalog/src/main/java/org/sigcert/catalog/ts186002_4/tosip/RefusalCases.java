package org.sigcert.catalog.ts186002_4.tosip;

import static org.sigcert.catalog.cause.Causes.BEYOND_INTERWORKING;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Piece.verbatim;
import static org.sigcert.catalog.notation.Steps.expect;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.notation.Steps.within;
import static org.sigcert.catalog.ts186002_4.eitherway.ClearingCases.CAUSES_IN_REASON;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_RFC;
import static org.sigcert.catalog.ts186002_4.rules.CauseMappings.Q1912_STATUS_TO_CAUSE;
import static org.sigcert.catalog.ts186002_4.rules.CauseMappings.RFC_STATUS_TO_CAUSE;
import static org.sigcert.catalog.ts186002_4.rules.CauseMappings.lookUp;
import static org.sigcert.catalog.ts186002_4.rules.Lab.byRules;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Lab.underQ1912;
import static org.sigcert.catalog.ts186002_4.rules.Lab.underRfc;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.causeIs;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.OWN_URI;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.address;
import static org.sigcert.catalog.ts186002_4.system.Dialog.reason;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TAG;
import static org.sigcert.catalog.ts186002_4.system.Seizure.USUAL_IAM;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_TO_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ALERTED;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.INVITED;
import static org.sigcert.catalog.ts186002_4.system.Timing.REACTION;
import static org.sigcert.catalog.ts186002_4.system.Timing.SIP_TIMEOUT;
import static org.sigcert.catalog.ts186002_4.system.Timing.beyond;
import static org.sigcert.catalog.ts186002_4.system.Timing.onExpiry;
import static org.sigcert.catalog.ts186002_4.system.ToSip.INVITED_AT;
import static org.sigcert.catalog.ts186002_4.system.ToSip.THE_INVITE;
import static org.sigcert.catalog.ts186002_4.system.ToSip.alerting;
import static org.sigcert.catalog.ts186002_4.system.ToSip.invitation;
import static org.sigcert.catalog.ts186002_4.system.ToSip.invitedWithoutResponse;
import static org.sigcert.catalog.ts186002_4.system.ToSip.perhapsCancelled;
import static org.sigcert.catalog.ts186002_4.system.ToSip.progressing;
import static org.sigcert.catalog.ts186002_4.system.ToSip.refusal;
import static org.sigcert.catalog.ts186002_4.system.ToSip.refusingRetries;
import static org.sigcert.catalog.ts186002_4.system.ToSip.testerRefuses;
import static org.sigcert.catalog.ts186002_4.system.ToSip.trying;
import static org.sigcert.codecs.cause.CauseFields.LOCATION;
import static org.sigcert.codecs.isup.IsupParameter.CAUSE_INDICATORS;
import static org.sigcert.codecs.sip.SipElement.CONTACT;
import static org.sigcert.codecs.sip.SipElement.REQUEST_URI;
import static org.sigcert.codecs.sip.SipFields.CALL_ID;
import static org.sigcert.codecs.sip.SipFields.CSEQ;
import static org.sigcert.codecs.sip.SipFields.USER;
import static org.sigcert.codecs.sip.SipMethod.ACK;
import static org.sigcert.codecs.sip.SipMethod.INVITE;
import static org.sigcert.forms.Condition.no;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.eitherway.ClearingCases;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.rules.Mapping;
import org.sigcert.catalog.ts186002_4.system.Received;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.forms.Condition;

/** Group 308: the callee refuses or hangs up. */
public final class RefusalCases {
    private static final List<Integer> TYPICAL_STATUSES = List.of(404, 408, 480, 486, 500, 603);

    /** What these responses must carry. */
    private static final Map<Integer, Piece> DEMANDED_HEADERS = Map.of(
            401, header("WWW-Authenticate", "Digest realm=\"example.com\", nonce=\"0123456789\""),
            405, header("Allow", "OPTIONS"),
            407, header("Proxy-Authenticate", "Digest realm=\"example.com\", nonce=\"0123456789\""),
            415, header("Accept", "text/plain"),
            420, header("Unsupported", "100rel"),
            421, header("Require", "x-lab-test"),
            423, header("Min-Expires", "3600"));

    private RefusalCases() {}

    public static List<TestCase> cases() {
        return Stream.concat(refusals().stream(), others().stream()).toList();
    }

    private static List<TestCase> refusals() {
        return List.of(
                wholeTable("308_001", Q1912_STATUS_TO_CAUSE, BY_Q1912, Q1912),
                wholeTable("308_002", RFC_STATUS_TO_CAUSE, BY_RFC, mapping("8.2.6.1")),
                table(
                        TYPICAL_STATUSES,
                        status -> lab(
                                        "308_003",
                                        "The table of causes holds while the call rings too.",
                                        mapping("8.2.6"),
                                        Q1912)
                                .variant("response " + status)
                                .in(ALERTED)
                                .then(released(status, causeIs(causeOf(status))))
                                .endsIn(IDLE)),
                table(
                        List.of(499, 599, 699),
                        status -> lab(
                                        "308_004",
                                        "An unknown final response counts as the first of its class, or gives the cause for what is not listed.",
                                        rfc(3261, "8.1.3.2"),
                                        mapping("8.2.6.1"),
                                        Q1912)
                                .variant("response " + status)
                                .in(INVITED)
                                .then(released(status, causeIs(causeOf(status - 99), byRules(127, 31))))
                                .endsIn(IDLE)),
                table(
                        List.of(486, 503, 603),
                        status -> lab(
                                        "308_005",
                                        "The cause has the location that the rules give.",
                                        mapping("8.2.6.1"),
                                        Q1912)
                                .variant("response " + status)
                                .in(INVITED)
                                .then(released(
                                        status,
                                        has(
                                                CAUSE_INDICATORS,
                                                underQ1912(is(LOCATION, BEYOND_INTERWORKING)),
                                                underRfc(
                                                        status >= 600
                                                                ? is(LOCATION, 0)
                                                                : is(LOCATION, 1, 2, 3, 4, 5, 7, 10)))))
                                .endsIn(IDLE)),
                lab(
                                "308_006",
                                "A 488 whose Warning tells of an incompatible format gives cause 65 or 31.",
                                mapping("8.2.6.1"))
                        .selectedIf(BY_RFC)
                        .in(INVITED)
                        .then(released(
                                488,
                                causeIs(65, 31),
                                header("Warning", "305 example.com \"Incompatible media format\"")))
                        .endsIn(IDLE),
                table(
                        CAUSES_IN_REASON,
                        cause -> lab(
                                        "308_007",
                                        "The cause in the Reason header of a final response overrides the table.",
                                        Q1912,
                                        recalled("RFC 6432"))
                                .variant(cause.name())
                                .selectedIf(yes(Pics.REASON))
                                .in(INVITED)
                                .then(released(480, causeIs(cause.value()), reason(cause.value())))
                                .endsIn(IDLE)),
                lab("308_008", "A 433 gives cause 24.", recalled("RFC 5079"))
                        .selectedIf(yes(Pics.ACR))
                        .in(INVITED)
                        .then(released(433, causeIs(24)))
                        .endsIn(IDLE));
    }

    private static List<TestCase> others() {
        Piece elsewhere = address(
                CONTACT,
                OWN_URI.replacing("tester", joined(text("moved-"), OWN_TAG))
                        .called("another user at the tester's address"));
        Received first = new Received(INVITE, "the first INVITE");
        Step followed = sequence(
                invitation(has(
                        REQUEST_URI, is(USER, joined(text("moved-"), OWN_TAG).called("that user")))),
                trying());
        Check ofTimeout = causeIs(
                Expr.of(18),
                byRules(102, 18),
                byRules(127, 18),
                holds(BY_Q1912).choose(answer(FieldItems.AUTONOMOUS_CAUSE), Expr.of(18)));
        return List.of(
                table(
                        List.of(301, 302),
                        status -> lab(
                                        "308_009",
                                        "A redirection that the unit does not follow gives REL.",
                                        Q1912,
                                        mapping("8.2.5"))
                                .variant("response " + status)
                                .selectedIf(no(Pics.REDIRECTION))
                                .in(INVITED)
                                .then(testerRefuses(status, unitReleases(), elsewhere))
                                .endsIn(IDLE)),
                lab(
                                "308_010",
                                "A redirection gives a new INVITE to its Contact, and no REL.",
                                mapping("8.2.5"),
                                rfc(3261, "8.1.3.4"))
                        .selectedIf(yes(Pics.REDIRECTION))
                        .in(INVITED)
                        .then(
                                first.takenOverFrom(THE_INVITE),
                                refusal(302, elsewhere),
                                together(
                                        expect(
                                                SIP,
                                                Pattern.of(
                                                        ACK,
                                                        Check.routine(
                                                                is(CALL_ID, first.callId()),
                                                                is(CSEQ, first.sequenceNumber())))),
                                        followed))
                        .then(progressing(180), alerting())
                        .endsIn(ALERTED),
                lab(
                                "308_011",
                                "An INVITE that gets no response at all ends in REL.",
                                mapping("8.1.3"),
                                rfc(3261, "17.1.1.2"),
                                Q1912)
                        .in(IDLE)
                        .then(USUAL_IAM.sent(invitedWithoutResponse(USUAL_IAM.called())))
                        .then(perhapsCancelled(onExpiry(SIP_TIMEOUT, SIP_TIMEOUT, INVITED_AT, unitReleases(ofTimeout))))
                        .endsIn(IDLE),
                ClearingCases.byeGivesRelease("308_012", ACTIVE_TO_SIP),
                ClearingCases.reasonInBye("308_013", ACTIVE_TO_SIP),
                ClearingCases.unknownMessageReleases("308_014", ACTIVE_TO_SIP));
    }

    private static TestCase wholeTable(String number, List<Mapping> statuses, Condition rules, Rule.Source source) {
        return table(
                statuses,
                status -> lab(
                                number,
                                "A final response gets ACK, and gives REL with the cause that the table has for it.",
                                source)
                        .variant("response " + status)
                        .selectedIf(rules)
                        .in(INVITED)
                        .then(released(
                                status.from(),
                                causeIs(status.allowed()),
                                Stream.ofNullable(DEMANDED_HEADERS.get(status.from()))
                                        .toArray(Piece[]::new)))
                        .endsIn(IDLE));
    }

    /** The unit may first try again, and after a 484 wait for more digits. */
    private static Step released(int status, Check cause, Piece... headers) {
        Span patience = status == 484 ? REACTION.plus(beyond(Span.of(TimerItems.TOIW3))) : REACTION;
        return refusingRetries(status, testerRefuses(status, within(patience, unitReleases(cause)), headers), headers);
    }

    private static Expr causeOf(int status) {
        return lookUp(status, Q1912_STATUS_TO_CAUSE, RFC_STATUS_TO_CAUSE);
    }

    private static Piece header(String name, String value) {
        return Piece.routine(verbatim(SipElement.header(name), text(value)));
    }
}
