package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.en300899_4.Parameters.*;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Piece.verbatim;
import static org.sigcert.codecs.cause.CauseFields.*;
import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupMessage.*;
import static org.sigcert.codecs.isup.IsupParameter.*;

import java.util.List;
import org.sigcert.catalog.cause.Causes;
import org.sigcert.catalog.isup.Trunk;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;

/** The ISUP constraints. Each comment gives the name that the specification uses. */
final class TrunkMessages {
    /** PCO L2. */
    static final Port TRUNK = new Port("the trunk", "trunk", 0);

    static final Trunk RELATION =
            new Trunk(TRUNK, answer(PXP_NI_R), answer(PXP_SP_TISUP), answer(PXP_SP_IUT), answer(PXP_SLS));
    static final Expr CIRCUIT = answer(PXP_CIC_S);

    private TrunkMessages() {}

    /** P_IAM_S. */
    static Template iam() {
        return RELATION.outgoing(IAM, CIRCUIT)
                .with(Piece.routine(
                        element(NATURE_OF_CONNECTION_INDICATORS),
                        element(
                                FORWARD_CALL_INDICATORS,
                                set(INTERNATIONAL_CALL, answer(PXP_NI_CALL_IND)),
                                set(END_TO_END_METHOD, answer(PXP_EE_METHOD)),
                                set(END_TO_END_INFORMATION, answer(PXP_EE_INFO_IND)),
                                set(ISUP_INDICATOR, 1),
                                set(ISDN_ACCESS, 1),
                                set(SCCP_METHOD, answer(PXP_SCCP_IND))),
                        element(CALLING_PARTYS_CATEGORY, set(CALLING_CATEGORY, answer(PXP_CGPG))),
                        verbatim(TRANSMISSION_MEDIUM_REQUIREMENT, answer(PXP_TMR)),
                        verbatim(CALLED_PARTY_NUMBER, answer(PXP_CDPNV_ST_S)),
                        verbatim(CALLING_PARTY_NUMBER, Expr.of(Octets.hex("01132143")))));
    }

    /** P_REL_S. */
    static Template sendRel(Expr circuit) {
        return RELATION.outgoing(REL, circuit)
                .with(element(CAUSE_INDICATORS, set(CAUSE_VALUE, Causes.NORMAL_CLEARING)));
    }

    /** P_RLC_S. */
    static Template sendRlc() {
        return RELATION.outgoing(RLC, CIRCUIT);
    }

    /** P_RSC_S. */
    static Template sendRsc() {
        return RELATION.outgoing(RSC, CIRCUIT);
    }

    /** P_ACM_R. */
    static Pattern acm() {
        return RELATION.incoming(ACM, CIRCUIT).with(Repertoires.ACM);
    }

    /** P_CPG_R1. */
    static Pattern cpg(int event) {
        return RELATION.incoming(CPG, CIRCUIT).with(has(EVENT_INFORMATION, is(EVENT, event)), Repertoires.CPG);
    }

    /** P_CPG_R2. */
    static Pattern cpg(int event, Progress progress) {
        return cpg(event).with(transporting(progress.passedOn()));
    }

    /** P_ANM_R. */
    static Pattern anm() {
        return RELATION.incoming(ANM, CIRCUIT).with(Repertoires.ANM);
    }

    /** P_ANM_R1. */
    static Pattern anm(Progress progress) {
        return anm().with(transporting(progress.passedOn()));
    }

    /** P_ANM_R2. */
    static Pattern anmWithLowLayerCompatibility() {
        Check unchanged = is(Element.CONTENTS, answer(PX_LLCV));
        return anm().with(transporting(new Check.Has(Dss1Element.LOW_LAYER_COMPATIBILITY, List.of(unchanged))));
    }

    /** P_REL_R. */
    static Pattern rel() {
        return RELATION.incoming(REL, CIRCUIT);
    }

    /** P_REL_R1. */
    static Pattern rel(int cause) {
        return rel().with(has(CAUSE_INDICATORS, is(CAUSE_VALUE, cause)), Repertoires.REL);
    }

    /** P_RLC_R. */
    static Pattern rlc() {
        return RELATION.incoming(RLC, CIRCUIT).with(Repertoires.RLC);
    }

    /** The constraints fix the length of the access transport, so it holds this one element and no other. */
    private static Check transporting(Check.Has element) {
        return has(ACCESS_TRANSPORT, element, Check.only(List.of(element.type()), List.of()));
    }
}
