package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.cause.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.NOTHING;
import static org.sigcert.catalog.notation.Steps.expect;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.named;
import static org.sigcert.catalog.notation.Steps.pause;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.notation.Steps.when;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BICC;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_CIRCUIT;
import static org.sigcert.codecs.cause.CauseFields.CAUSE_VALUE;
import static org.sigcert.codecs.cause.CauseFields.LOCATION;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY;
import static org.sigcert.codecs.isup.IsupMessage.COT;
import static org.sigcert.codecs.isup.IsupMessage.REL;
import static org.sigcert.codecs.isup.IsupMessage.RLC;
import static org.sigcert.codecs.isup.IsupParameter.CAUSE_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CONTINUITY_INDICATORS;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.isup.Trunk;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.proforma.TrunkItems;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.forms.Item;

/** The circuit or call instance of a run, and the messages that either direction of call has on it. */
public final class Circuit {
    public static final Port TRUNK = new Port("the trunk", "trunk", 0);
    public static final Expr.Variable CIRCUIT = variable("the circuit");

    static final Trunk RELATION = new Trunk(
            TRUNK,
            answer(TrunkItems.NETWORK),
            answer(TrunkItems.TESTER_POINT_CODE),
            answer(TrunkItems.UNIT_POINT_CODE),
            answer(TrunkItems.LINK_SELECTION),
            holds(BICC).choose(Expr.of(Isup.BICC), Expr.of(Isup.ISUP)));

    /** A REL on a circuit that carries no call still gets RLC, which shows that a silent trunk was alive. */
    public static final Step TRUNK_IS_ALIVE =
            named("the unit shows life on the trunk", let(CIRCUIT, OWN_CIRCUIT), testerReleases(NORMAL_CLEARING));

    private Circuit() {}

    public static Template outgoing(IsupMessage type, Piece... pieces) {
        return RELATION.outgoing(type, CIRCUIT).with(pieces);
    }

    public static Pattern incoming(IsupMessage type, Check... checks) {
        return RELATION.incoming(type, CIRCUIT).with(checks);
    }

    public static Step toTrunk(IsupMessage type, Piece... pieces) {
        return toTrunk(outgoing(type, pieces));
    }

    /** Sends after the delay that the PIXIT has for this type of message. */
    public static Step toTrunk(Template message) {
        return sequence(delayBefore(message.type().title()), send(TRUNK, message));
    }

    public static Step fromTrunk(IsupMessage type, Check... checks) {
        return expect(TRUNK, incoming(type, checks));
    }

    static Step delayBefore(String message) {
        Item delay = TimerItems.DELAYS.get(message);
        return delay == null ? NOTHING : when(answer(delay), pause(Span.of(delay)));
    }

    public static Piece cause(Expr value, Piece... more) {
        return element(
                CAUSE_INDICATORS,
                plus(List.of(Piece.routine(set(LOCATION, REMOTE_PUBLIC)), set(CAUSE_VALUE, value)), more));
    }

    public static Check causeIs(long... values) {
        return has(CAUSE_INDICATORS, is(CAUSE_VALUE, values));
    }

    public static Check causeIs(Expr... values) {
        return has(CAUSE_INDICATORS, is(CAUSE_VALUE, values));
    }

    /** Sends REL. What it causes on the SIP side may come before or after RLC. */
    public static Step testerReleases(int cause, Step... meanwhile) {
        return testerReleases(outgoing(REL, cause(Expr.of(cause))), meanwhile);
    }

    public static Step testerReleases(Template release, Step... meanwhile) {
        return sequence(
                toTrunk(release),
                meanwhile.length == 0 ? fromTrunk(RLC) : together(fromTrunk(RLC), sequence(meanwhile)));
    }

    public static Step unitReleases(Check... checks) {
        return sequence(fromTrunk(REL, checks), toTrunk(RLC));
    }

    public static Step continuity(boolean successful) {
        return toTrunk(COT, element(CONTINUITY_INDICATORS, set(CONTINUITY, successful ? 1 : 0)));
    }

    /** A parameter as the PIXIT has it, but for what the case sets. */
    static Piece usual(IsupParameter parameter, List<FieldItems.Setting> settings, Piece... changes) {
        Piece[] usual =
                settings.stream().map(it -> set(it.field(), answer(it.item()))).toArray(Piece[]::new);
        return element(parameter, plus(List.of(Piece.routine(usual)), changes));
    }

    static Piece[] plus(List<Piece> pieces, Piece... more) {
        return Stream.concat(pieces.stream(), Stream.of(more)).toArray(Piece[]::new);
    }
}
