package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Capabilities.PC_FALLBACK;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.cases;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Part.all;
import static org.sigcert.catalog.q788.Part.ifPresent;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Part.without;
import static org.sigcert.catalog.q788.Sheet.sheet;
import static org.sigcert.codecs.dss1.Dss1Element.BEARER_CAPABILITY;
import static org.sigcert.codecs.isup.IsupParameter.ACCESS_TRANSPORT;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT_PRIME;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_USED;
import static org.sigcert.codecs.isup.IsupParameter.USER_SERVICE_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.USER_SERVICE_INFORMATION_PRIME;

import java.util.List;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;

/** 1.1.4: fallback from 7 kHz to speech. */
final class FallbackSheets {
    private static final int TONES = 0x11;
    private static final Part SPEECH = is(BearerFields.TRANSFER_CAPABILITY, 0).sentAs(coded(Bearer.SPEECH_CODING));
    private static final Part SEVEN_KHZ =
            is(BearerFields.TRANSFER_CAPABILITY, TONES).sentAs(coded(Bearer.TONES_CODING));
    private static final Part SPEECH_MEDIUM = is(IsupFields.TRANSMISSION_MEDIUM, 0);

    /** The preferred bearer comes last. */
    private static final Part BOTH = all(with(BEARER_CAPABILITY, SPEECH), with(BEARER_CAPABILITY, SEVEN_KHZ));

    private static final Part PREFERRED = all(
            with(TRANSMISSION_MEDIUM_REQUIREMENT, is(IsupFields.TRANSMISSION_MEDIUM, 6)),
            with(TRANSMISSION_MEDIUM_REQUIREMENT_PRIME, SPEECH_MEDIUM),
            with(USER_SERVICE_INFORMATION, SPEECH),
            with(USER_SERVICE_INFORMATION_PRIME, SEVEN_KHZ));
    private static final Part JUST_SPEECH = all(with(BEARER_CAPABILITY, SPEECH), ifPresent(BEARER_CAPABILITY, SPEECH));
    private static final Carried CONNECTED_FOR_SPEECH = Carried.delivered(ifPresent(BEARER_CAPABILITY, SPEECH));
    private static final String SPEECH_BY_DEFAULT =
            "A CONNECT without a bearer capability tells the caller that the call is for speech.";

    private FallbackSheets() {}

    static List<Sheet> sheets() {
        return List.of(
                fallback("1.1.4.1", "a call is set up after fallback in the called network")
                        .reading(SPEECH_BY_DEFAULT)
                        .chart(FallbackSheets::inCalledNetwork)
                        .orAnsweredAtOnce(),
                fallback("1.1.4.2", "both bearers are carried where there is no fallback")
                        .chart(scene -> withoutFallback(scene.call(A, B)).completed())
                        .orAnsweredAtOnce(),
                fallback("1.1.4.3", "the outgoing international exchange can fall back")
                        .comb(A)
                        .notInterchanged()
                        .reading(SPEECH_BY_DEFAULT)
                        .reading("The TMU of step 3 stays inside network A, so the upper tester is asked about it.")
                        .chart(FallbackSheets::inCallingNetwork)
                        .orAnsweredAtOnce());
    }

    static Call withoutFallback(Call call) {
        Part chosen = with(BEARER_CAPABILITY, SEVEN_KHZ);
        return call.withBearer(new Carried(BOTH, PREFERRED, BOTH))
                .onAnswer(new Carried(
                        chosen,
                        all(with(ACCESS_TRANSPORT, chosen).onlySent(), without(TRANSMISSION_MEDIUM_USED)),
                        chosen));
    }

    private static Flow inCalledNetwork(Scene scene) {
        Expr.Variable told = Expr.variable("an earlier TMU");
        Part used = with(TRANSMISSION_MEDIUM_USED, SPEECH_MEDIUM);
        Call call = scene.call(A, B)
                .withBearer(new Carried(BOTH, PREFERRED, JUST_SPEECH))
                .onAnswer(Carried.inIsup(used.onlyIf(told.isSet().negated())), CONNECTED_FOR_SPEECH);
        Flow.Cases alerting = cases(
                        call.addressComplete(used).noting(told, 1),
                        call.addressComplete(),
                        flow(call.earlyAcm(), call.alertingCpg(used).noting(told, 1)),
                        flow(call.earlyAcm(), call.alertingCpg()))
                .tolerating(call.earlyAcm(used).noting(told, 1), call.alertingCpg());
        Flow connect = call.connectCases()
                .tolerating(call.earlyAcm(used), call.circuit().backward(IsupParts.anm()));
        return flow(
                Setting.of("fallback", "incoming", "calls that come in for 64 kbit/s preferred fall back")
                        .in(B),
                call.placed(),
                SO,
                call.offered(),
                scene.answeredAtOnce()
                        ? call.answeredAtOnceBy(connect)
                        : flow(call.alertedBy(alerting), call.answered()),
                call.communication(),
                call.clearedBy(A));
    }

    private static Flow inCallingNetwork(Scene scene) {
        Part fallenBack =
                all(with(TRANSMISSION_MEDIUM_REQUIREMENT, SPEECH_MEDIUM), with(USER_SERVICE_INFORMATION, SPEECH));
        Call call = scene.call(A, B)
                .withBearer(new Carried(BOTH, fallenBack, JUST_SPEECH))
                .onAnswer(CONNECTED_FOR_SPEECH);
        return flow(
                Setting.of(
                                "fallback",
                                "outgoing",
                                "calls for 64 kbit/s preferred fall back before the international link")
                        .in(A),
                call.established(),
                Questions.about(
                        A,
                        Errand.of(
                                        "check-fallback",
                                        "Did the international exchange of network {network} generate a TMU for this call?")
                                .with("network", A.letter())),
                call.communication(),
                call.clearedBy(A));
    }

    private static Sheet fallback(String id, String aim) {
        return sheet(id, aim)
                .needs(PC_FALLBACK)
                .bearers(List.of(new Bearer("64 kbit/s preferred", Bearer.SPEECH.binding())));
    }

    private static Part coded(String hex) {
        return is(Element.CONTENTS, Expr.of(Octets.hex(hex)));
    }
}
