package org.sigcert.catalog.isup;

import static org.sigcert.catalog.notation.Check.*;
import static org.sigcert.catalog.notation.Piece.*;
import static org.sigcert.codecs.isup.IsupCircuitFields.*;
import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupFields.SERVICE_INDICATOR;
import static org.sigcert.codecs.isup.IsupMessage.*;
import static org.sigcert.codecs.isup.IsupParameter.*;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Element;

/** An ISUP or BICC signalling relation between the probe and the equipment: its routing label, and its circuit supervision. */
public record Trunk(
        Port port,
        Expr networkIndicator,
        Expr ownPointCode,
        Expr peerPointCode,
        Expr linkSelection,
        Expr serviceIndicator) {
    private static final Expr.Variable FIRST = Expr.variable("the first supervised circuit");
    private static final Expr.Variable FURTHER = Expr.variable("the number of further circuits");
    private static final Expr.Variable GROUP = Expr.variable("the circuit group");
    private static final Expr.Variable KIND = Expr.variable("the kind of blocking");

    /** For ISUP. */
    public Trunk(Port port, Expr networkIndicator, Expr ownPointCode, Expr peerPointCode, Expr linkSelection) {
        this(port, networkIndicator, ownPointCode, peerPointCode, linkSelection, Expr.of(Isup.ISUP));
    }

    public LinkNeed link() {
        return new LinkNeed(
                port.link(),
                Isup.CODEC,
                LinkNeed.Side.PEER,
                1,
                List.of(
                        new LinkNeed.Default("opc", ownPointCode),
                        new LinkNeed.Default("dpc", peerPointCode),
                        new LinkNeed.Default("ni", networkIndicator)));
    }

    public Template outgoing(IsupMessage type, Expr circuit) {
        return Template.of(
                type,
                Piece.routine(
                        set(NETWORK_INDICATOR, networkIndicator),
                        set(SERVICE_INDICATOR, serviceIndicator),
                        set(DPC, peerPointCode),
                        set(OPC, ownPointCode),
                        set(SLS, linkSelection),
                        set(CIC, circuit)));
    }

    public Pattern incoming(IsupMessage type, Expr circuit) {
        return incoming(type).with(Check.routine(is(CIC, circuit)));
    }

    /** On any circuit. */
    public Pattern incoming(IsupMessage type) {
        return Pattern.of(
                type,
                Check.routine(
                        is(NETWORK_INDICATOR, networkIndicator),
                        is(SIO_SPARE, 0),
                        is(SERVICE_INDICATOR, serviceIndicator),
                        is(DPC, ownPointCode),
                        is(OPC, peerPointCode),
                        Check.onlyIf(serviceIndicator.is(Expr.of(Isup.ISUP)), is(CIC_SPARE, 0))));
    }

    /** Acknowledges the reset, blocking and unblocking of any circuit. */
    public List<Reflex> supervision() {
        return Stream.concat(ofOneCircuit().stream(), ofGroups().stream()).toList();
    }

    /** As {@link #supervision}, but what touches the circuit under test is unexpected as well. */
    public List<Reflex> supervisionSparing(Expr circuit) {
        Expr covered = FIRST.atMost(circuit).and(circuit.atMost(FIRST.plus(FURTHER)));
        return Stream.of(
                        ofOneCircuit().stream().map(it -> unless(FIRST.is(circuit), it)),
                        ofGroups().stream().map(it -> unless(covered, it)),
                        supervision().stream().map(Reflex::butObject))
                .flatMap(Function.identity())
                .toList();
    }

    private static Reflex unless(Expr touched, Reflex reflex) {
        Pattern pattern = reflex.pattern().with(provided(touched.negated(), "it spares the circuit under test"));
        return new Reflex(reflex.port(), pattern, reflex.replies(), reflex.effect());
    }

    private List<Reflex> ofOneCircuit() {
        return List.of(
                Reflex.answer(port, supervising(RSC), outgoing(RLC, FIRST)),
                Reflex.answer(port, supervising(BLO), outgoing(BLA, FIRST)),
                Reflex.answer(port, supervising(UBL), outgoing(UBA, FIRST)));
    }

    private List<Reflex> ofGroups() {
        Expr statusOctets = FURTHER.dividedBy(8).plus(1);
        Piece noneBlocked = element(
                RANGE_AND_STATUS, set(RANGE, FURTHER), set(STATUS, Expr.apply(Expr.Operator.ZEROS, statusOctets)));
        return List.of(
                Reflex.answer(
                        port,
                        supervising(GRS).with(has(RANGE_AND_STATUS, capture(RANGE, FURTHER))),
                        outgoing(GRA, FIRST).with(noneBlocked)),
                echo(CGB, CGBA),
                echo(CGU, CGUA));
    }

    private Reflex echo(IsupMessage request, IsupMessage acknowledgement) {
        return Reflex.answer(
                port,
                supervising(request)
                        .with(
                                has(CIRCUIT_GROUP_SUPERVISION_TYPE, capture(Element.CONTENTS, KIND)),
                                has(RANGE_AND_STATUS, capture(RANGE, FURTHER), capture(Element.CONTENTS, GROUP))),
                outgoing(acknowledgement, FIRST)
                        .with(verbatim(CIRCUIT_GROUP_SUPERVISION_TYPE, KIND), verbatim(RANGE_AND_STATUS, GROUP)));
    }

    private Pattern supervising(IsupMessage type) {
        return incoming(type).with(capture(CIC, FIRST));
    }
}
