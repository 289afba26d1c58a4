package org.sigcert.catalog.q788;

import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.forms.Item;

/** A number in one of a chart's networks. */
record Address(Network network, Kind kind) {
    enum Kind {
        DEFAULT("NUMBER", "UNI's number"),
        SECOND("SECOND_NUMBER", "UNI's second number"),
        PRIMARY_RATE("PRIMARY_NUMBER", "primary rate UNI's number"),
        MULTIPOINT("MULTIPOINT_NUMBER", "number of a multipoint access"),
        NON_ISDN("NON_ISDN_NUMBER", "number of a non-ISDN access"),
        UNDETERMINED("UNDETERMINED_NUMBER", "number of an undetermined access"),
        UNALLOCATED("UNALLOCATED_NUMBER", "unallocated number"),
        UNALLOCATED_BEYOND("UNALLOCATED_BEYOND", "unallocated number beyond the interworking point"),
        UNROUTABLE("UNROUTABLE_NUMBER", "number with no route"),
        INCOMPLETE("INCOMPLETE_NUMBER", "incomplete number");

        final String itemName;
        final String words;

        Kind(String itemName, String words) {
            this.itemName = itemName;
            this.words = words;
        }
    }

    /** Charts name few numbers, and each of them often. */
    private static final Map<Address, Expr> NATIONAL = new ConcurrentHashMap<>();

    Expr national() {
        return NATIONAL.computeIfAbsent(this, Address::ofWhicheverPlaysIt);
    }

    Expr international() {
        return Expr.joined(network.country(), national()).called("the " + kind.words + " in " + network);
    }

    private Expr ofWhicheverPlaysIt() {
        Expr number = at(Network.A);
        for (Network site : EnumSet.range(Network.B, Network.D)) {
            if (Parameters.kindsOfNumber(site).contains(kind)) {
                number = network.isPlayedBy(site).choose(at(site), number);
            }
        }
        return number.called("the national " + kind.words + " in " + network);
    }

    /** A network that the probe plays decides for itself what becomes of a call, so any number of it will do. */
    private Expr at(Network site) {
        Item item = Parameters.number(site, kind);
        return Expr.holds(item.status().askedIf())
                .choose(Expr.answer(item), Expr.answer(Parameters.number(site, Kind.DEFAULT)));
    }
}
