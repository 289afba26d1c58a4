package org.sigcert.catalog.q788;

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
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INFORMATION;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_1;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_2;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_3;
import static org.sigcert.codecs.isup.IsupServiceFields.USER_TO_USER_TYPE;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseError;
import org.sigcert.codecs.rose.RoseFields;

/** An explicit request for one of the three user-to-user services, and the data that users exchange. */
record UserToUser(int service, boolean essential) {
    private static final int LONGEST = 128;
    private static final int NOT_PROVIDED = 1;
    private static final int PROVIDED = 2;
    private static final Operation OPERATION = Operation.USER_USER_SERVICE;

    static final Tidings ACCEPTED = new Tidings("the acceptance of the service", UniParts.result(OPERATION));
    static final Tidings REFUSED = new Tidings("the refusal of the service", UniParts.error(OPERATION));

    /** The protocol discriminator "user specific", and then octets that count up. */
    static Expr longest(int first) {
        return Expr.of(Octets.of(0)
                        .concat(Octets.of(
                                IntStream.range(first, first + LONGEST).toArray())))
                .called("of " + LONGEST + " octets");
    }

    static Carried data(Expr contents) {
        Part atUni = carrying(Dss1Element.USER_USER, contents);
        return new Carried(atUni, carrying(USER_TO_USER_INFORMATION, contents), atUni);
    }

    /** A word in IA5. */
    static Carried data(String word) {
        return data(Expr.of(Octets.of(4).concat(Octets.copyOf(word.getBytes(StandardCharsets.US_ASCII))))
                .called('"' + word + '"'));
    }

    /** Each user sends the other one message of data. */
    static Flow exchanged(Call call) {
        return flow(message(call, A, data("forward")), message(call, B, data("backward")));
    }

    private static Flow message(Call call, Network sender, Carried data) {
        return flow(
                THEN,
                call.at(sender).sends(Dss1Message.USER_INFORMATION, data.given()),
                SO,
                call.circuit().sentBy(sender, Signalling.of(IsupMessage.USR, data.inIsup())),
                SO,
                call.at(call.otherEnd(sender)).receives(Dss1Message.USER_INFORMATION, data.delivered()));
    }

    Carried request() {
        Part arguments = all(is(RoseFields.UUS_SERVICE, service), is(RoseFields.UUS_PREFERRED, essential ? 0 : 1));
        return new Carried(
                UniParts.invoke(OPERATION, arguments),
                all(indicators(0, essential ? 3 : 2), IsupParts.ISUP_REQUIRED.when(essential)),
                UniParts.invoked(OPERATION, arguments));
    }

    /** The called user's consent. */
    Carried acceptance() {
        return new Carried(
                UniParts.response(Component.RETURN_RESULT, OPERATION), indicators(1, PROVIDED), ACCEPTED.byNow());
    }

    Part refusalByUser() {
        return UniParts.response(
                Component.RETURN_ERROR, OPERATION, is(RoseFields.ERROR, RoseError.REJECTED_BY_USER.code()));
    }

    Part notProvided() {
        return indicators(1, NOT_PROVIDED);
    }

    Part unanswered() {
        return ifPresent(USER_TO_USER_INDICATORS, is(field(), 0));
    }

    private Part indicators(int type, int value) {
        return with(USER_TO_USER_INDICATORS, is(USER_TO_USER_TYPE, type), is(field(), value));
    }

    private Field field() {
        return List.of(SERVICE_1, SERVICE_2, SERVICE_3).get(service - 1);
    }
}
