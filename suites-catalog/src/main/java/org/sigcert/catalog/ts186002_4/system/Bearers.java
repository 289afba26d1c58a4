package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Check.between;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.provided;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.apply;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Expr.minimumSilence;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.act;
import static org.sigcert.catalog.notation.Steps.confirm;
import static org.sigcert.catalog.notation.Steps.either;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.named;
import static org.sigcert.catalog.notation.Steps.pause;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.notation.Steps.when;
import static org.sigcert.catalog.notation.Steps.within;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BICC;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.FORWARD_BEARER;
import static org.sigcert.catalog.ts186002_4.system.Circuit.CIRCUIT;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.incoming;
import static org.sigcert.catalog.ts186002_4.system.Circuit.plus;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Timing.SETTLE;
import static org.sigcert.codecs.isup.BearerElement.ACTION_INDICATOR;
import static org.sigcert.codecs.isup.BearerElement.BACKBONE_CONNECTION_ID;
import static org.sigcert.codecs.isup.BearerElement.CONNECTION_CHARACTERISTICS;
import static org.sigcert.codecs.isup.BearerElement.INTERWORKING_FUNCTION_ADDRESS;
import static org.sigcert.codecs.isup.BiccFields.ACTION;
import static org.sigcert.codecs.isup.BiccFields.BEARER_OCTETS;
import static org.sigcert.codecs.isup.BiccFields.BEARER_TYPE;
import static org.sigcert.codecs.isup.IsupMessage.APM;
import static org.sigcert.codecs.isup.IsupParameter.APPLICATION_TRANSPORT;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.any;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.proforma.TrunkItems;
import org.sigcert.forms.Item;

/** The primitives of clause 4.3.2.3.1. The probe carries no media, so the upper tester stands in for all of them. */
public final class Bearers {
    public static final int CONNECT_BACKWARD = 1;
    public static final int CONNECT_FORWARD = 2;

    private static final int FORWARD_WITHOUT_NOTIFICATION = 3;
    private static final int FORWARD_WITH_NOTIFICATION = 4;
    private static final int LAST_FORWARD_RESPONSE = 6;
    private static final int CONNECTED = 8;

    /** The action indicator that the unit sent last. */
    private static final Expr.Variable ASKED = variable("the unit's bearer action");

    private static final Expr.Variable OURS = variable("the lab's bearer");
    private static final Expr IS_BICC = holds(BICC);

    private static final Step SET_UP = sequence(
            let(OURS, Expr.of(1)), act(errand("set-up-bearer", "Set up the bearer of the call (CIC: {cic}).")));

    /** A question must not overtake the message that it depends on. */
    private static final Step MOMENT = pause(new Span(minimumSilence()));

    public static final Step IS_SET_UP =
            sequence(MOMENT, confirm(errand("bearer-is-set-up", "Is the bearer of the call set up (CIC: {cic})?")));
    public static final Step IS_RELEASED =
            sequence(MOMENT, confirm(errand("bearer-is-released", "Is the bearer of the call released (CIC: {cic})?")));

    /** Who set a bearer up releases it. */
    public static final Step RELEASE_OURS = named(
            "",
            when(
                    IS_BICC,
                    when(OURS.isSet(), act(errand("release-bearer", "Release the bearer of the call (CIC: {cic}).")))));

    private static final Piece WHERE = Piece.routine(
            element(BACKBONE_CONNECTION_ID, set(BEARER_OCTETS, apply(Expr.Operator.OCTETS, CIRCUIT, Expr.of(4)))),
            element(INTERWORKING_FUNCTION_ADDRESS, set(BEARER_OCTETS, answer(TrunkItems.BEARER_ADDRESS))));

    /** For the tester's IAM. */
    static final Piece BEARER_REQUEST = Piece.routine(Piece.onlyIf(
            IS_BICC,
            control(
                    holds(FORWARD_BEARER).choose(Expr.of(CONNECT_FORWARD), Expr.of(CONNECT_BACKWARD)),
                    Piece.onlyIf(holds(FORWARD_BEARER).negated(), WHERE),
                    element(CONNECTION_CHARACTERISTICS, set(BEARER_TYPE, answer(TrunkItems.BEARER_KIND))))));

    /** For the unit's IAM. */
    static final Check BEARER_REQUESTED = Check.routine(Check.onlyIf(IS_BICC, bearerAction(capture(ACTION, ASKED))));

    static final Step BEARER_AFTER_UNITS_IAM = named(
            "",
            when(
                    IS_BICC,
                    either(
                            ASKED.is(Expr.of(CONNECT_BACKWARD)),
                            SET_UP,
                            toTrunk(APM, control(Expr.of(FORWARD_WITHOUT_NOTIFICATION), WHERE)))));

    private static final Check FORWARD_RESPONSE = bearerAction(
            between(ACTION, Expr.of(FORWARD_WITHOUT_NOTIFICATION), Expr.of(LAST_FORWARD_RESPONSE)),
            capture(ACTION, ASKED));

    private Bearers() {}

    public static Check bearerAction(Check... checks) {
        return has(APPLICATION_TRANSPORT, has(ACTION_INDICATOR, checks));
    }

    /** Takes the steps that follow the tester's IAM, and meanwhile sets a bearer up if that falls to the lab. */
    static Step withBearer(Step steps) {
        Expr notify = ASKED.is(Expr.of(FORWARD_WITH_NOTIFICATION))
                .choose(Expr.of(1), ASKED.is(Expr.of(LAST_FORWARD_RESPONSE)));
        Step forward = within(
                Span.of(TimerItems.AFTER_ACTION).plus(Span.of(TimerItems.TOIW1)),
                fromTrunk(APM, FORWARD_RESPONSE),
                SET_UP,
                when(notify, SETTLE, toTrunk(APM, control(Expr.of(CONNECTED)))));
        return together(named("", when(holds(all(BICC, FORWARD_BEARER)), forward)), steps);
    }

    /** Bearer control that no step waits for: the response to an IAM that is then refused, and what is not a response. */
    static List<Reflex> bearerBackground() {
        Check other = ifPresent(
                APPLICATION_TRANSPORT,
                ifPresent(ACTION_INDICATOR, between(ACTION, Expr.of(LAST_FORWARD_RESPONSE + 1), Expr.of(255))));
        return List.of(
                Reflex.ignore(TRUNK, incoming(APM, provided(ASKED.isSet().negated(), "no bearer is set up"))),
                Reflex.ignore(TRUNK, incoming(APM, other)));
    }

    public static Step conversation() {
        String question = "On the {side} side of the call (CIC: {cic}), can both parties hear each other?";
        return sequence(
                when(holds(any(yes(TrunkItems.SIP_CONVERSATION), yes(TrunkItems.TRUNK_CONVERSATION))), MOMENT),
                ask(TrunkItems.SIP_CONVERSATION, "check-conversation", question, "sip"),
                ask(TrunkItems.TRUNK_CONVERSATION, "check-conversation", question, "trunk"));
    }

    public static Step callerHearsRinging(Item checked, String side) {
        return ask(
                checked,
                "check-ringing",
                "On the {side} side of the call (CIC: {cic}), is the caller given ringing?",
                side);
    }

    private static Step ask(Item checked, String action, String question, String side) {
        return when(holds(yes(checked)), confirm(errand(action, question).with("side", side)));
    }

    private static Piece control(Expr action, Piece... more) {
        return element(APPLICATION_TRANSPORT, plus(List.of(element(ACTION_INDICATOR, set(ACTION, action))), more));
    }

    private static Errand errand(String action, String text) {
        return Errand.of(action, text).with("cic", CIRCUIT);
    }
}
