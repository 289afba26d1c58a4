package org.sigcert.catalog.q788;

import org.sigcert.catalog.notation.Expr;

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

    Expr.Variable national() {
        return Expr.variable("the national " + kind.words + " in " + network);
    }

    Expr international() {
        return Expr.joined(network.country(), national()).called("the " + kind.words + " in " + network);
    }
}
