package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Codes.*;
import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.en300443_3.Sent.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.codecs.dss2.Dss2Fields.*;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Step;
import org.sigcert.codecs.dss2.Dss2Message;

/** Brings the equipment to idle from any state, and keeps it there between cases. */
final class Recovery {
    private Recovery() {}

    static Conduct conduct() {
        return Conduct.of(REPLY_TIME, SILENCE, steps())
                .inLanes(Call.lanes())
                .whileIdle(strays())
                .in(Phase.RECOVERY, Rules.INHERITED.with(strays()));
    }

    /** The restart also ends a call whose reference the run never learnt. */
    private static Step steps() {
        return sequence(
                when(REFERENCE.isSet(), when(REFERENCE.is(Expr.of(GLOBAL)).negated(), sends(releaseComplete()))),
                when(RESTARTED.isSet(), sends(restartAcknowledge())),
                let(REFERENCE, Expr.of(GLOBAL)),
                flag(FROM_ORIGINATOR),
                sends(restart(ALL_CHANNELS)),
                receives(reply(Dss2Message.RESTART_ACKNOWLEDGE)),
                Requests.UNDO_SETTINGS,
                silence());
    }

    private static List<Reflex> strays() {
        // A stray message sets the reference and the flag for its reply alone, which then turns the flag round.
        Check itsCall =
                Check.routine(Check.capture(CALL_REFERENCE, REFERENCE), Check.capture(CALL_REFERENCE_FLAG, FLAG));
        Piece back = Piece.set(CALL_REFERENCE_FLAG, FLAG.negated());
        return List.of(
                Reflex.answer(
                        NETWORK,
                        Pattern.of(Dss2Message.SETUP, itsCall),
                        releaseComplete().with(back)),
                Reflex.answer(
                        NETWORK,
                        Pattern.of(Dss2Message.RELEASE, itsCall),
                        releaseComplete().with(back)),
                Reflex.answer(
                        NETWORK,
                        newRestart().with(itsCall),
                        restartAcknowledge().with(back)));
    }
}
