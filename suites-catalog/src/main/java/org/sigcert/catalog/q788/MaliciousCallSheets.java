package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Capabilities.PC_MCID;
import static org.sigcert.catalog.q788.Capabilities.PC_NO_SCREENING;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Part.all;
import static org.sigcert.catalog.q788.Part.carrying;
import static org.sigcert.catalog.q788.Part.ifPresent;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Part.without;
import static org.sigcert.catalog.q788.Sheet.sheet;
import static org.sigcert.codecs.dss1.Dss1Message.DISCONNECT;
import static org.sigcert.codecs.dss1.Dss1Message.FACILITY;
import static org.sigcert.codecs.dss1.Dss1Message.RELEASE;
import static org.sigcert.codecs.dss1.Dss1Message.RELEASE_COMPLETE;
import static org.sigcert.codecs.isup.IsupParameter.ACCESS_TRANSPORT;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.MCID_REQUEST_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.MCID_RESPONSE_INDICATORS;

import java.util.List;
import org.sigcert.catalog.isup.Indicators;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.rose.Operation;

/** 2.5: malicious call identification. */
final class MaliciousCallSheets {
    private enum Invocation {
        WHILE_ACTIVE("invoked in the active state"),
        WHILE_DISCONNECTING("invoked in the disconnect state"),
        PERMANENT("permanent registration");

        final String words;

        Invocation(String words) {
            this.words = words;
        }
    }

    /** How network A responds to the request. */
    private enum Response {
        IDENTITY,
        NO_IDENTITY,
        NONE
    }

    private static final Part SUBADDRESS = carrying(Dss1Element.CALLING_PARTY_SUBADDRESS, "805037383838");
    private static final Address GIVEN = A.number(Address.Kind.SECOND);

    private MaliciousCallSheets() {}

    static List<Sheet> sheets() {
        return List.of(
                invoked(sheet("2.5.1", "the caller's identity is fetched and registered"), Response.IDENTITY)
                        .needs(PC_NO_SCREENING)
                        .reading(
                                "The caller gives a subaddress and an unscreened number, so that the IRS has an access transport and a generic number to carry."),
                invoked(
                        sheet("2.5.2", "the call goes on when the caller's identity is not available"),
                        Response.NO_IDENTITY),
                invoked(sheet("2.5.3", "the call goes on after T39 when the request is not answered"), Response.NONE)
                        .comb(B));
    }

    private static Sheet invoked(Sheet sheet, Response response) {
        for (Invocation invocation : Invocation.values()) {
            sheet.chart(invocation.words, scene -> chart(scene, response, invocation));
        }
        return sheet.needs(PC_MCID).orAnsweredAtOnce();
    }

    private static Flow chart(Scene scene, Response response, Invocation invocation) {
        boolean identified = response == Response.IDENTITY;
        Part anonymous = ifPresent(Dss1Element.CALLING_PARTY_NUMBER, UniParts.NO_DIGITS);
        Call call = scene.call(A, B)
                .onSetup(new Carried(
                        all(with(Dss1Element.CALLING_PARTY_NUMBER, UniParts.international(GIVEN)), SUBADDRESS)
                                .when(identified),
                        all(
                                ifPresent(
                                        CALLING_PARTY_NUMBER,
                                        is(
                                                        IsupFields.ADDRESS_SIGNALS,
                                                        Expr.text("").called("none"))
                                                .always()),
                                without(GENERIC_NUMBER)),
                        all(anonymous, without(Dss1Element.CALLING_PARTY_SUBADDRESS))));
        Expiry timer = Expiry.of(B, "T39", Parameters.PX_T39);
        Flow accepted = call.accepted();
        return flow(
                Setting.of(
                                "mcid",
                                invocation == Invocation.PERMANENT ? "permanent" : "per-call",
                                "the UNI has {mcid} MCID")
                        .in(B),
                response == Response.NO_IDENTITY
                        ? Setting.of("cli", "unavailable", "the calling line's identity is not available")
                                .in(A)
                        : Setting.of("cli", "on-request", "it leaves the calling line's identity out of the IAM")
                                .in(A),
                Setting.NO_SCREENING.in(A).when(identified),
                flow(scene.lacking(A, "mcid"), timer.arranged()).when(response == Response.NONE),
                call.placed(),
                call.circuit()
                        .backward(Signalling.of(
                                IsupMessage.IDR, with(MCID_REQUEST_INDICATORS, is(IsupServiceFields.MCID_REQUEST, 1))))
                        .loose(),
                call.circuit().forward(response(identified)).when(response != Response.NONE),
                SO,
                response == Response.NONE ? offeredOn(timer, accepted) : accepted,
                call.communication(),
                invokedAndCleared(call, invocation),
                Questions.about(
                        B,
                        Errand.of(
                                        "check-mcid-record",
                                        "Has network {network} registered the last call as malicious, with the calling number {calling}?")
                                .with("network", B.letter())
                                .with("calling", identified ? A.number().international() : Expr.text("unknown"))));
    }

    private static Flow offeredOn(Expiry timer, Flow accepted) {
        return new Flow.Series(
                Flows.mapped(accepted.items(), it -> it.kind() == Arrow.Kind.OPENING ? it.onExpiryOf(timer) : it));
    }

    private static Signalling response(boolean identified) {
        Part identity = all(
                with(
                        CALLING_PARTY_NUMBER,
                        IsupParts.digits(A.number()),
                        is(IsupFields.SCREENING, Indicators.NETWORK_PROVIDED).onlySent()),
                with(ACCESS_TRANSPORT, SUBADDRESS),
                with(GENERIC_NUMBER, is(IsupFields.NUMBER_QUALIFIER, 6), IsupParts.digits(GIVEN)));
        return Signalling.of(
                IsupMessage.IRS,
                with(MCID_RESPONSE_INDICATORS, is(IsupServiceFields.MCID_RESPONSE, identified ? 1 : 0)),
                identified ? identity : all(without(CALLING_PARTY_NUMBER), without(GENERIC_NUMBER)));
    }

    private static Flow invokedAndCleared(Call call, Invocation invocation) {
        Terminal served = call.called();
        Flow invoked = flow(
                THEN,
                served.sends(FACILITY, UniParts.invoke(Operation.MCID_REQUEST)),
                served.receives(FACILITY, UniParts.result(Operation.MCID_REQUEST)));
        return switch (invocation) {
            case WHILE_ACTIVE -> flow(invoked, call.clearedBy(A));
            case PERMANENT -> call.clearedBy(A);
            case WHILE_DISCONNECTING ->
                flow(
                        call.caller().clears(),
                        SO,
                        call.circuit().releasedBy(A, IsupParts.NORMAL_CLEARING),
                        SO,
                        served.receives(DISCONNECT),
                        invoked,
                        THEN,
                        served.sends(RELEASE),
                        served.receives(RELEASE_COMPLETE));
        };
    }
}
