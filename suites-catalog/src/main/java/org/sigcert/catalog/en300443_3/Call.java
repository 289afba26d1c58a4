package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.notation.Steps.*;

import java.time.Duration;
import java.util.List;
import org.sigcert.catalog.notation.Awaited;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.dss2.Dss2Fields;

/** The link, the lab's time limits, and what a run knows of the call or the restart that it is about. */
final class Call {
    static final LinkNeed UNI = new LinkNeed("uni", Dss2.CODEC, LinkNeed.Side.NETWORK, 1, List.of());
    static final Port NETWORK = UNI.port("the network", 0);

    static final Span SILENCE = Span.of(Duration.ofMillis(200));

    /** For what the protocol entity sends by itself. It is below every timer that could interfere. */
    static final Span REPLY_TIME = Span.of(Duration.ofSeconds(2));

    /** For the first response to a SETUP: a network repeats the SETUP after this long. */
    static final Span OFFER_TIME = Span.of(Duration.ofSeconds(4));

    /** For what a user or an application has been asked to do. */
    static final Span USER_TIME = Span.of(Duration.ofSeconds(15));

    static final int GLOBAL = 0;
    static final int FROM_ORIGINATOR = 0;
    static final int TO_ORIGINATOR = 1;

    static final Expr.Variable REFERENCE = Expr.variable("the call reference");

    /** In the tester's messages. The equipment's must have the other. */
    static final Expr.Variable FLAG = Expr.variable("the tester's flag");

    static final Expr.Variable SIGNALLING = Expr.variable("the call's kind of signalling");
    static final Expr.Variable PATH = Expr.variable("the VPCI in use");
    static final Expr.Variable CHANNEL = Expr.variable("the VCI in use");

    /** Set once the equipment has sent RESTART. */
    static final Expr.Variable RESTARTED = Expr.variable("the class of the equipment's restart");

    static final String CHANNEL_CHOICE = "a free choice of channels";
    static final Step GLOBAL_MATTER = Lanes.alone("the global call reference");

    private Call() {}

    /** Each lane has a channel of its own, upwards from the lowest. */
    static Lanes lanes() {
        Expr declared = Expr.answer(Parameters.CALLS_AT_ONCE);
        Expr channels = Expr.answer(Parameters.HIGHEST_VCI).plus(1).minus(Expr.answer(Parameters.LOWEST_VCI));
        return Lanes.upTo(
                declared.atMost(channels).choose(declared, channels),
                Lanes.Key.of(UNI.name(), Dss2Fields.CALL_REFERENCE).flaggedBy(Dss2Fields.CALL_REFERENCE_FLAG));
    }

    static Step sends(Template message) {
        return send(NETWORK, message);
    }

    static Step receives(Awaited awaited) {
        return expect(NETWORK, awaited);
    }

    /** Takes one of the two call references that no other run has. */
    static Step freshReference(boolean spare) {
        Expr twice = Expr.runNumber().plus(Expr.runNumber());
        return let(REFERENCE, twice.plus(spare ? 0x101 : 0x100));
    }

    static Step flag(int flag) {
        return let(FLAG, Expr.of(flag));
    }

    /** Holds until the equipment asks for another. */
    static Step usualChannel() {
        return sequence(
                let(SIGNALLING, Expr.of(Codes.EXPLICIT)),
                let(PATH, Expr.answer(Parameters.USABLE_VPCI)),
                let(CHANNEL, Expr.answer(Parameters.LOWEST_VCI).plus(Lanes.lane())));
    }
}
