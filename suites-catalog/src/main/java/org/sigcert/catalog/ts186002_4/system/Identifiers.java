package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.runNumber;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BICC;
import static org.sigcert.catalog.ts186002_4.system.Numbers.numberIn;
import static org.sigcert.catalog.ts186002_4.system.Numbers.withNumber;

import java.util.List;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.LinkEnd;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.ts186002_4.proforma.TrunkItems;
import org.sigcert.codecs.sip.Sip;
import org.sigcert.forms.Item;

/** All that tells one run's call from another's: its circuit, its Call-ID and tag, and the ends of its numbers. */
public final class Identifiers {
    public static final LinkNeed SIP_LINK = new LinkNeed("sip", Sip.CODEC, LinkNeed.Side.PEER, 1, List.of());
    public static final Expr OWN_HOST = SIP_LINK.end(LinkEnd.LOCAL_HOST);
    public static final Expr OWN_PORT = SIP_LINK.end(LinkEnd.LOCAL_PORT);
    public static final Expr OWN_TRANSPORT = SIP_LINK.end(LinkEnd.TRANSPORT);

    public static final Expr OWN_TAG =
            joined(SIP_LINK.end(LinkEnd.TOKEN), text("-"), runNumber()).called("the tester's tag");
    public static final Expr OWN_CALL_ID = joined(text("call-"), OWN_TAG);

    static final Expr LOWEST_CIRCUIT = circuit(TrunkItems.FIRST_CIRCUIT, TrunkItems.FIRST_INSTANCE);
    static final Expr OWN_CIRCUIT = LOWEST_CIRCUIT.plus(Lanes.lane());

    /** It may be another lane's, so a case that uses it runs alone. */
    public static final Expr OTHER_CIRCUIT = circuit(TrunkItems.SECOND_CIRCUIT, TrunkItems.SECOND_INSTANCE);

    private Identifiers() {}

    /** The item's number, with the lane added to its last two digits. In the first lane it is as the vendor gave it. */
    public static Expr ofThisCall(Item number) {
        return inLane(answer(number)).called(number.id());
    }

    public static Expr uriOfThisCall(Item uri) {
        return withNumber(answer(uri), inLane(numberIn(answer(uri)))).called(uri.id());
    }

    private static Expr inLane(Expr digits) {
        Expr end = digits.replacing("^.*(?=..$)", text(""))
                .replacing("\\D", text("0"))
                .asNumber();
        Expr shifted = end.plus(Lanes.lane()).modulo(100).plus(100);
        return Lanes.lane().choose(digits.replacing("..$", shifted.replacing("^1", text(""))), digits);
    }

    private static Expr circuit(Item ofIsup, Item ofBicc) {
        return holds(BICC).choose(answer(ofBicc).asNumber(), answer(ofIsup));
    }
}
