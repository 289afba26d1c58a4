package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Capabilities.*;
import static org.sigcert.catalog.en300443_3.Parameters.*;
import static org.sigcert.catalog.notation.Steps.*;

import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Sanction;
import org.sigcert.catalog.notation.Step;

/** What the upper tester is asked to do. */
final class Requests {
    private static final Expr.Variable ALTERED = Expr.variable("a setting that must be undone");

    static final Step PROCEED_WITH_CALLS = incoming("proceed", "send CALL PROCEEDING for the next call, and no more");
    static final Step ALERT_ON_CALLS = incoming("alert", "alert for the next call, and do not answer it");
    static final Step ANSWER_CALLS = incoming("answer", "answer the next call");
    static final Step TAKE_CALLS = either(declared(STABLE_U7), ALERT_ON_CALLS, ANSWER_CALLS);
    static final Step BE_BUSY = altering(incoming("busy", "be busy for the next call"));
    static final Step REFUSE_CALLS = altering(incoming("refuse", "refuse the next call"));
    static final Step EXHAUST_CHANNELS =
            configure("channels", "exhausted", "Leave the equipment no free VCI in any VPCI.");
    static final Step UNDO_SETTINGS = when(
            ALTERED.isSet(),
            act(Errand.of("reset", "Put the equipment's settings back to normal, so that it takes calls.")));

    static final Step CLEAR = order(Errand.of("clear", "Clear the call at the equipment."));
    static final Step NOTIFY = order(Errand.of("notify", "Make the equipment send a notification on the call."));
    static final Step RESTART = either(
            declared(CAN_RESTART_CHANNEL),
            order(Errand.of("restart", "Make the equipment restart VCI {vci} in VPCI {vpci}.")
                    .with("scope", "channel")
                    .with("vpci", Expr.answer(USABLE_VPCI))
                    .with("vci", Expr.answer(LOWEST_VCI))),
            order(Errand.of("restart", "Make the equipment restart all its channels.")
                    .with("scope", "all")));

    static final Step CALL = order(call(""));
    static final Step CALL_EN_BLOC = order(call(", sending the number en bloc").with("sending", "en-bloc"));
    static final Step CALL_ASSOCIATED =
            order(call(", with VP-associated signalling").with("signalling", "associated"));
    static final Step CALL_ON_ANY_VCI = order(call(", asking for any VCI in VPCI {vpci}")
            .with("channel", "any-vci")
            .with("vpci", Expr.answer(USABLE_VPCI)));
    static final Step CALL_ON_EXACT_VCI = order(call(", asking for VCI {vci} in VPCI {vpci}")
            .with("channel", "exact")
            .with("vpci", Expr.answer(USABLE_VPCI))
            .with("vci", Expr.answer(LOWEST_VCI)));
    static final Step CALL_NARROWBAND = order(narrowbandCall(""));
    static final Step CALL_WITH_HIGH_LAYER =
            order(narrowbandCall(", with high layer compatibility").with("high-layer", "yes"));
    static final Step CALL_WITH_LOW_LAYER =
            order(narrowbandCall(", with low layer compatibility").with("low-layer", "yes"));

    private Requests() {}

    /** Equipment that can be only one way is not asked. */
    static Step ownNumber(boolean assigned) {
        return when(declared(NUMBER_ASSIGNED).and(declared(NUMBER_UNASSIGNED)), address("number", assigned));
    }

    static Step ownSubaddress(boolean assigned) {
        return when(
                declared(SUBADDRESS_ASSIGNED).and(declared(SUBADDRESS_UNASSIGNED)), address("subaddress", assigned));
    }

    private static Step address(String kind, boolean assigned) {
        return assigned
                ? configure("own-" + kind, "assigned", "Give the equipment its own " + kind + ".")
                : configure("own-" + kind, "none", "Take the equipment's own " + kind + " away.");
    }

    private static Step configure(String setting, String value, String text) {
        return altering(act(Errand.of("configure", text).with(setting, value)));
    }

    private static Step altering(Step request) {
        return sequence(Lanes.alone("a setting of the equipment"), let(ALTERED, Expr.of(1)), request);
    }

    private static Step incoming(String treatment, String deed) {
        return act(
                Errand.of("incoming-calls", "Have the equipment " + deed + ".").with("treatment", treatment));
    }

    private static Errand call(String how) {
        return Errand.of("place-call", "Make the equipment call {number}" + how + ".")
                .with("number", Expr.answer(NUMBER_TO_DIAL));
    }

    private static Errand narrowbandCall(String how) {
        return call(" at 64 kbit/s from its narrowband side" + how).with("service", "narrowband");
    }

    /** A timer may run out while an earlier prompt is still open, and that is no fault of the equipment. */
    private static Step order(Errand errand) {
        return judged(Rules.of(Sanction.INCONC, Sanction.INCONC), act(errand));
    }
}
