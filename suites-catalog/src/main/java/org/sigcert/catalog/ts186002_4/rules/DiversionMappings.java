package org.sigcert.catalog.ts186002_4.rules;

import static org.sigcert.catalog.notation.Check.absent;
import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.ts186002_4.rules.Sources.TS29163;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.system.Dialog.address;
import static org.sigcert.catalog.ts186002_4.system.Dialog.lists;
import static org.sigcert.catalog.ts186002_4.system.Numbers.differs;
import static org.sigcert.codecs.sip.SipElement.HISTORY_INFO;
import static org.sigcert.codecs.sip.SipElement.PRIVACY;
import static org.sigcert.codecs.sip.SipElement.URI;
import static org.sigcert.codecs.sip.SipFields.INDEX;
import static org.sigcert.codecs.sip.SipFields.NUMBER;

import java.net.URI;
import java.util.List;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Rule;

/** How a diversion is told on either side. */
public final class DiversionMappings {
    /** The cause parameter of RFC 4458, and ISUP's redirecting reason. */
    public record Diversion(String name, int cause, int reason) {}

    public static final Diversion UNCONDITIONAL = new Diversion("unconditional", 302, 3);
    public static final List<Diversion> DIVERSIONS = List.of(
            UNCONDITIONAL,
            new Diversion("on busy", 486, 1),
            new Diversion("on no reply", 408, 2),
            new Diversion("deflected during alerting", 487, 4),
            new Diversion("deflected at once", 480, 5),
            new Diversion("not reachable", 503, 6));

    public static final List<Rule.Source> OF_HISTORY = List.of(TS29163, recalled("RFC 7044"), recalled("RFC 4458"));

    private DiversionMappings() {}

    /** A call for one URI was diverted to another. */
    public static Piece[] history(Expr first, Expr second, Diversion diversion, boolean hidden) {
        Expr diverting = hidden
                ? joined(first, text("?Privacy=history")).called(Words.GENERAL.expr(first) + ", private")
                : first;
        Expr diverted = joined(second, text(";cause=" + diversion.cause()))
                .called(Words.GENERAL.expr(second) + " with cause " + diversion.cause());
        return new Piece[] {
            address(HISTORY_INFO, diverting, set(INDEX, text("1"))),
            address(HISTORY_INFO, diverted, set(INDEX, text("1.1")))
        };
    }

    /** The number is not in History-Info, or is marked there or in the whole message as private. */
    public static Check keptPrivate(Expr number) {
        Check other = anyOf(absent(NUMBER), differs(NUMBER, number, "it is another number"), lists(PRIVACY, "history"));
        return anyOf(ifPresent(HISTORY_INFO, ifPresent(URI, other)), lists(PRIVACY, "history", "header", "session"));
    }
}
