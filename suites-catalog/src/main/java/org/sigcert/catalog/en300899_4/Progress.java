package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.cause.Causes.USER;
import static org.sigcert.codecs.cause.CauseFields.*;
import static org.sigcert.codecs.dss1.Dss1Fields.*;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.table.Layouts;

/** A progress indicator, as a terminal sends it and as the exchange must pass it on. */
record Progress(Expr description) {
    static final Progress NOT_END_TO_END_ISDN = new Progress(Expr.of(1));
    static final Progress DESTINATION_NOT_ISDN = new Progress(Expr.of(2));
    static final Progress ORIGIN_NOT_ISDN = new Progress(Expr.of(3));
    static final Progress RETURNED_TO_ISDN = new Progress(Expr.of(4));
    static final Progress IN_BAND_INFORMATION = new Progress(Expr.of(8));
    static final Progress DECLARED = new Progress(Expr.answer(Parameters.PX_PI_PD));

    /** PI_RS1. */
    Piece sent() {
        return Piece.element(
                Dss1Element.PROGRESS_INDICATOR,
                Piece.routine(Piece.set(LOCATION, USER)),
                Piece.set(PROGRESS_DESCRIPTION, description));
    }

    /** The element within P_ATP_RS_1. */
    Check.Has passedOn() {
        return new Check.Has(
                Dss1Element.PROGRESS_INDICATOR,
                List.of(
                        Check.is(PROGRESS_DESCRIPTION, description),
                        Check.routine(
                                Check.is(CODING_STANDARD, 0),
                                Check.is(PROGRESS_SPARE, 0),
                                Check.is(LOCATION, USER),
                                Check.absent(Layouts.EXCESS))));
    }
}
