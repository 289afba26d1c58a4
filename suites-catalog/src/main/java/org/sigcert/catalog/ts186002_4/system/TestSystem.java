package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.when;
import static org.sigcert.catalog.ts186002_4.system.Bearers.RELEASE_OURS;
import static org.sigcert.catalog.ts186002_4.system.Circuit.CIRCUIT;
import static org.sigcert.catalog.ts186002_4.system.Circuit.RELATION;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.outgoing;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.ask;
import static org.sigcert.catalog.ts186002_4.system.FromSip.INVITING;
import static org.sigcert.catalog.ts186002_4.system.FromSip.acknowledgement;
import static org.sigcert.catalog.ts186002_4.system.FromSip.cancellation;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.SIP_LINK;
import static org.sigcert.catalog.ts186002_4.system.Supervision.UNBLOCK_IF_NEED_BE;
import static org.sigcert.catalog.ts186002_4.system.Timing.REACTION;
import static org.sigcert.catalog.ts186002_4.system.Timing.SETTLE;
import static org.sigcert.catalog.ts186002_4.system.ToSip.refusal;
import static org.sigcert.codecs.isup.IsupFields.CIC;
import static org.sigcert.codecs.isup.IsupMessage.RLC;
import static org.sigcert.codecs.isup.IsupMessage.RSC;
import static org.sigcert.codecs.sip.SipFields.CALL_ID;
import static org.sigcert.codecs.sip.SipMethod.BYE;

import java.util.List;
import org.sigcert.catalog.notation.AddressClaim;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.LinkEnd;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.proforma.TrunkItems;

/** The test system of clause 4.3: its links and ports, and what holds for every run. */
public final class TestSystem {
    public static final List<LinkNeed> LINKS = List.of(
            RELATION.link()
                    .claiming(
                            new AddressClaim(TrunkItems.UNIT_ADDRESS, LinkEnd.REMOTE_HOST),
                            new AddressClaim(TrunkItems.TESTER_ADDRESS, LinkEnd.LOCAL_HOST)),
            SIP_LINK);
    public static final List<Port> PORTS = List.of(TRUNK, SIP);

    private TestSystem() {}

    public static Conduct conduct() {
        List<Reflex> tidying = Background.tidying();
        return Conduct.of(REACTION, Span.of(TimerItems.SILENCE), recovery())
                .always(Background.lawful())
                .always(RELATION.supervisionSparing(CIRCUIT.isSet().choose(CIRCUIT, Expr.of(-1))))
                .always(tidying.stream().map(Reflex::butObject).toList())
                .inLanes(Lanes.upTo(
                        answer(TrunkItems.CALLS_AT_ONCE),
                        Lanes.Key.of(TRUNK.link(), CIC),
                        Lanes.Key.of(SIP.link(), CALL_ID)));
    }

    /** Ends the dialog as its stage demands, and resets the circuit, which is possible in any state. */
    private static Step recovery() {
        return sequence(
                when(Dialog.Stage.CALLING.isCurrent(), send(SIP, cancellation())),
                when(Dialog.Stage.CALLED.isCurrent(), refusal(486)),
                when(Dialog.Stage.CONFIRMED.isCurrent(), when(INVITING.isSet(), acknowledgement()), ask(BYE)),
                SETTLE,
                when(CIRCUIT.isSet(), send(TRUNK, outgoing(RSC)), fromTrunk(RLC)),
                UNBLOCK_IF_NEED_BE,
                RELEASE_OURS,
                silence());
    }
}
