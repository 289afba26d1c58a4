package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.isup.Indicators.NETWORK_PROVIDED;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.NOTHING;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.mark;
import static org.sigcert.catalog.notation.Steps.named;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.when;
import static org.sigcert.catalog.ts186002_4.system.Bearers.BEARER_REQUEST;
import static org.sigcert.catalog.ts186002_4.system.Bearers.withBearer;
import static org.sigcert.catalog.ts186002_4.system.Circuit.CIRCUIT;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.continuity;
import static org.sigcert.catalog.ts186002_4.system.Circuit.outgoing;
import static org.sigcert.catalog.ts186002_4.system.Circuit.plus;
import static org.sigcert.catalog.ts186002_4.system.Circuit.usual;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_CIRCUIT;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.ofThisCall;
import static org.sigcert.catalog.ts186002_4.system.Numbers.NATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.signals;
import static org.sigcert.catalog.ts186002_4.system.ToSip.invited;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY_CHECK;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupFields.NUMBERING_PLAN;
import static org.sigcert.codecs.isup.IsupFields.SCREENING;
import static org.sigcert.codecs.isup.IsupFields.TRANSMISSION_MEDIUM;
import static org.sigcert.codecs.isup.IsupMessage.IAM;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTYS_CATEGORY;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.NATURE_OF_CONNECTION_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT;

import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;

/**
 * An IAM of the tester's.
 *
 * @param check absent for the continuity check indicator of the PIXIT, whose COT then follows at once
 */
public record Seizure(Dialled called, Optional<Expr> check, Expr medium, List<Piece> identity, List<Piece> parameters) {
    public static final String THE_IAM = "the IAM";
    public static final Expr CALLER = ofThisCall(NumberItems.NATIONAL_CALLING);

    public static final Seizure USUAL_IAM = new Seizure(
            Dialled.complete(NumberItems.USUAL),
            Optional.empty(),
            answer(FieldItems.MEDIUM.item()),
            List.of(Piece.routine(callingNumber(NATIONAL, CALLER))),
            List.of());

    public static final Seizure SERVICE_IAM = USUAL_IAM.to(Dialled.complete(NumberItems.OF_SERVICES));

    private static final int ON_A_PREVIOUS_CIRCUIT = 2;

    public Seizure {
        identity = List.copyOf(identity);
        parameters = List.copyOf(parameters);
    }

    /** Complete, provided by the network and free to be shown, unless the changes say otherwise. */
    public static Piece callingNumber(Expr nature, Expr digits, Piece... changes) {
        Piece usual = Piece.routine(set(NUMBERING_PLAN, 1), set(SCREENING, NETWORK_PROVIDED));
        return element(
                CALLING_PARTY_NUMBER,
                plus(List.of(usual, set(NATURE_OF_ADDRESS, nature), set(ADDRESS_SIGNALS, signals(digits))), changes));
    }

    public Seizure to(Dialled other) {
        return new Seizure(other, check, medium, identity, parameters);
    }

    public Seizure announcingCot() {
        return new Seizure(called, Optional.of(Expr.of(ON_A_PREVIOUS_CIRCUIT)), medium, identity, parameters);
    }

    public Seizure asking(int transmissionMedium) {
        return new Seizure(called, check, Expr.of(transmissionMedium), identity, parameters);
    }

    public Seizure from(Piece... numbers) {
        return new Seizure(called, check, medium, List.of(numbers), parameters);
    }

    public Seizure with(Piece... more) {
        return new Seizure(called, check, medium, identity, List.of(plus(parameters, more)));
    }

    /** Sends the IAM, and takes the steps while the bearer is seen to. */
    public Step sent(Step... steps) {
        return sequence(sentInVain(), withBearer(sequence(steps)));
    }

    /** For an IAM that will not become a call, and needs no bearer. */
    public Step sentInVain() {
        Step cot = check.isPresent() ? NOTHING : named("", when(answer(FieldItems.CHECK.item()), continuity(true)));
        return sequence(let(CIRCUIT, OWN_CIRCUIT), send(TRUNK, template()), mark(THE_IAM), cot);
    }

    /** Sends the IAM, and takes the INVITE that it must cause. */
    public Step becomesInvite(Check... checks) {
        return sent(invited(called, checks));
    }

    private Template template() {
        Piece[] announced = check.stream().map(it -> set(CONTINUITY_CHECK, it)).toArray(Piece[]::new);
        Piece connection = usual(
                NATURE_OF_CONNECTION_INDICATORS,
                List.of(FieldItems.SATELLITES, FieldItems.CHECK, FieldItems.ECHO_CONTROL),
                announced);
        Piece requirement = element(TRANSMISSION_MEDIUM_REQUIREMENT, set(TRANSMISSION_MEDIUM, medium));
        return outgoing(
                        IAM,
                        check.isPresent() ? connection : Piece.routine(connection),
                        Piece.routine(
                                usual(FORWARD_CALL_INDICATORS, FieldItems.FORWARD_INDICATORS),
                                usual(CALLING_PARTYS_CATEGORY, List.of(FieldItems.CATEGORY))),
                        medium instanceof Expr.Literal ? requirement : Piece.routine(requirement),
                        called.parameter())
                .with(parameters.toArray(Piece[]::new))
                .with(identity.toArray(Piece[]::new))
                .with(BEARER_REQUEST)
                .remarking(identity.isEmpty() ? "without a calling party number" : "");
    }
}
