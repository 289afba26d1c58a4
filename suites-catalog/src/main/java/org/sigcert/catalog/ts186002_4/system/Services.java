package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.isup.Indicators.EVENT_PROGRESS;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Piece.verbatim;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.delayBefore;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.outgoing;
import static org.sigcert.catalog.ts186002_4.system.Circuit.plus;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.usual;
import static org.sigcert.catalog.ts186002_4.system.Numbers.global;
import static org.sigcert.catalog.ts186002_4.system.Numbers.signals;
import static org.sigcert.codecs.dss1.Dss1Fields.NOTIFICATION;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.EVENT;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupFields.NETWORK_INITIATED;
import static org.sigcert.codecs.isup.IsupMessage.APM;
import static org.sigcert.codecs.isup.IsupMessage.CPG;
import static org.sigcert.codecs.isup.IsupParameter.ACCESS_TRANSPORT;
import static org.sigcert.codecs.isup.IsupParameter.EVENT_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NOTIFICATION_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.MESSAGE_COMPATIBILITY_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.PARAMETER_COMPATIBILITY_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.SUSPEND_RESUME_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INFORMATION;
import static org.sigcert.codecs.isup.IsupServiceFields.DISCARD_MESSAGE;
import static org.sigcert.codecs.isup.IsupServiceFields.DISCARD_PARAMETER;
import static org.sigcert.codecs.isup.IsupServiceFields.END_NODE;
import static org.sigcert.codecs.isup.IsupServiceFields.MESSAGE_NOT_PASSED_ON;
import static org.sigcert.codecs.isup.IsupServiceFields.PARAMETER_NAME;
import static org.sigcert.codecs.isup.IsupServiceFields.PARAMETER_NOT_PASSED_ON;
import static org.sigcert.codecs.isup.IsupServiceFields.RELEASE_CALL;
import static org.sigcert.codecs.isup.IsupServiceFields.SEND_NOTIFICATION;
import static org.sigcert.codecs.message.Element.CONTENTS;

import java.util.List;
import java.util.Locale;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Placeholder;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.CompatibilityEntry;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.Item;

/** What the tester sends on the trunk for supplementary services, and to try the compatibility procedure. */
public final class Services {
    public enum Notice {
        USER_SUSPENDED(0x00),
        USER_RESUMED(0x01),
        CONFERENCE_ESTABLISHED(0x42),
        CONFERENCE_DISCONNECTED(0x43),
        OTHER_PARTY_ADDED(0x44),
        ISOLATED(0x45),
        REATTACHED(0x46),
        OTHER_PARTY_ISOLATED(0x47),
        OTHER_PARTY_REATTACHED(0x48),
        OTHER_PARTY_SPLIT(0x49),
        OTHER_PARTY_DISCONNECTED(0x4a),
        WAITING_CALL(0x60),
        TRANSFER_ALERTING(0x69),
        TRANSFER_ACTIVE(0x6a),
        REMOTE_HOLD(0x79),
        REMOTE_RETRIEVAL(0x7a),
        CALL_IS_DIVERTING(0x7b);

        public final int code;

        Notice(int code) {
            this.code = code;
        }

        public Piece parameter() {
            return element(GENERIC_NOTIFICATION_INDICATOR, set(NOTIFICATION, code));
        }

        public Step sent() {
            return progress(EVENT_PROGRESS, parameter());
        }

        public Step received() {
            return fromTrunk(CPG, has(GENERIC_NOTIFICATION_INDICATOR, is(NOTIFICATION, code)));
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** What the compatibility information tells an end node to do with what it does not know. */
    public enum Instruction {
        DISCARD,
        DISCARD_AND_NOTIFY,
        RELEASE;

        private Piece[] fields(Field discard, Field ifNotPassedOn, int discarding) {
            return new Piece[] {
                Piece.routine(set(END_NODE, 1), set(ifNotPassedOn, this == RELEASE ? 0 : discarding)),
                set(this == RELEASE ? RELEASE_CALL : discard, 1),
                set(SEND_NOTIFICATION, this == DISCARD_AND_NOTIFY ? 1 : 0)
            };
        }
    }

    private Services() {}

    public static Step progress(int event, Piece... more) {
        return toTrunk(
                outgoing(CPG, element(EVENT_INFORMATION, set(EVENT, event))).with(more));
    }

    public static Step suspension(IsupMessage type, boolean byNetwork) {
        return toTrunk(type, element(SUSPEND_RESUME_INDICATORS, set(NETWORK_INITIATED, byNetwork ? 1 : 0)));
    }

    public static Piece number(IsupParameter parameter, FieldItems.ServiceNumber number, Piece... changes) {
        Piece digits = set(ADDRESS_SIGNALS, signals(answer(number.digits())));
        Piece nature = Piece.routine(set(NATURE_OF_ADDRESS, answer(number.nature())));
        return usual(parameter, number.others(), plus(List.of(digits, nature), changes));
    }

    public static Expr globalForm(FieldItems.ServiceNumber number) {
        return global(answer(number.nature()), answer(number.digits()));
    }

    public static Piece subaddress(Dss1Element kind, FieldItems.Subaddress items) {
        return element(
                ACCESS_TRANSPORT,
                element(
                        kind,
                        Piece.routine(
                                set(Dss1Fields.SUBADDRESS_TYPE, answer(items.type())),
                                set(Dss1Fields.SUBADDRESS_ODD, answer(items.odd()))),
                        set(Dss1Fields.SUBADDRESS, answer(items.information()))));
    }

    public static Piece userData(Item data) {
        return verbatim(USER_TO_USER_INFORMATION, answer(data));
    }

    /** A parameter that the unit does not know, with what to do about it. */
    public static Piece[] unknownParameter(Instruction instruction) {
        Expr code = answer(FieldItems.UNKNOWN_PARAMETER);
        Piece[] entry = plus(
                List.of(Piece.routine(set(PARAMETER_NAME, code))),
                instruction.fields(DISCARD_PARAMETER, PARAMETER_NOT_PASSED_ON, 2));
        return new Piece[] {
            element(
                    Unassigned.PARAMETER,
                    set(Placeholder.CODE, code),
                    Piece.routine(set(CONTENTS, Expr.of(Octets.of(1, 2))))),
            element(PARAMETER_COMPATIBILITY_INFORMATION, element(CompatibilityEntry.UPGRADED_PARAMETER, entry))
        };
    }

    public static Step unknownMessage(Instruction instruction) {
        return unknownMessage(element(
                MESSAGE_COMPATIBILITY_INFORMATION, instruction.fields(DISCARD_MESSAGE, MESSAGE_NOT_PASSED_ON, 1)));
    }

    public static Step unknownMessage(Piece... parameters) {
        Template message = new Template(Unassigned.MESSAGE, outgoing(APM).pieces(), "")
                .with(set(Placeholder.CODE, answer(FieldItems.UNKNOWN_MESSAGE)))
                .with(parameters);
        return sequence(delayBefore("UNKNOWN"), send(TRUNK, message));
    }
}
