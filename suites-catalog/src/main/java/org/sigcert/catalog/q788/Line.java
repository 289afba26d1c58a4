package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.codecs.isup.IsupFields.INTERWORKING;
import static org.sigcert.codecs.isup.IsupFields.ISDN_ACCESS;
import static org.sigcert.codecs.isup.IsupFields.ISUP_INDICATOR;

import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Steps;

/** An access without DSS1, or one behind a network without ISUP. The upper tester works it. */
record Line(Network network, boolean undetermined) implements Party {
    static Line undetermined(Network network) {
        return new Line(network, true);
    }

    static Line nonIsdn(Network network) {
        return new Line(network, false);
    }

    /** Holds the kind of line that the upper tester was told to use in a network. */
    static Expr.Variable inUse(Network network) {
        return Expr.variable("the kind of line in " + network);
    }

    static Errand hangUp(Network network, Expr kind) {
        return errand("hang-up", "Hang up the {line} line in network {network}.", network, kind);
    }

    @Override
    public Address address() {
        return network.number(undetermined ? Address.Kind.UNDETERMINED : Address.Kind.NON_ISDN);
    }

    /** Towards another user part of Signalling System No. 7, an exchange says that it met no interworking. */
    @Override
    public Part indicators() {
        return Part.all(
                undetermined ? is(INTERWORKING, 1, 0) : is(INTERWORKING, 0),
                is(ISUP_INDICATOR, undetermined ? 0 : 1),
                is(ISDN_ACCESS, 0));
    }

    @Override
    public Flow dials(Address number, Part setup) {
        return deed(errand(
                        "place-call",
                        "Call {number}, for {bearer}, from the {line} line in network {network}.",
                        network,
                        kind())
                .with("number", number.international())
                .with("bearer", Bearer.NAME));
    }

    @Override
    public Flow isOffered(Part setup) {
        return Flow.flow();
    }

    @Override
    public Flow alerts(Part alerting) {
        return Flow.flow();
    }

    Flow rings() {
        return Questions.about(
                network, errand("check-ringing", "Is the {line} line in network {network} ringing?", network, kind()));
    }

    @Override
    public Flow hearsAlerting(Part alerting) {
        return Flow.flow();
    }

    @Override
    public Flow answers(Part connect) {
        return deed(errand("answer", "Answer the call on the {line} line in network {network}.", network, kind()));
    }

    @Override
    public Flow hearsAnswer(Part connect) {
        return Flow.flow();
    }

    @Override
    public Flow clears(Part... parts) {
        return deed(hangUp(network, kind()));
    }

    @Override
    public Flow isCleared(Part... parts) {
        return Flow.flow();
    }

    private Expr kind() {
        return Expr.text(undetermined ? "undetermined" : "non-isdn");
    }

    private Flow deed(Errand errand) {
        return new Flow.Deed(
                new Track.Operator(network), Steps.sequence(Steps.let(inUse(network), kind()), Steps.act(errand)));
    }

    private static Errand errand(String action, String text, Network network, Expr kind) {
        return Errand.of(action, text).with("network", network.letter()).with("line", kind);
    }
}
