package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.BEARER_NOT_IMPLEMENTED;
import static org.sigcert.catalog.cause.Causes.INTERNATIONAL;
import static org.sigcert.catalog.cause.Causes.TRANSIT;
import static org.sigcert.catalog.q788.Capabilities.PC_56K;
import static org.sigcert.catalog.q788.Capabilities.PC_FALLBACK;
import static org.sigcert.catalog.q788.Capabilities.PC_MULTIRATE;
import static org.sigcert.catalog.q788.Capabilities.PC_RATE_ADAPTION;
import static org.sigcert.catalog.q788.Capabilities.PC_TELESERVICES;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.cases;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.cpg;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Part.carrying;
import static org.sigcert.catalog.q788.Part.demanding;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Sheet.sheet;
import static org.sigcert.codecs.isup.IsupParameter.ACCESS_TRANSPORT;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT;
import static org.sigcert.codecs.isup.IsupParameter.USER_SERVICE_INFORMATION;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;

/** 1.1: successful call set-up. */
final class SetUpSheets {
    private static final int DESTINATION_NOT_ISDN = 2;
    private static final int ORIGIN_NOT_ISDN = 3;
    private static final String AUDIOVISUAL = "91e0";
    private static final String TELEPHONY = "9181";

    private static final Part HIGH_LAYER = carrying(Dss1Element.HIGH_LAYER_COMPATIBILITY, Bearer.HIGH_LAYER);
    private static final Part LOW_LAYER = carrying(Dss1Element.LOW_LAYER_COMPATIBILITY, Bearer.LOW_LAYER);
    private static final Carried SERVICE_INFORMATION = Carried.inIsup(with(USER_SERVICE_INFORMATION));

    private static final List<Bearer> TELESERVICES = List.of(
            teleservice("speech/telephony/speech", Bearer.SPEECH, TELEPHONY, Bearer.SPEECH_CODING),
            teleservice("64/G4 fax/64", Bearer.DIGITAL, "91a1", Bearer.DIGITAL_CODING),
            teleservice("64/teletex/64", Bearer.DIGITAL, "91b1", Bearer.DIGITAL_CODING),
            teleservice("64/videotex/64", Bearer.DIGITAL, "91b2", Bearer.DIGITAL_CODING),
            teleservice("64/mixed mode/64", Bearer.DIGITAL, "91a4", Bearer.DIGITAL_CODING),
            teleservice("3.1/G2-G3 fax/3.1", Bearer.AUDIO, "9184", Bearer.AUDIO_CODING));
    private static final List<Bearer> PREFERRED_TELESERVICES = List.of(
            teleservice("64 preferred/telephony/64 preferred", Bearer.SPEECH, TELEPHONY, Bearer.TONES_CODING),
            teleservice("64 preferred/audiovisual/64 preferred", Bearer.SPEECH, AUDIOVISUAL, Bearer.TONES_CODING));
    private static final Bearer SECOND_VIDEO_CHANNEL =
            teleservice("64/audiovisual/64", Bearer.DIGITAL, AUDIOVISUAL, Bearer.DIGITAL_CODING);

    /** V.110, and for the asynchronous rates 8 data bits, 1 stop bit and no parity. */
    private static final List<Bearer> ADAPTED_RATES = List.of(
            adapted("1.2 kbit/s asynchronous", "4220bb"),
            adapted("2.4 kbit/s asynchronous", "4320bb"),
            adapted("4.8 kbit/s asynchronous", "4520bb"),
            adapted("9.6 kbit/s asynchronous", "4840bb"),
            adapted("14.4 kbit/s asynchronous", "4960bb"),
            adapted("19.2 kbit/s asynchronous", "4b60bb"),
            adapted("19.2 kbit/s synchronous", "8b"));

    private static final List<Bearer> MULTIRATES = List.of(
            Bearer.digital("2 x 64 kbit/s", "8891", 7),
            Bearer.digital("384 kbit/s", "8893", 8),
            Bearer.digital("1536 kbit/s", "8895", 9),
            Bearer.digital("1920 kbit/s", "8897", 10));

    private SetUpSheets() {}

    static List<Sheet> basic() {
        return List.of(sheet("1.1.1", "a basic call can be set up")
                .comb()
                .chart(scene -> scene.call(A, B).completed())
                .orAnsweredAtOnce());
    }

    static List<Sheet> progress() {
        return List.of(
                sheet("1.1.2.1", "a progress indicator in SETUP is carried")
                        .comb()
                        .reading("Case c gives its CPG no event, so a CPG of any event may follow the ACM.")
                        .chart(SetUpSheets::progressInSetup),
                sheet("1.1.2.2", "a progress indicator before the answer is carried")
                        .comb()
                        .reading(
                                "For Case b the terminal gives the indicator in CALL PROCEEDING. A network that has sent its ACM by then may pass it on in a CPG.")
                        .chart(SetUpSheets::progressOnAlerting)
                        .or("indicator before alerting", SetUpSheets::progressBeforeAlerting),
                sheet("1.1.2.3", "a progress indicator in CONNECT is carried")
                        .comb()
                        .chart(scene -> scene.call(B, A)
                                .onAnswer(Carried.transported(indicator(DESTINATION_NOT_ISDN)))
                                .completed())
                        .orAnsweredAtOnce());
    }

    private static Flow progressInSetup(Scene scene) {
        Call call = scene.call(B, A).onSetup(Carried.transported(indicator(ORIGIN_NOT_ISDN)));
        Flow caseC = flow(call.addressComplete(), call.circuit().mayReturn(cpg(IsupParts.PROGRESS.onlySent())));
        return flow(
                call.placed(),
                SO,
                call.offered(),
                call.alertedBy(cases(call.addressComplete(), flow(call.earlyAcm(), call.alertingCpg()), caseC)),
                call.answered(),
                call.communication(),
                call.clearedBy(A));
    }

