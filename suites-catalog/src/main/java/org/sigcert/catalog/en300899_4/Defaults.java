package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.en300899_4.AccessMessages.*;
import static org.sigcert.catalog.en300899_4.Parameters.*;
import static org.sigcert.catalog.en300899_4.TrunkMessages.*;
import static org.sigcert.catalog.notation.Sanction.*;
import static org.sigcert.catalog.notation.Steps.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sigcert.catalog.cause.Causes;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;

/**
 * The timers and the default behaviours. The specification assigns the verdicts: a message that does not come is
 * inconclusive, and one that no line allows is a failure wherever a default is active.
 */
final class Defaults {
    static final Span TAC = Span.of(PX_TAC);
    static final Span TWAIT = Span.of(PX_TWAIT);
    static final Span TNOAC = Span.of(PX_TNOAC);

    /** Set once the tester has seized its circuit. */
    static final Expr.Variable SEIZED = Expr.variable("the seizure");

    private static final Span GUARD = Span.of(PXP_T_GUARD).atLeast(Span.of(Duration.ofSeconds(30)));

    private Defaults() {}

    static Conduct conduct() {
        return Conduct.of(TWAIT, TNOAC, recovery())
                .guardedBy(GUARD)
                .always(atTerminals(AccessMessages::ignoredAt))
                .always(otherwiseFail2())
                .always(RELATION.supervisionSparing(CIRCUIT))
                .whileIdle(RELATION.supervision())
                .whileIdle(atTerminals(AccessMessages::restartsAt))
                // The ISUP preambles have no default, so a wrong message there only lets their timer run out.
                .in(Phase.PREAMBLE, Rules.of(INCONC, FAIL).unexpectedOn(TRUNK, INCONC))
                .in(Phase.BODY, Rules.of(INCONC, FAIL))
                // The call is over by then, and an exchange may block or reset a circuit as soon as it is free.
                .in(Phase.POSTAMBLE, Rules.of(INCONC, INCONC).with(RELATION.supervision()))
                .in(Phase.RECOVERY, Rules.INHERITED.with(atTerminals(Defaults::lateArrivals)));
    }

    /** Lines 1 to 4 of OtherwiseFail_2. */
    private static List<Reflex> otherwiseFail2() {
        Expr.Variable seized = Expr.variable("the circuit that the exchange seized");
        Pattern iam = RELATION.incoming(IsupMessage.IAM).with(Check.capture(IsupFields.CIC, seized));
        return List.of(
                Reflex.answer(TRUNK, rel(), sendRlc()).butObject(),
                Reflex.answer(TRUNK, iam, sendRel(seized)).butObject());
    }

    /** RELEASE_CALL at each terminal; on the trunk, a reset after a wrong message and PO_SR_2 after a missing one. */
    private static Step recovery() {
        Step released = expect(TRUNK, RELATION.incoming(IsupMessage.RLC, CIRCUIT));
        Step trunk = either(
                Expr.surprised().isSet(),
                sequence(send(TRUNK, sendRsc()), released),
                sequence(send(TRUNK, sendRel(CIRCUIT)), oneOf(released).orAfter(TAC, send(TRUNK, sendRsc()))));
        return within(
                TAC,
                together(when(SEIZED.isSet(), trunk), releaseCall(TERMINAL_1), releaseCall(TERMINAL_2)),
                silence());
    }

    private static Step releaseCall(Port terminal) {
        return when(
                CALL.isSet(),
                send(terminal, release()),
                oneOf(expect(terminal, receivedReleaseComplete()), expect(terminal, receivedRelease())));
    }

    private static List<Reflex> lateArrivals(Port terminal) {
        List<Reflex> reflexes = new ArrayList<>(restartsAt(terminal));
        reflexes.add(Reflex.answer(terminal, anySetup(), releaseComplete(Causes.CALL_REJECTED)));
        reflexes.add(Reflex.answer(terminal, receivedRelease(), releaseComplete()));
        return reflexes;
    }

    private static List<Reflex> atTerminals(Function<Port, List<Reflex>> reflexes) {
        return TERMINALS.stream().flatMap(it -> reflexes.apply(it).stream()).toList();
    }
}
