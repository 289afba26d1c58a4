package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Part.carrying;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.codecs.dss1.Dss1Element.BEARER_CAPABILITY;

import java.util.List;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Octets;

/**
 * One of the kinds of call that a test is repeated for. A chart speaks of it through variables, and so serves for all.
 *
 * @param binding sets those variables
 */
record Bearer(String name, Step binding) {
    static final Expr.Variable CAPABILITY = Expr.variable("of the bearer");
    static final Expr.Variable MEDIUM = Expr.variable("that the bearer needs");
    static final Expr.Variable HIGH_LAYER = Expr.variable("of the teleservice");
    static final Expr.Variable LOW_LAYER = Expr.variable("of the terminal");
    static final Expr.Variable CONTENT = Expr.variable("speech or data");
    static final Expr.Variable NAME = Expr.variable("the bearer");
    private static final Expr.Variable TRANSFER = Expr.variable("as requested");

    static final String SPEECH_CODING = "8090a3";
    static final String AUDIO_CODING = "9090a3";
    static final String DIGITAL_CODING = "8890";
    static final String TONES_CODING = "9190a5";

    static final Bearer DIGITAL = digital("64 kbit/s", DIGITAL_CODING, 2);
    static final Bearer SPEECH = of("speech", SPEECH_CODING, 0, "speech", "speech");
    static final Bearer AUDIO = of("3.1 kHz audio", AUDIO_CODING, 3, "speech", "audio");
    static final List<Bearer> ALL = List.of(DIGITAL, SPEECH, AUDIO);
    static final List<Bearer> VOICE = List.of(SPEECH, AUDIO);

    /** A network may convert between A-law and mu-law, so just the transfer capability must arrive unchanged. */
    static final Carried USUAL = new Carried(
            carrying(BEARER_CAPABILITY, CAPABILITY).routine(),
            Part.all(
                            with(
                                    IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT,
                                    is(IsupFields.TRANSMISSION_MEDIUM, MEDIUM)),
                            Part.ifPresent(
                                            IsupParameter.USER_SERVICE_INFORMATION,
                                            is(BearerFields.TRANSFER_CAPABILITY, TRANSFER))
                                    .sentAs(carrying(IsupParameter.USER_SERVICE_INFORMATION, CAPABILITY)))
                    .onlyLive()
                    .routine(),
            with(BEARER_CAPABILITY, is(BearerFields.TRANSFER_CAPABILITY, TRANSFER))
                    .routine());

    static Bearer digital(String name, String coding, int medium) {
        return of(name, coding, medium, "data", name);
    }

    private static Bearer of(String name, String coding, int medium, String content, String forOperator) {
        Octets capability = Octets.hex(coding);
        return new Bearer(
                name,
                Steps.sequence(
                        Steps.let(CAPABILITY, Expr.of(capability)),
                        Steps.let(TRANSFER, Expr.of(capability.at(0) & 0x1f)),
                        Steps.let(MEDIUM, Expr.of(medium)),
                        Steps.let(CONTENT, Expr.text(content)),
                        Steps.let(NAME, Expr.text(forOperator))));
    }

    Bearer and(String fullName, Expr.Variable variable, String coding) {
        return new Bearer(fullName, Steps.sequence(binding, Steps.let(variable, Expr.of(Octets.hex(coding)))));
    }
}