    private static Flow progressOnAlerting(Scene scene) {
        Tidings tidings = new Tidings("the progress indicator", indicator(DESTINATION_NOT_ISDN));
        Call call = scene.call(B, A)
                .onAlerting(Carried.transported(tidings.content()).deliveredAs(tidings.byNow()));
        return flow(call.caller().listensFor(tidings), call.completed());
    }

    private static Flow progressBeforeAlerting(Scene scene) {
        Tidings tidings = new Tidings("the progress indicator", indicator(DESTINATION_NOT_ISDN));
        Part transported = with(ACCESS_TRANSPORT, tidings.content());
        Call call = scene.call(B, A).onAlerting(Carried.delivered(tidings.byNow()));
        return flow(
                call.caller().listensFor(tidings),
                call.placed(),
                SO,
                call.offered(),
                call.called().sends(Dss1Message.CALL_PROCEEDING, tidings.content()),
                cases(call.earlyAcm(transported))
                        .tolerating(call.earlyAcm(), call.circuit().backward(cpg(IsupParts.PROGRESS, transported))),
                THEN,
                call.alertedBy(call.alertingCpg()),
                call.answered(),
                call.communication(),
                call.clearedBy(B));
    }

    static List<Sheet> compatibility() {
        return List.of(
                sheet("1.1.3.1", "bearer capability and high and low layer compatibility are carried")
                        .needs(PC_TELESERVICES)
                        .comb()
                        .reading(
                                "Step 2 of the Comb description names the SETUP at UNI A. The one at the called UNI is checked.")
                        .bearers(TELESERVICES)
                        .chart(scene -> teleserviceCall(scene).completed())
                        .bearers(PREFERRED_TELESERVICES)
                        .chartForIsup92(
                                PC_FALLBACK,
                                scene -> FallbackSheets.withoutFallback(teleserviceCall(scene))
                                        .completed())
                        .bearers(List.of(SECOND_VIDEO_CHANNEL))
                        .chartForIsup92(
                                PC_TELESERVICES, scene -> teleserviceCall(scene).completed())
                        .orAnsweredAtOnce(),
                sheet("1.1.3.2", "64 kbit/s with rate adaption is carried")
                        .needs(PC_RATE_ADAPTION)
                        .comb()
                        .bearers(ADAPTED_RATES)
                        .chart(scene -> exactCall(scene.call(A, B))
                                .onSetup(Carried.transported(LOW_LAYER))
                                .completed())
                        .orAnsweredAtOnce(),
                sheet("1.1.3.3", "a 56 kbit/s call can be set up")
                        .needs(PC_56K)
                        .comb()
                        .reading("Case a alone does not list the terminating access as ISDN. It is demanded there too.")
                        .bearers(List.of(Bearer.digital("56 kbit/s", "8890218f", 2)))
                        .chart(scene -> exactCall(scene.call(A, B))
                                .onSetup(Carried.inIsup(
                                        with(USER_SERVICE_INFORMATION, is(BearerFields.USER_RATE, 0x0f))))
                                .completed())
                        .orAnsweredAtOnce());
    }

    private static Call teleserviceCall(Scene scene) {
        return scene.call(A, B).onSetup(SERVICE_INFORMATION, Carried.transported(LOW_LAYER, HIGH_LAYER));
    }

    /** No network has cause to change any octet of a digital bearer capability. */
    private static Call exactCall(Call call) {
        return call.onSetup(Carried.inIsup(carrying(USER_SERVICE_INFORMATION, Bearer.CAPABILITY))
                .deliveredAs(carrying(Dss1Element.BEARER_CAPABILITY, Bearer.CAPABILITY)));
    }

    static List<Sheet> multirate() {
        return List.of(
                sheet("1.1.6.1", "multirate calls can be set up")
                        .needs(PC_MULTIRATE)
                        .bearers(MULTIRATES)
                        .chart(scene -> multirateCall(scene).completed())
                        .orAnsweredAtOnce(),
                sheet("1.1.6.2", "a network without multirate releases such a call")
                        .needs(PC_MULTIRATE)
                        .comb(A)
                        .notInterchanged()
                        .bearers(MULTIRATES)
                        .chart(SetUpSheets::multirateRefused));
    }

    private static Flow multirateRefused(Scene scene) {
        Call call = multirateCall(scene);
        return flow(
                scene.lacking(B, "multirate"),
                call.placed(),
                SO,
                call.rejected(
                        IsupParts.cause(BEARER_NOT_IMPLEMENTED, TRANSIT, INTERNATIONAL),
                        UniParts.cause(BEARER_NOT_IMPLEMENTED)));
    }

    private static Call multirateCall(Scene scene) {
        Part anyMultirate = demanding(
                Check.has(TRANSMISSION_MEDIUM_REQUIREMENT, Check.is(IsupFields.TRANSMISSION_MEDIUM, 7, 8, 9, 10)));
        return exactCall(scene.call(1, new Terminal(A, 1, true, true), new Terminal(B, 1, false, true)))
                .onSetup(Carried.inIsup(anyMultirate));
    }

    private static Part indicator(int description) {
        return with(Dss1Element.PROGRESS_INDICATOR, is(Dss1Fields.PROGRESS_DESCRIPTION, Expr.of(description)));
    }

    private static Bearer teleservice(String name, Bearer bearer, String highLayer, String lowLayer) {
        return bearer.and(name, Bearer.HIGH_LAYER, highLayer).and(name, Bearer.LOW_LAYER, lowLayer);
    }

    private static Bearer adapted(String name, String rate) {
        return Bearer.DIGITAL.and(name, Bearer.LOW_LAYER, "889021" + rate);
    }
}
