package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.CON;
import static org.sigcert.codecs.isup.IsupMessage.COT;
import static org.sigcert.codecs.isup.IsupMessage.REL;
import static org.sigcert.codecs.isup.IsupMessage.RLC;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;

/**
 * The ISUP side of a call between two networks.
 *
 * @param call tells a chart's calls apart, from 1
 */
record Circuit(int call, Network from, Network to, boolean multirate) implements Track.Signalled {
    /** Every chart has the same few labels, so they are shared. */
    private static final Map<Label, Part> LABELS = new ConcurrentHashMap<>();

    private record Label(Circuit circuit, boolean forward, boolean opening) {}

    Circuit(int call, Network from, Network to) {
        this(call, from, to, false);
    }

    Network sender(boolean forward) {
        return forward ? from : to;
    }

    String words() {
        return "call " + call + " from " + from + " to " + to;
    }

    @Override
    public Expr.Variable identifier() {
        return Expr.variable("the circuit of " + words());
    }

    @Override
    public Expr freshIdentifier() {
        return multirate
                ? Expr.answer(Parameters.PX_MULTIRATE_CIC)
                : Expr.answer(Parameters.PX_CIC).plus(call - 1);
    }

    /** @param again whether the chart has used and released this very circuit before */
    Arrow seized(Signalling iam, boolean again) {
        Part announcing = Part.demanding(Check.has(
                        IsupParameter.NATURE_OF_CONNECTION_INDICATORS,
                        Check.capture(IsupFields.CONTINUITY_CHECK, continuityDue())))
                .routine();
        return arrow(true, !again, iam.with(announcing)).noting(answered(), 0);
    }

    Flow continuity() {
        Part passed = Part.with(IsupParameter.CONTINUITY_INDICATORS, is(IsupFields.CONTINUITY, 1))
                .routine();
        return new Flow.Option(
                beforeAnswer(forward(Signalling.of(COT, passed))).noting(continuityDue(), 0),
                Optional.of(continuityDue().called("the IAM announced a continuity check")));
    }

    /** A backward message that may come, or not, until the call is answered. */
    Flow mayReturn(Signalling message) {
        return Flow.optional(beforeAnswer(backward(message)));
    }

    Arrow forward(Signalling message) {
        return arrow(true, false, message);
    }

    Arrow backward(Signalling message) {
        Arrow arrow = arrow(false, false, message);
        return message.type() == ANM || message.type() == CON ? arrow.noting(answered(), 1) : arrow;
    }

    Arrow sentBy(Network sender, Signalling message) {
        return isCalling(sender) ? forward(message) : backward(message);
    }

    /** REL, and the RLC that shows the circuit to be free. */
    Flow releasedBy(Network sender, Part... parts) {
        return flow(sentBy(sender, Signalling.of(REL, parts)), completedFor(sender));
    }

    Flow releasedOn(Expiry timer, Part... parts) {
        return flow(
                sentBy(timer.network(), Signalling.of(REL, parts)).onExpiryOf(timer), completedFor(timer.network()));
    }

    /** Set where an ACM has made the chart's case with CON impossible. */
    Expr.Variable earlyAcm() {
        return Expr.variable("an early ACM of " + words());
    }

    private Arrow beforeAnswer(Arrow arrow) {
        return arrow.demanding(Check.routine(Check.provided(answered().negated(), "the call is still unanswered")));
    }

    private Flow completedFor(Network releasing) {
        return sentBy(sender(!isCalling(releasing)), Signalling.of(RLC)).loose();
    }

    private boolean isCalling(Network network) {
        if (network != from && network != to) {
            throw new IllegalArgumentException(network + " is at neither end of " + words());
        }
        return network == from;
    }

    private Expr.Variable continuityDue() {
        return Expr.variable("the continuity check of " + words());
    }

    private Expr.Variable answered() {
        return Expr.variable("the answer of " + words());
    }

    private Arrow arrow(boolean forward, boolean opening, Signalling message) {
        Part label = LABELS.computeIfAbsent(new Label(this, forward, opening), it -> label(forward, opening));
        return Arrow.of(
                this, forward, opening ? Arrow.Kind.OPENING : Arrow.Kind.ORDINARY, label, message, way(forward));
    }

    private String way(boolean forward) {
        return "from " + sender(forward) + " to " + sender(!forward);
    }

    private Part label(boolean forward, boolean opening) {
        return Part.all(
                Part.demanding(Check.provided(Expr.of(1), way(forward))),
                Part.all(
                                is(IsupFields.OPC, sender(forward).pointCode()).always(),
                                is(IsupFields.DPC, sender(!forward).pointCode()),
                                is(IsupFields.NETWORK_INDICATOR, Expr.answer(Parameters.PX_NI)),
                                opening ? Part.chosen(IsupFields.CIC, identifier()) : is(IsupFields.CIC, identifier()))
                        .routine());
    }
}
